<script setup lang="ts">
import { computed } from 'vue';
import { formatMoney } from '@domain/basics/format';
import { PERCENT, summed } from '@domain/basics/table';
import { type GridColumn, DataTable } from '@renderer/kit';
import { type CallResult, useBook, useNavigation } from '@renderer/shell';
import { seriesColumns } from '../strike/columns';
import { holdingColumns } from './columns';

type Register = CallResult<'investors.register'>;
type Line = Register['investors'][number];

const { register } = defineProps<{ register: Register; by: string }>();

const { currency } = useBook();
const navigation = useNavigation();

const hasCredits = computed(() =>
  register.investors.some(({ feeCredit }) => Number(feeCredit) !== 0),
);
const investorColumns = computed((): GridColumn<Line>[] => [
  { key: 'id', label: 'Investor' },
  { key: 'name', label: 'Name' },
  summed('main', 'Main pool', currency),
  summed('sidePockets', 'Side pockets', currency),
  ...(hasCredits.value ? [summed('feeCredit', 'Fee credit', currency)] : []),
  summed('value', `Value, ${currency}`, currency),
  { key: 'part', label: 'Of the fund', format: PERCENT },
]);
</script>

<template>
  <DataTable
    v-if="by === 'investors'"
    label="Investors"
    :rows="register.investors"
    :columns="investorColumns"
    fill
    :sort="{ key: 'value', descending: true }"
    empty="Nobody holds shares at this NAV."
    @open="navigation.go('investor', { id: $event.id })"
  />
  <DataTable
    v-else-if="by === 'series'"
    label="Series"
    :rows="register.series"
    :columns="seriesColumns(register.series, currency)"
    fill
    empty="No shares are in issue at this NAV."
  />
  <DataTable
    v-else
    label="Holdings"
    :rows="register.holdings"
    :columns="[
      { key: 'investor', label: 'Investor', groupable: true },
      ...holdingColumns(register.holdings, currency),
    ]"
    fill
    group-by="series"
    empty="Nobody holds shares at this NAV."
    @open="navigation.go('investor', { id: $event.investor })"
  />
  <p v-if="by !== 'series' && register.netAssets" class="muted small">
    A value is shares times a price that is rounded to four decimals, so the total can differ a
    little from the net assets of {{ formatMoney(register.netAssets, currency) }}.
    {{ hasCredits && by !== 'investors' ? 'Those also hold the fee credits.' : '' }}
  </p>
</template>

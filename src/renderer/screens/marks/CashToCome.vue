<script setup lang="ts">
import { computed } from 'vue';
import type { ExpectedCashLine } from '@domain/accounts/cash-to-come';
import type { Day } from '@domain/basics/day';
import { formatAmount, formatDay } from '@domain/basics/format';
import { DAY, money } from '@domain/basics/table';
import { type GridColumn, DataTable, ErrorList, QueryView, StatTile } from '@renderer/kit';
import { isPocketed } from '@renderer/positions/labels';
import { useBook, useNavigation, useQuery } from '@renderer/shell';

const { day } = defineProps<{ day: Day }>();

const { currency } = useBook();
const navigation = useNavigation();
const calendar = useQuery('marks.cashToCome', () => ({ date: day }));

const columns = computed((): GridColumn<ExpectedCashLine>[] => {
  const { lines = [], errors = [] } = calendar.data ?? {};
  const amount = { format: money(), total: errors.length === 0 };
  const pool: GridColumn<ExpectedCashLine> = {
    key: 'pool',
    label: 'Side pocket',
    value: (line) => (isPocketed(line) ? line.pool : ''),
    groupable: true,
  };
  const inBase: GridColumn<ExpectedCashLine> = {
    ...amount,
    key: 'baseAmount',
    label: `In ${currency}`,
    format: money(currency),
  };
  return [
    { key: 'date', label: 'Date', format: DAY },
    { key: 'month', label: 'Month', value: ({ date }) => date.slice(0, 7), groupable: true },
    { key: 'label', label: 'What', groupable: true },
    { key: 'id', label: 'For', groupable: true },
    ...(lines.some(isPocketed) ? [pool] : []),
    {
      key: 'isEstimate',
      label: 'Certainty',
      hint: 'An estimate rests on an index, a share price or a release that is still open.',
      value: ({ isEstimate }) => (isEstimate ? 'Estimate' : 'Fixed'),
      groupable: true,
    },
    { key: 'currency', label: 'Ccy', groupable: true },
    { ...amount, key: 'amount', label: 'Amount' },
    ...(lines.some((line) => line.currency !== currency) ? [inBase] : []),
  ];
});

function open({ id, isPosition }: ExpectedCashLine): void {
  if (isPosition) navigation.go('position', { id });
  else navigation.go('investors', { tab: 'orders' });
}
</script>

<template>
  <QueryView v-slot="{ data }" :query="calendar" label="Looking ahead">
    <ErrorList :errors="data.errors" title="The calendar is not whole, so it has no totals" />
    <div v-if="data.spans.length > 0" class="columns">
      <StatTile
        v-for="{ label, until, net } in data.spans"
        :key="label"
        :label="`Net in ${label}`"
        :unit="currency"
        :value="formatAmount(net, currency)"
        :note="`To ${formatDay(until)}, with no new loss`"
      />
    </div>
    <DataTable
      label="Cash to come"
      :rows="data.lines"
      :columns
      :sort="{ key: 'date', descending: false }"
      :empty="`Nothing is due to be paid or received by ${formatDay(data.until)}.`"
      fill
      @open="open"
    />
  </QueryView>
</template>

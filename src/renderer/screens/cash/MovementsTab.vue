<script setup lang="ts">
import { computed, ref } from 'vue';
import type { CashLine } from '@domain/accounts/cash-book';
import type { Day } from '@domain/basics/day';
import { formatAmount, formatDay } from '@domain/basics/format';
import { DAY, money } from '@domain/basics/table';
import type { CashView } from '@main/valuation/cash';
import { AppTabs, type GridColumn, DataTable, StatTile } from '@renderer/kit';
import { poolName } from '../strike/columns';
import PeriodStart from './PeriodStart.vue';

const { view } = defineProps<{ view: CashView }>();
const from = defineModel<Day>('from', { required: true });

const chosen = ref(view.books[0].currency);
const shown = computed(
  () => view.books.find(({ currency }) => currency === chosen.value) ?? view.books[0],
);
const currencies = computed(() =>
  view.books.map(({ currency, lines }) => ({
    value: currency,
    label: currency,
    count: lines.length,
  })),
);

const columns = computed((): GridColumn<CashLine>[] => {
  const { lines } = shown.value;
  const pool: GridColumn<CashLine> = {
    key: 'pool',
    label: 'Pool',
    value: (line) => poolName(line.pool),
  };
  const paid = (sign: number) => (line: CashLine) =>
    Math.sign(Number(line.amount)) === sign ? line.amount.replace('-', '') : null;
  return [
    { key: 'date', label: 'Date', format: DAY },
    { key: 'memo', label: 'Movement', groupable: true },
    { key: 'subject', label: 'For', groupable: true },
    ...(lines.some(({ reference }) => reference) ? [{ key: 'reference', label: 'Reference' }] : []),
    ...(lines.some((line) => line.pool !== 'main') ? [pool] : []),
    { key: 'in', label: 'Paid in', format: money(), value: paid(1), total: true },
    { key: 'out', label: 'Paid out', format: money(), value: paid(-1), total: true },
    { key: 'balance', label: 'Balance', format: money() },
  ];
});

const struckNote = computed(() => {
  if (view.lastStruck === view.date) return 'As struck';
  return view.lastStruck ? `A draft since ${formatDay(view.lastStruck)}` : 'A draft';
});
</script>

<template>
  <div class="columns">
    <StatTile
      :label="view.from ? `Balance on ${formatDay(view.from)}` : 'Balance at the start'"
      :unit="shown.currency"
      :value="formatAmount(shown.opening, shown.currency)"
    />
    <StatTile
      :label="`Balance on ${formatDay(view.date)}`"
      :unit="shown.currency"
      :value="formatAmount(shown.closing, shown.currency)"
      :note="struckNote"
    />
  </div>
  <DataTable
    :key="shown.currency"
    :label="`${shown.currency} movements`"
    :rows="shown.lines"
    :columns
    fill
    :empty="`No ${shown.currency} moved in these days.`"
  >
    <template #toolbar>
      <AppTabs
        v-if="currencies.length > 1"
        v-model="chosen"
        label="Currency"
        :tabs="currencies"
        segmented
      />
      <PeriodStart v-model="from" />
    </template>
  </DataTable>
</template>

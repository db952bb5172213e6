<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { formatMoney } from '@domain/basics/format';
import { money, percent, summed } from '@domain/basics/table';
import type { ClassNav, Hedge } from '@domain/nav/types';
import { AppButton, type GridColumn, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useBook } from '@renderer/shell';

type Row = Hedge & { id: string; currency: string };

const { classes } = defineProps<{ classes: ClassNav[] }>();

const { currency: base, today } = useBook();
const correcting = shallowRef<Row>();

const rows = computed(() =>
  classes.flatMap(({ id, currency, hedge }) =>
    hedge && currency ? { id, currency, ...hedge } : [],
  ),
);

function dealOf({ toBuy }: Row): { side: 'buy' | 'sell'; amount: string } {
  return { side: toBuy.startsWith('-') ? 'sell' : 'buy', amount: toBuy.replace('-', '') };
}

function describeDeal(row: Row): string {
  const { side, amount } = dealOf(row);
  if (Number(amount) === 0) return '';
  return `${side === 'buy' ? 'Buy' : 'Sell'} ${formatMoney(amount, row.currency)}`;
}

function presetOf(row: Row): Record<string, string> {
  const { side, amount } = dealOf(row);
  const legs = { buy_currency: base, sell_currency: base, [`${side}_currency`]: row.currency };
  const settles = row.settles && row.settles > today ? row.settles : '';
  return { date: today, settle_date: settles, class: row.id, ...legs, [`${side}_amount`]: amount };
}

const columns: GridColumn<Row>[] = [
  { key: 'id', label: 'Class' },
  { key: 'currency', label: 'Ccy' },
  {
    key: 'netAssets',
    label: 'Net assets',
    format: money(),
    hint: 'In the main pool, after dealing',
  },
  { key: 'bought', label: 'Bought forward', format: money() },
  { key: 'ratio', label: 'Hedge ratio', format: percent(1) },
  { ...summed('result', `Result to date, ${base}`, base), total: false },
  { key: 'toBuy', label: 'For 100%', value: describeDeal },
  { key: 'enter', label: '', width: 140, value: () => '' },
];
</script>

<template>
  <DataTable label="Class hedges" :rows :columns bare>
    <template #cell-enter="{ row }">
      <AppButton small @click="correcting = row">Enter the deal…</AppButton>
    </template>
  </DataTable>
  <RowDialog
    v-if="correcting"
    kind="exchanges"
    :preset="presetOf(correcting)"
    @close="correcting = undefined"
  />
</template>

<script setup lang="ts">
import { unique } from '@domain/basics/collections';
import { sumOf } from '@domain/basics/decimal';
import { DAY, money } from '@domain/basics/table';
import type { MatchedItems } from '@domain/reconciling/bank-matching';
import { AppButton, type GridColumn, DataTable, ErrorList } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useValuationDay } from '@renderer/shell';

const { currency } = defineProps<{ matches: MatchedItems[]; currency: string }>();

const valuation = useValuationDay();
const unmatch = useAction('reconcile.unmatch');

const joined = (words: (string | undefined)[]): string => unique(words.filter(Boolean)).join(', ');

const columns: GridColumn<MatchedItems>[] = [
  { key: 'date', label: 'At the bank', format: DAY, value: ({ lines }) => lines.at(0)?.date },
  { key: 'text', label: 'Line', value: ({ lines }) => joined(lines.map(({ text }) => text)) },
  {
    key: 'booked',
    label: 'In the book',
    format: DAY,
    value: ({ movements }) => movements.at(0)?.date,
  },
  {
    key: 'memo',
    label: 'Movement',
    value: ({ movements }) => joined(movements.flatMap(({ memo, subject }) => [memo, subject])),
  },
  {
    key: 'amount',
    label: 'Amount',
    format: money(),
    currencyOf: () => currency,
    value: ({ lines }) => sumOf(lines, ({ amount }) => amount).toFixed(),
    total: true,
  },
  {
    key: 'by',
    label: 'Matched',
    groupable: true,
    value: ({ kept }) => (kept ? 'By hand' : 'By amount and day'),
  },
  { key: 'undo', label: '', width: 96, value: () => '' },
];

async function part({ lines, movements }: MatchedItems): Promise<void> {
  const keysOf = (side: { key: string }[]): string[] => side.map(({ key }) => key);
  const done = await unmatch.run({
    date: valuation.day,
    lines: keysOf(lines),
    movements: keysOf(movements),
  });
  if (done) announceChange('They are left over again', done.result.change);
}
</script>

<template>
  <ErrorList :errors="unmatch.errors" />
  <DataTable
    label="Matches"
    :rows="matches"
    :columns
    :sort="{ key: 'date', descending: true }"
    fill
    empty="Nothing has been matched yet."
  >
    <template #cell-undo="{ row }">
      <AppButton small variant="quiet" @click="part(row)">Unmatch</AppButton>
    </template>
  </DataTable>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatAmount, formatCount, formatDay, formatFirstFew } from '@domain/basics/format';
import type { ImportImpact } from '@main/commands/import-effect';
import { AppButton, AppDialog, AppNotice, type Column, DataTable, signed } from '@renderer/kit';

type Mark = ImportImpact['marks'][number];

const MOST_NAMED = 3;

const { effect } = defineProps<{ effect: ImportImpact }>();

const showsAll = ref(false);
const amount = (figure: string): string => formatAmount(figure, effect.currency);

const title = computed(() => {
  const { date, nav, currency, marks, gaps } = effect;
  const day = formatDay(date);
  if (!nav) {
    if (marks.length > 0)
      return `On ${day}, this file would move ${formatCount(marks.length, 'mark')}`;
    return gaps.length > 0
      ? `Its effect on ${day} cannot be valued yet`
      : `No mark would move on ${day}`;
  }
  const { before, after, change } = nav;
  const to = `${currency} ${amount(after ?? '0')}`;
  if (before === null) return `The draft NAV of ${day} would be ${to}`;
  if (Number(change) === 0) return `The draft NAV of ${day} would stay at ${to}`;
  return `The draft NAV of ${day} would move by ${signed(amount(change))}, to ${to}`;
});
const isWarning = computed(
  () => effect.reaches !== null || effect.warnings.length + effect.gaps.length > 0,
);
const moves = computed(() =>
  effect.marks.map(({ name, change }) => `${name} ${signed(amount(change))}`),
);

const columns = computed((): Column<Mark>[] => {
  const money = { type: 'amount', currency: effect.currency, total: true } as const;
  return [
    { key: 'name', label: 'Position' },
    { key: 'before', label: 'Now', ...money },
    { key: 'after', label: 'With this file', ...money },
    { key: 'change', label: 'Change', ...money },
  ];
});
</script>

<template>
  <AppNotice :tone="isWarning ? 'warning' : 'accent'" :title>
    <p v-if="moves.length > 0">
      Marks, in {{ effect.currency }}: {{ formatFirstFew(moves, MOST_NAMED) }}.
    </p>
    <p v-if="effect.reaches">
      This file reaches back to the struck NAV of {{ formatDay(effect.reaches) }}, which stands
      unless you restate it. After the import, Strike shows what would move.
    </p>
    <p v-for="line in [...effect.warnings, ...effect.gaps.slice(0, 1)]" :key="line">{{ line }}</p>
    <template v-if="moves.length > 0" #actions>
      <AppButton small @click="showsAll = true">Show the marks…</AppButton>
    </template>
  </AppNotice>
  <AppDialog
    v-if="showsAll"
    title="Marks that would move"
    :description="`On ${formatDay(effect.date)}, in ${effect.currency}.`"
    :width="760"
    @close="showsAll = false"
  >
    <DataTable label="Marks that would move" :rows="effect.marks" :columns />
  </AppDialog>
</template>

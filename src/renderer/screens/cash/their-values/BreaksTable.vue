<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { decimals, summed } from '@domain/basics/table';
import type { NotedPosition, ValuesView } from '@main/reconciling/values';
import { AppButton, AppTabs, type GridColumn, DataTable } from '@renderer/kit';
import { useBook } from '@renderer/shell';
import BreakDialog from './BreakDialog.vue';

const { view, date } = defineProps<{ view: ValuesView; date: Day }>();

const book = useBook();
const list = ref<'breaks' | 'all'>('breaks');
const opened = shallowRef<NotedPosition>();

const breaks = computed(() =>
  view.positions
    .filter(({ isBreak }) => isBreak)
    .sort((a, b) => Math.abs(Number(b.difference)) - Math.abs(Number(a.difference))),
);
const lists = computed(() => [
  { value: 'breaks', label: 'Breaks', count: breaks.value.length } as const,
  { value: 'all', label: 'All positions', count: view.positions.length } as const,
]);

function noteOf({ note }: NotedPosition): string {
  if (!note) return '';
  return note.date === date ? note.note : `${note.note} (${formatDay(note.date)})`;
}

const columns = computed((): GridColumn<NotedPosition>[] => [
  { key: 'name', label: 'Position' },
  summed('ours', 'Ours', book.currency),
  summed('theirs', 'Theirs', book.currency),
  summed('difference', 'Difference', book.currency),
  {
    key: 'basisPoints',
    label: 'bp',
    hint: 'Basis points of our net assets',
    format: decimals(1),
    total: (rows) => rows.reduce((total, { basisPoints }) => total + (basisPoints ?? 0), 0),
  },
  { key: 'why', label: 'Cause', groupable: true },
  { key: 'note', label: 'Note', value: noteOf },
]);

function open(row: NotedPosition): void {
  if (row.isBreak) opened.value = row;
}
</script>

<template>
  <DataTable
    label="Positions"
    :rows="list === 'breaks' ? breaks : view.positions"
    :columns
    fill
    empty="Every position agrees."
    @open="open"
  >
    <template #toolbar><AppTabs v-model="list" label="Show" :tabs="lists" segmented /></template>
    <template #cell-note="{ row, text }">
      <AppButton v-if="row.isBreak && !text" small variant="quiet" @click="open(row)"
        >Add a note…</AppButton
      >
      <template v-else>{{ text }}</template>
    </template>
  </DataTable>
  <BreakDialog
    v-if="opened"
    :position="opened"
    :causes="view.causes"
    :date
    @close="opened = undefined"
  />
</template>

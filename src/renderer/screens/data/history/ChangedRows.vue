<script setup lang="ts">
import { computed } from 'vue';
import type { ChangedRow } from '@main/commands/history';
import type { RowText } from '@main/import/cells/write-cell';
import type { ImportField as Field } from '@main/import/columns/column';
import { type Column, DataTable, type Tone } from '@renderer/kit';
import { tableColumns } from '@renderer/rows/cells';

/** A correction takes two lines, so that its old and new values stand one above the other. */
interface Line {
  state: 'Added' | 'Removed' | 'Before' | 'After';
  cells: RowText;
  changed: string[];
}

const TONES: Partial<Record<Line['state'], Tone>> = { Removed: 'negative', Before: 'neutral' };

const { fields, rows } = defineProps<{ label: string; fields: Field[]; rows: ChangedRow[] }>();

function linesOf({ before, after }: ChangedRow): Line[] {
  const blank = Object.fromEntries(fields.map(({ name }) => [name, '']));
  const [old, now] = [before, after].map((cells) => ({ ...blank, ...cells }));
  if (!before) return [{ state: 'Added', cells: now, changed: [] }];
  if (!after) return [{ state: 'Removed', cells: old, changed: [] }];
  const changed = Object.keys(now).filter((name) => old[name] !== now[name]);
  return [
    { state: 'Before', cells: old, changed },
    { state: 'After', cells: now, changed },
  ];
}

const lines = computed(() => rows.flatMap(linesOf));
const changed = computed(() => new Set(lines.value.flatMap((line) => line.changed)));

/** What changed comes straight after the first field, so that it is never scrolled out of sight. */
const columns = computed((): Column<Line>[] => {
  const [first, ...rest] = tableColumns(fields, lines.value, ({ name }) => changed.value.has(name));
  const rank = ({ key }: Column<Line>): number => (changed.value.has(key) ? 0 : 1);
  const row = { key: 'row-state', label: 'Row', value: ({ state }: Line) => state };
  return [row, first, ...rest.sort((a, b) => rank(a) - rank(b))];
});
</script>

<template>
  <h3>{{ label }}</h3>
  <DataTable :label :rows="lines" :columns bare :row-tone="({ state }) => TONES[state]">
    <template v-for="name in changed" :key="name" #[`cell-${name}`]="{ row, text }">
      <template v-if="!row.changed.includes(name)">{{ text }}</template>
      <del v-else-if="row.state === 'Before'">{{ text }}</del>
      <strong v-else>{{ text }}</strong>
    </template>
  </DataTable>
</template>

<script setup lang="ts">
// What a sheet holds: its first rows, the kinds that they are likeliest to be, and the rest in groups.
import { groupBy } from '@domain/basics/collections';
import { columnLetter } from '@domain/basics/spelling';
import { WHOLE } from '@domain/basics/table';
import type { RowKind } from '@domain/facts/types';
import type { UnreadSheet } from '@main/import/layout/likeliest';
import { AppButton, DataTable, FormField, type GridColumn } from '@renderer/kit';
import type { CallResult } from '@renderer/shell';

const { sheet, kinds } = defineProps<{ sheet: UnreadSheet; kinds: CallResult<'rows.kinds'> }>();
const emit = defineEmits<{ choose: [kind: RowKind] }>();

type Row = UnreadSheet['rows'][number];

const likeliest = sheet.likeliest.flatMap((wanted) => kinds.filter(({ kind }) => kind === wanted));
const groups = groupBy(kinds, ({ group }) => group);
const width = Math.max(0, ...sheet.rows.map(({ cells }) => cells.length));
const columns: GridColumn<Row>[] = [
  { key: 'line', label: 'Row', format: WHOLE, width: 64 },
  ...Array.from({ length: width }, (_, index) => ({
    key: columnLetter(index),
    label: columnLetter(index),
    text: ({ cells }: Row) => cells[index] ?? '',
  })),
];

function chooseOther({ target }: Event): void {
  emit('choose', (target as HTMLSelectElement).value as RowKind);
}
</script>

<template>
  <div class="kinds" role="group" aria-label="Kinds of row">
    <div v-for="{ kind, label, help } in likeliest" :key="kind" class="kind">
      <AppButton @click="emit('choose', kind)">{{ label }}</AppButton>
      <p class="muted small">{{ help }}</p>
    </div>
    <FormField v-slot="{ control }" label="Another kind" hide-label>
      <select v-bind="control" class="control" @change="chooseOther">
        <option value="" selected disabled>Another kind…</option>
        <optgroup v-for="[group, members] in groups" :key="group" :label="group">
          <option v-for="{ kind, label } in members" :key="kind" :value="kind">{{ label }}</option>
        </optgroup>
      </select>
    </FormField>
  </div>
  <DataTable label="First rows of the sheet" :rows="sheet.rows" :columns bare />
</template>

<style scoped>
.kinds {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--gap);
  align-items: start;
}

.kind {
  display: grid;
  gap: 4px;
}
</style>

<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { WHOLE } from '@domain/basics/table';
import type { Choice } from '@main/import/choices';
import type { ImportField as Field } from '@main/import/columns/column';
import type { PreviewPart, PreviewRow } from '@main/import/preview';
import { AppBadge, type GridColumn, DataTable } from '@renderer/kit';
import { shownText, tableColumns } from '../../../rows/cells';
import FileRowDialog from './FileRowDialog.vue';
import PreviewCell from './PreviewCell.vue';
import { STATUSES } from './parts';

const { part, fields } = defineProps<{ part: PreviewPart; fields: Field[] }>();
const emit = defineEmits<{ choose: [...choices: Choice[]] }>();

const opened = shallowRef<PreviewRow>();

const isMarked = (row: PreviewRow, name: string): boolean =>
  [...row.errors, ...row.notices].some(({ field }) => field === name);

const fieldColumns = computed(() => {
  const isNoted = ({ name }: Field): boolean =>
    part.rows.some((row) => name in row.was || isMarked(row, name));
  return tableColumns(fields, part.rows, isNoted).map((column) => ({
    ...column,
    text: withOldValue(column),
  }));
});

/** `5% → 6%` for a cell that the import would change. */
function withOldValue({ key, text: textOf }: GridColumn<PreviewRow>): (row: PreviewRow) => string {
  const [field] = fields.filter(({ name }) => name === key);
  return (row) => {
    const text = textOf?.(row) ?? '';
    if (key in row.was) return `${shownText(field, row.was[key]) || 'blank'} → ${text || 'blank'}`;
    return text || (isMarked(row, key) ? 'blank' : '');
  };
}

const columns = computed((): GridColumn<PreviewRow>[] => [
  { key: 'line', label: 'Row', format: WHOLE, width: 64 },
  { key: 'status', label: 'Status', width: 104 },
  ...fieldColumns.value,
]);

/** A broker will call a bond the same next week, when the rest of its row has changed. */
function correct({ status, line, letter, cells }: PreviewRow, column: string, value: string): void {
  const isOtherName = status === 'skipped' && column === 'bond';
  emit(
    'choose',
    isOtherName
      ? { type: 'word', column, written: cells[column], value }
      : { type: 'cell', column, line, letter, value },
  );
}
</script>

<template>
  <DataTable
    label="Rows of the file"
    :rows="part.rows"
    :columns
    bare
    fill
    empty="The rows appear here once they can be read."
    @open="opened = $event"
  >
    <template #cell-status="{ row }">
      <AppBadge :tone="STATUSES[row.status].tone">{{ STATUSES[row.status].label }}</AppBadge>
    </template>
    <template v-for="{ key, label } in fieldColumns" :key #[`cell-${key}`]="{ row, text }">
      <PreviewCell
        :key="`${row.letter}${row.line}`"
        :row
        :name="key"
        :label
        :text
        @correct="correct(row, key, $event)"
      />
    </template>
  </DataTable>
  <FileRowDialog
    v-if="opened"
    :row="opened"
    :columns="fields"
    @choose="(...choices) => emit('choose', ...choices)"
    @close="opened = undefined"
  />
</template>

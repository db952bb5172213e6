<script setup lang="ts">
import { computed } from 'vue';
import type { Column as Field } from '@main/import/columns/column';
import type { PreviewPart, PreviewRow } from '@main/import/preview';
import { AppBadge, type Column, DataTable } from '@renderer/kit';
import { shownText, tableColumns } from '../../../rows/cells';
import { STATUSES } from './statuses';

const { part, fields } = defineProps<{ part: PreviewPart; fields: Field[] }>();

const faultIn = (row: PreviewRow, name: string): string | undefined =>
  row.faults.find(({ field }) => field === name)?.cause;

const fieldColumns = computed(() => {
  const isNoted = ({ name }: Field): boolean =>
    part.rows.some((row) => name in row.was || faultIn(row, name));
  return tableColumns(fields, part.rows, isNoted).map((column) => ({
    ...column,
    format: withOldValue(column),
  }));
});

/** `5% → 6%` for a cell that the import would change. */
function withOldValue({ key, format }: Column<PreviewRow>): (row: PreviewRow) => string {
  const [field] = fields.filter(({ name }) => name === key);
  return (row) => {
    const text = format?.(row) ?? '';
    if (key in row.was) return `${shownText(field, row.was[key]) || 'blank'} → ${text || 'blank'}`;
    return text || (faultIn(row, key) ? 'blank' : '');
  };
}

const columns = computed((): Column<PreviewRow>[] => [
  { key: 'line', label: 'Row', type: 'number', width: 64 },
  { key: 'status', label: 'Status', width: 104 },
  ...fieldColumns.value,
]);
</script>

<template>
  <DataTable
    label="Rows of the file"
    :rows="part.rows"
    :columns
    bare
    fill
    empty="The rows appear here once they can be read."
  >
    <template #cell-status="{ row }">
      <AppBadge :tone="STATUSES[row.status].tone">{{ STATUSES[row.status].label }}</AppBadge>
    </template>
    <template v-for="{ key } in fieldColumns" :key #[`cell-${key}`]="{ row, text }">
      <mark v-if="faultIn(row, key)" data-tone="negative" :title="faultIn(row, key)">{{
        text
      }}</mark>
      <mark v-else-if="key in row.was" data-tone="warning">{{ text }}</mark>
      <template v-else>{{ text }}</template>
    </template>
  </DataTable>
</template>

<style scoped>
mark {
  color: var(--tone);
  background: var(--tone-soft);
  border-radius: 2px;
  box-shadow: 0 0 0 2px var(--tone-soft);
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import type { RowText } from '@main/import/cells/write-cell';
import type { ImportField } from '@main/import/columns/column';
import type { CallResult } from '../shell';
import { shownFields } from './cells';
import RowField from './RowField.vue';

const { columns } = defineProps<{
  columns: ImportField[];
  names: CallResult<'rows.form'>['names'];
  /** Narrower fields, for a long form in a wide dialog. */
  wide?: boolean;
}>();
/** Each field's text, by column name. It is changed in place. */
const values = defineModel<RowText>({ required: true });

const sections = computed(() => {
  const all: { title?: string; columns: ImportField[] }[] = [];
  for (const column of shownFields(columns, values.value)) {
    if (column.section || all.length === 0) all.push({ title: column.section, columns: [] });
    all[all.length - 1].columns.push(column);
  }
  return all;
});
</script>

<template>
  <section v-for="section in sections" :key="section.title ?? ''">
    <h3 v-if="section.title">{{ section.title }}</h3>
    <div class="fields" :class="{ wide }">
      <RowField
        v-for="column in section.columns"
        :key="column.name"
        v-model="values[column.name]"
        :column
        :names="(column.names && names[column.names]) ?? []"
      />
    </div>
  </section>
</template>

<style scoped>
.wide {
  grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  row-gap: 8px;
}

h3 {
  padding-top: 8px;
  margin: -6px 0 4px;
  border-top: 1px solid var(--border);
}
</style>

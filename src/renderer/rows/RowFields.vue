<script setup lang="ts">
import { computed } from 'vue';
import type { RowText } from '@main/import/cells/write-cell';
import type { ImportField } from '@main/import/columns/column';
import type { CallResult } from '../shell';
import { shownFields } from './cells';
import FoldedSection from './FoldedSection.vue';
import RowField from './RowField.vue';

interface Section {
  title?: string;
  isFolded?: boolean;
  columns: ImportField[];
}

const { columns } = defineProps<{
  columns: ImportField[];
  names: CallResult<'rows.form'>['names'];
  /** Narrower fields, for a long form in a wide dialog. */
  wide?: boolean;
}>();
/** Each field's text, by column name. It is changed in place. */
const values = defineModel<RowText>({ required: true });

const sections = computed(() => {
  const all: Section[] = [];
  for (const column of shownFields(columns, values.value)) {
    const { section: title, isFolded } = column;
    if (title || all.length === 0) all.push({ title, isFolded, columns: [] });
    all[all.length - 1].columns.push(column);
  }
  return all;
});
</script>

<template>
  <FoldedSection
    v-for="section in sections"
    :key="section.title ?? ''"
    :title="section.title"
    :folds="section.isFolded"
    :fields="section.columns.map(({ name }) => name)"
    :is-used="section.columns.some(({ name }) => values[name])"
  >
    <div class="fields" :class="{ wide }">
      <RowField
        v-for="column in section.columns"
        :key="column.name"
        v-model="values[column.name]"
        :column
        :names="(column.names && names[column.names]) ?? []"
      />
    </div>
    <slot v-if="section.isFolded" />
  </FoldedSection>
</template>

<style scoped>
.wide {
  grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  row-gap: 8px;
}
</style>

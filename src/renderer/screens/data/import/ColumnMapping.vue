<script setup lang="ts">
import { computed } from 'vue';
import type { Column } from '@main/import/columns/column';
import type { PreviewPart } from '@main/import/preview';
import { SelectField } from '@renderer/kit';

const { part, columns } = defineProps<{ part: PreviewPart; columns: Column[] }>();
const emit = defineEmits<{ choose: [name: string, index: number | null] }>();

const options = computed(() => [
  { value: null, label: 'Not in the file' },
  ...part.headings.flatMap(({ letter, title, example }, value) =>
    title || example ? { value, label: `${letter}: ${title || `"${example}"`}` } : [],
  ),
]);

/** Those that need a choice come first. They keep their places as the choices are made. */
const needsChoice = ({ name }: Column): number => Number(part.unmatched.includes(name));
const ordered = columns.toSorted((a, b) => needsChoice(b) - needsChoice(a));
</script>

<template>
  <section class="mapping" aria-label="Columns">
    <p class="muted small">Your choices are remembered for files with these headings.</p>
    <SelectField
      v-for="column in ordered"
      :key="column.name"
      :model-value="
        part.unmatched.includes(column.name) ? undefined : (part.mapping[column.name] ?? null)
      "
      :label="column.label"
      :error="part.unmatched.includes(column.name) ? 'Choose its column.' : undefined"
      :options
      @update:model-value="emit('choose', column.name, $event ?? null)"
    />
  </section>
</template>

<style scoped>
.mapping {
  padding: 10px 12px;
  overflow-y: auto;
  background: var(--surface);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

.mapping .field {
  display: grid;
  grid-template-columns: 116px minmax(0, 1fr);
  align-items: center;
  margin-top: 6px;
}

.mapping :deep([role='alert']) {
  grid-column: 2;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import type { Column } from '@main/import/columns/column';
import type { PreviewPart } from '@main/import/preview';
import { SelectField } from '../../../kit';

const { part } = defineProps<{ part: PreviewPart; columns: Column[] }>();
const emit = defineEmits<{ choose: [name: string, index: number | null] }>();

const options = computed(() => [
  { value: null, label: 'Not in the file' },
  ...part.headings.flatMap(({ letter, title, example }, value) =>
    title || example ? { value, label: `${letter}: ${title || 'no heading'}` } : [],
  ),
]);

function hintFor({ name, fallback }: Column): string | undefined {
  if (name in part.mapping) return part.headings[part.mapping[name]].example;
  return fallback && `Taken as ${fallback}`;
}
</script>

<template>
  <div class="mapping">
    <SelectField
      v-for="column in columns"
      :key="column.name"
      :model-value="
        part.unmatched.includes(column.name) ? undefined : (part.mapping[column.name] ?? null)
      "
      :label="column.label"
      :hint="hintFor(column)"
      :error="part.unmatched.includes(column.name) ? 'Choose its column.' : undefined"
      :options
      @update:model-value="emit('choose', column.name, $event ?? null)"
    />
  </div>
</template>

<style scoped>
.mapping {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
  gap: 8px 12px;
  align-items: start;
  overflow-wrap: anywhere;
}
</style>

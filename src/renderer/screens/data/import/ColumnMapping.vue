<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Choice } from '@main/import/choices';
import type { Basis, ImportField } from '@main/import/columns/column';
import type { PreviewPart } from '@main/import/preview';
import { SelectField } from '@renderer/kit';
import ValueField from './ValueField.vue';

const ONE_VALUE = 'one value';
const BASES: { value: Basis; label: string }[] = [
  { value: 'whole-layer', label: 'At 100%' },
  { value: 'own-share', label: "At the fund's share" },
];

const { part, columns } = defineProps<{ part: PreviewPart; columns: ImportField[] }>();
const emit = defineEmits<{ choose: [choice: Choice] }>();

/** The column for which one value has been asked, and not yet given. */
const awaited = ref<string>();

const options = computed(() => [
  { value: null, label: 'Not in the file' },
  { value: ONE_VALUE, label: 'Same for all rows' },
  ...part.headings.flatMap(({ letter, title, example }, value) =>
    title || example ? { value, label: `${letter}: ${title || `"${example}"`}` } : [],
  ),
]);

/** Those that need a choice come first. They keep their places as the choices are made. */
const needsChoice = ({ name }: ImportField): number => Number(part.unmatched.includes(name));
const ordered = columns.toSorted((a, b) => needsChoice(b) - needsChoice(a));

function sourceOf({ name }: ImportField): number | string | null | undefined {
  if (name in part.values || name === awaited.value) return ONE_VALUE;
  return part.unmatched.includes(name) ? undefined : (part.mapping[name] ?? null);
}

function chooseSource({ name: column }: ImportField, heading: number | string | null = null): void {
  awaited.value = heading === ONE_VALUE ? column : undefined;
  if (heading !== ONE_VALUE) emit('choose', { type: 'column', column, heading });
}
</script>

<template>
  <section class="mapping" aria-label="Columns">
    <p class="muted small">Your choices are remembered for files with these headings.</p>
    <template v-for="column in ordered" :key="column.name">
      <SelectField
        :model-value="sourceOf(column)"
        :label="column.label"
        :error="sourceOf(column) === undefined ? 'Choose its column, or one value.' : undefined"
        :options
        :title="column.help"
        @update:model-value="chooseSource(column, $event)"
      />
      <ValueField
        v-if="sourceOf(column) === ONE_VALUE"
        class="detail"
        :kind="part.kind"
        :column
        :label="`${column.label} of every row`"
        :value="part.values[column.name]"
        @give="emit('choose', { type: 'value', column: column.name, value: $event })"
      />
      <div
        v-else-if="column.name in part.mapping && part.unitChoices[column.name].length > 0"
        class="detail units"
      >
        <SelectField
          :model-value="part.units[column.name]"
          :label="`Unit of ${column.label.toLowerCase()}`"
          hide-label
          :options="[
            ...(part.units[column.name]
              ? []
              : [{ value: undefined, label: 'Unit as in the file' }]),
            ...part.unitChoices[column.name],
          ]"
          @update:model-value="
            $event && emit('choose', { type: 'unit', column: column.name, unit: $event })
          "
        />
        <SelectField
          v-if="column.keptAt && column.name !== 'loss'"
          :model-value="part.bases[column.name] ?? column.keptAt"
          :label="`Share of ${column.label.toLowerCase()}`"
          hide-label
          :options="BASES"
          @update:model-value="emit('choose', { type: 'unit', column: column.name, unit: $event })"
        />
      </div>
    </template>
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

.mapping > .field {
  display: grid;
  grid-template-columns: 116px minmax(0, 1fr);
  column-gap: 4px;
  align-items: center;
  margin-top: 6px;
}

.mapping :deep([role='alert']) {
  grid-column: 2;
}

.units {
  display: grid;
  gap: 3px;
}

.detail {
  margin: 3px 0 0 120px;
}
</style>

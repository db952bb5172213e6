<script setup lang="ts">
import { computed } from 'vue';
import type { FieldLabel } from '@main/lab/labels';
import { CheckField, SelectField, TextField } from '@renderer/kit';
import { useLab } from '../store';
import FigureField from './FigureField.vue';

const props = defineProps<{
  /** Its place in the study, such as `covers.0.limit`. */
  path: string;
  /** A figure unless given, or unless its label has options. */
  type?: 'text' | 'check';
  /** The names to choose from, where they depend on the study or the book. */
  names?: string[];
}>();

/** A longer one would leave no room for the box beside it. */
const LONGEST_UNIT = 12;

type Group = Record<string, unknown>;

const lab = useLab();
const field = computed(() => lab.kind?.fields[props.path.replace(/\.\d+/g, '.*')] as FieldLabel);
const common = computed(() => ({
  label: field.value.label,
  hint: field.value.hint,
  name: props.path,
}));

const value = computed({
  get: () => props.path.split('.').reduce((group: unknown, key) => Object(group)[key], lab.study),
  set(typed) {
    const [last, ...keys] = props.path.split('.').reverse();
    const study = lab.study as Group;
    const group = keys.reduceRight((outer, key) => (outer[key] ??= {}) as Group, study);
    group[last] = typed;
  },
});

const unit = computed(() => {
  const { unit: own = '' } = lab.study ?? {};
  return field.value.amount && own.length <= LONGEST_UNIT ? own : undefined;
});

const options = computed(() => {
  const words =
    props.names?.map((name) => [name, name]) ?? Object.entries(field.value.options ?? {});
  return words.map(([option, label]) => ({ value: option, label }));
});
</script>

<template>
  <CheckField
    v-if="type === 'check'"
    v-bind="common"
    :model-value="value === true"
    @update:model-value="value = $event"
  />
  <SelectField
    v-else-if="names || field.options"
    v-bind="common"
    :model-value="String(value)"
    :options
    @update:model-value="value = $event"
  />
  <TextField
    v-else-if="type === 'text'"
    v-bind="common"
    :model-value="String(value ?? '')"
    @update:model-value="value = $event || undefined"
  />
  <FigureField
    v-else
    v-model="value"
    v-bind="common"
    :percent="field.percent"
    :list="field.list"
    :unit="unit"
  />
</template>

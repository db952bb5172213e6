<script setup lang="ts">
import { computed } from 'vue';
import type { ImportField } from '@main/import/columns/column';
import { CheckField, DayField, SelectField, TextField } from '../kit';
import { choiceLabel, isFigure, nameLabel, toForm } from './cells';
import NamesField from './NamesField.vue';
import PerilsField from './PerilsField.vue';

const USUAL_CURRENCIES = ['USD', 'EUR', 'GBP', 'JPY', 'CHF', 'AUD', 'CAD', 'NZD'];

const { column, names } = defineProps<{ column: ImportField; names: string[] }>();
const text = defineModel<string>({ required: true });

const field = computed(() => {
  return { name: column.name, label: column.label, hint: column.help, required: column.isRequired };
});

const options = computed(() => {
  const listed = column.choices
    ? Object.keys(column.choices).map((value) => ({ value, label: choiceLabel(value) }))
    : names.map((value) => ({ value, label: nameLabel(column, value) }));
  if (column.fallback) return listed;
  const prompt = listed.length > 0 ? 'Choose…' : 'None in the book yet';
  return [
    { value: '', label: column.isRequired ? prompt : (column.blankLabel ?? 'None') },
    ...listed,
  ];
});

const suggestions = computed(() => {
  if (column.type === 'currency') return USUAL_CURRENCIES;
  return column.type === 'name' && !['id', 'curve', 'class'].includes(column.name)
    ? names
    : undefined;
});
</script>

<template>
  <DayField v-if="column.type === 'date'" v-model="text" v-bind="field" />
  <SelectField
    v-else-if="column.type === 'choice' || column.type === 'reference'"
    v-model="text"
    v-bind="field"
    :options
  />
  <CheckField
    v-else-if="column.type === 'yes-no'"
    v-bind="field"
    :model-value="text === 'yes'"
    @update:model-value="text = $event ? 'yes' : 'no'"
  />
  <PerilsField v-else-if="column.type === 'perils'" v-model="text" v-bind="field" :curves="names" />
  <NamesField
    v-else-if="column.type === 'list'"
    v-model="text"
    v-bind="field"
    :names
    :label-of="(name) => nameLabel(column, name)"
  />
  <TextField
    v-else
    v-model="text"
    v-bind="field"
    :numeric="isFigure(column)"
    :suffix="column.type === 'rate' ? '%' : undefined"
    :placeholder="column.fallback && toForm(column, column.fallback)"
    :suggestions
  />
</template>

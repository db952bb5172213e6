<script setup lang="ts">
import { formatFirstFew } from '@domain/basics/format';
import { DayField, SelectField } from '../../../kit';
import type { ListedTable } from './tables';

const MEANINGS = [
  { value: 'version', label: 'A new version, from a day' },
  { value: 'correction', label: 'A correction of the latest version' },
];
const HINTS = {
  version: 'Each contract keeps the price of its inception, so a worse view lowers its mark.',
  correction: 'It is as if the wrong file had never been there. Struck NAVs keep the old one.',
};

defineProps<{ existing: ListedTable[] }>();
const isCorrection = defineModel<boolean>('isCorrection', { required: true });
const effective = defineModel<string>('effective', { required: true });
</script>

<template>
  <SelectField
    :label="`The book has ${formatFirstFew(
      existing.map(({ name }) => name),
      3,
    )} already. This is`"
    :hint="HINTS[isCorrection ? 'correction' : 'version']"
    :options="MEANINGS"
    :model-value="isCorrection ? 'correction' : 'version'"
    @update:model-value="isCorrection = $event === 'correction'"
  />
  <DayField
    v-if="!isCorrection"
    v-model="effective"
    name="effective"
    label="First day that it values"
  />
</template>

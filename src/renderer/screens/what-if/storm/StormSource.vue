<script setup lang="ts">
import { formatPeril } from '@domain/basics/format';
import { SelectField } from '../../../kit';

defineProps<{ tables: string[]; perils: string[]; hideLabels?: boolean }>();
const table = defineModel<string>('table', { required: true });
const peril = defineModel<string>('peril', { required: true });
</script>

<template>
  <SelectField
    v-if="perils.length > 1"
    v-model="peril"
    label="Peril"
    :hide-label="hideLabels"
    :options="[
      { value: '', label: 'All perils' },
      ...perils.map((name) => ({ value: name, label: formatPeril(name) })),
    ]"
  />
  <SelectField
    v-if="tables.length > 1"
    v-model="table"
    label="Industry table"
    :hide-label="hideLabels"
    :options="tables.map((name) => ({ value: name, label: name }))"
  />
</template>

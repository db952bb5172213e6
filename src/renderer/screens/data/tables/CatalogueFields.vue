<script setup lang="ts">
import { computed } from 'vue';
import { unique } from '@domain/basics/collections';
import { TextField } from '../../../kit';
import type { ListedTable } from './tables';

const { tables } = defineProps<{ tables: ListedTable[] }>();
const catalogue = defineModel<string>('catalogue', { required: true });

const known = computed(() => unique(tables.flatMap((table) => table.catalogue ?? [])));
</script>

<template>
  <TextField
    v-model="catalogue"
    name="catalogue"
    label="Catalogue"
    hint="Optional. Tables of one catalogue meet the same storms in the fund’s risk."
    :suggestions="known"
  />
</template>

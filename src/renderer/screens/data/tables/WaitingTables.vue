<script setup lang="ts">
import { X } from '@lucide/vue';
import { AppButton, CheckField, TextField } from '../../../kit';
import { fileNameOf } from '../../../shell';
import { INDUSTRY_LABEL, type ListedTable, type WaitingTable } from './tables';

const { tables } = defineProps<{ tables: ListedTable[]; isBatch: boolean }>();
/** It is changed in place. */
const waiting = defineModel<WaitingTable[]>({ required: true });

function isIndustry({ name, industry }: WaitingTable): boolean {
  return industry ?? tables.some((table) => table.name === name.trim() && table.industry);
}
</script>

<template>
  <div v-for="(table, place) in waiting" :key="table.file" class="row">
    <template v-if="isBatch">
      <span class="file truncate" :title="fileNameOf(table.file)">{{
        fileNameOf(table.file)
      }}</span>
      <TextField
        v-model="table.name"
        class="grow"
        :label="`Name for ${fileNameOf(table.file)}`"
        hide-label
        required
      />
    </template>
    <CheckField
      :label="isBatch ? 'Industry table' : INDUSTRY_LABEL"
      :model-value="isIndustry(table)"
      @update:model-value="table.industry = $event"
    />
    <AppButton
      v-if="isBatch"
      variant="quiet"
      :icon="X"
      :label="`Leave out ${fileNameOf(table.file)}`"
      @click="waiting.splice(place, 1)"
    />
  </div>
</template>

<style scoped>
.file {
  width: 220px;
}
</style>

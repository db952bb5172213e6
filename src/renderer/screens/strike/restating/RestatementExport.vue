<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import { AppButton } from '@renderer/kit';
import { saveAs, useBook } from '@renderer/shell';

const { date, version } = defineProps<{ date: Day; version?: number; disabled?: boolean }>();

async function save(type: 'pdf' | 'xlsx'): Promise<void> {
  const name = `${useBook().name} restatement ${date}${version ? '' : ' draft'}`;
  await saveAs({ name, type }, 'reports.restatement', (file) => ({ date, version, file }));
}
</script>

<template>
  <AppButton :icon="Download" :disabled @click="save('pdf')">PDF…</AppButton>
  <AppButton :icon="Download" :disabled @click="save('xlsx')">Excel…</AppButton>
</template>

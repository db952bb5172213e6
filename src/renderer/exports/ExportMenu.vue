<script setup lang="ts">
import { Download } from '@lucide/vue';
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import type { ReportName } from '@domain/basics/reports';
import { AppButton } from '@renderer/kit';
import ExportDialog from './ExportDialog.vue';

defineProps<{ date: Day; version?: number; start?: { report: ReportName; from?: Day } }>();

const isOpen = ref(false);
</script>

<template>
  <AppButton :icon="Download" aria-haspopup="dialog" @click="isOpen = true">Export…</AppButton>
  <ExportDialog v-if="isOpen" :date :version :start @close="isOpen = false" />
</template>

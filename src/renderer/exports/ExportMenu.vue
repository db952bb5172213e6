<script setup lang="ts">
import { Download } from '@lucide/vue';
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { AppButton } from '@renderer/kit';
import ExportDialog from './ExportDialog.vue';

defineProps<{ date: Day; version?: number }>();

const isOpen = ref(false);
</script>

<template>
  <AppButton :icon="Download" aria-haspopup="dialog" @click="isOpen = true">Export…</AppButton>
  <ExportDialog v-if="isOpen" :date :version @close="isOpen = false" />
</template>

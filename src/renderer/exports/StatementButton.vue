<script setup lang="ts">
import { FileText } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import { AppButton } from '@renderer/kit';
import { saveReport } from './reports';

defineProps<{ date: Day; investor?: string }>();
</script>

<template>
  <AppButton :icon="FileText" @click="saveReport('statements', { date, investor })">
    {{ investor === undefined ? 'All statements…' : 'Statement…' }}
  </AppButton>
</template>

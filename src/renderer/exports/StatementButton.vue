<script setup lang="ts">
import { FileText } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import { AppButton } from '@renderer/kit';
import { REPORTS } from './reports';

defineProps<{ date: Day; investor?: string }>();
</script>

<template>
  <AppButton :icon="FileText" @click="REPORTS.statements.save({ date, investor })">
    {{ investor === undefined ? 'All statements…' : 'Statement…' }}
  </AppButton>
</template>

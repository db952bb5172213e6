<script setup lang="ts">
import type { Dependence } from '@domain/portfolio/trial-set';
import { AppTabs } from '../../../kit';

const CHOICES = [
  { value: 'together', label: 'move together within a peril' },
  { value: 'independent', label: 'are independent' },
] as const;

const dependence = defineModel<Dependence>({ required: true });
</script>

<template>
  <div class="row">
    <span class="muted">Assume that risks with no loss table in common</span>
    <AppTabs v-model="dependence" label="What is assumed" :tabs="CHOICES" segmented />
  </div>
</template>

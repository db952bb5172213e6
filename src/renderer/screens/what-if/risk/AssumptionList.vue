<script setup lang="ts">
import type { Assumption } from '@domain/portfolio/assumptions';
import { AppBadge } from '../../../kit';

const STATUSES = {
  modelled: { label: 'Modelled', tone: 'positive' },
  assumed: { label: 'Assumed', tone: 'warning' },
  'left-out': { label: 'Left out', tone: 'neutral' },
} as const;

defineProps<{ assumptions: readonly Assumption[] }>();
</script>

<template>
  <ul>
    <li v-for="{ status, text } in assumptions" :key="text">
      <AppBadge :tone="STATUSES[status].tone">{{ STATUSES[status].label }}</AppBadge>
      <span>{{ text }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
  margin: 0;
  padding: 0;
}

li {
  display: grid;
  grid-template-columns: 78px minmax(0, 1fr);
  align-items: baseline;
  justify-items: start;
  overflow-wrap: anywhere;
}
</style>

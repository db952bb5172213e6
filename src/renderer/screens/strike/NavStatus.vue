<script setup lang="ts">
import type { NavView } from '@domain/nav/types';
import { AppBadge } from '@renderer/kit';

const STATUSES = {
  draft: { label: 'Draft', tone: 'warning' },
  struck: { label: 'Struck', tone: 'positive' },
  superseded: { label: 'Superseded', tone: 'negative' },
  withdrawn: { label: 'Withdrawn', tone: 'negative' },
} as const;

defineProps<{ view: Pick<NavView, 'status' | 'strike'> }>();
</script>

<template>
  <AppBadge :tone="STATUSES[view.status].tone">{{ STATUSES[view.status].label }}</AppBadge>
  <AppBadge v-if="view.strike && (view.strike.version > 1 || view.status === 'superseded')">
    Version {{ view.strike.version }}
  </AppBadge>
</template>

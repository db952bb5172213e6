<script setup lang="ts">
import { formatFirstFew, formatPercent } from '@domain/basics/format';
import type { LimitUse } from '@domain/overview/limits';
import { AppBadge } from '@renderer/kit';

const MOST_NAMED = 3;

defineProps<{ limits: LimitUse[] }>();

function widthOf({ share, most }: LimitUse): string {
  return `${share && share > 0 ? Math.min(100, (100 * share) / Number(most)) : 0}%`;
}

/** Those that are over it, or else the nearest to it. */
function namesUnder({ largest, breaches }: LimitUse): string {
  if (!largest) return '';
  const over = breaches.map(({ name }) => name);
  return over.length > 0 ? formatFirstFew(over, MOST_NAMED) : largest;
}
</script>

<template>
  <ul class="plain-list">
    <li v-for="limit in limits" :key="limit.label">
      <span class="truncate" :title="namesUnder(limit)">
        {{ limit.label }} <span class="muted small">{{ namesUnder(limit) }}</span>
      </span>
      <span class="track" aria-hidden="true">
        <span
          class="bar"
          :class="{ over: limit.breaches.length > 0 }"
          :style="{ width: widthOf(limit) }"
        />
      </span>
      <span class="number">
        {{ limit.share === null ? 'Not measured' : formatPercent(limit.share) }}
        <span class="muted">of at most {{ formatPercent(limit.most) }}</span>
      </span>
      <span><AppBadge v-if="limit.breaches.length > 0" tone="negative">Over</AppBadge></span>
      <span v-if="limit.notice" class="notice small">{{ limit.notice }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: fit-content(45%) 1fr auto auto;
  gap: 9px 12px;
}

li {
  display: grid;
  grid-template-columns: subgrid;
  grid-column: 1 / -1;
  align-items: center;
}

.notice {
  grid-column: 1 / -1;
  color: var(--warning);
}

.track {
  background: var(--surface-hover);
  border-radius: 2px;
}

.bar {
  display: block;
  height: 10px;
  background: var(--series-1);
  border-radius: 2px;
}

.bar.over {
  background: var(--negative);
}
</style>

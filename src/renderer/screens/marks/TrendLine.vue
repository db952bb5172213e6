<script setup lang="ts">
import { computed } from 'vue';
import { formatDay, formatMoney } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { Trend } from '@domain/holdings/trend';
import { toneOf } from '@renderer/kit';

const [WIDTH, HEIGHT] = [64, 16];
/** The least part of a position's value that fills the height, so that a small move looks small. */
const LEAST_RANGE = 0.01;

const { trend, currency } = defineProps<{ trend: Trend; currency: Currency }>();

const points = computed(() => {
  const { gains, size } = trend;
  const known = gains.filter((gain) => gain !== null);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const range = Math.max(high - low, size * LEAST_RANGE) || 1;
  return gains.flatMap((gain, day) => {
    if (gain === null) return [];
    const rise = (gain - (low + high) / 2) / range;
    return [[(WIDTH * day) / (gains.length - 1), HEIGHT * (0.5 - rise)]];
  });
});
const end = computed(() => points.value[points.value.length - 1]);
const label = computed(
  () => `Gain since ${formatDay(trend.from)}: ${formatMoney(trend.gain, currency)}`,
);
</script>

<template>
  <svg :width="WIDTH" :height="HEIGHT" :class="toneOf(trend.gain)" role="img" :aria-label="label">
    <title>{{ label }}</title>
    <polyline :points="points.join(' ')" />
    <circle :cx="end[0]" :cy="end[1]" r="1.75" />
  </svg>
</template>

<style scoped>
svg {
  box-sizing: content-box;
  display: block;
  padding: 2px 0;
  overflow: visible;
  fill: currentcolor;
}

.neutral {
  color: var(--text-muted);
}

polyline {
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.25;
  stroke-linejoin: round;
}
</style>

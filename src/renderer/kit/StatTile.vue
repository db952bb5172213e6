<script setup lang="ts">
import type { Tone } from './tone';

const { tone = 'neutral' } = defineProps<{
  label: string;
  value: string;
  /** Shown small before the value, as a currency is. */
  unit?: string;
  note?: string;
  /** The colour of the note. */
  tone?: Tone;
}>();
</script>

<template>
  <dl class="stat" :data-tone="tone">
    <dt class="muted small">{{ label }}</dt>
    <dd class="value">
      <span v-if="unit" class="unit muted small">{{ `${unit} ` }}</span>
      <span>{{ value }}</span>
    </dd>
    <dd v-if="note || $slots.default" class="note small">
      <slot>{{ note }}</slot>
    </dd>
  </dl>
</template>

<style scoped>
.stat {
  padding: 10px 14px;
  background: var(--surface);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

.value {
  font-size: var(--text-title);
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  letter-spacing: -0.02em;
  white-space: nowrap;
}

.unit {
  font-weight: 500;
  letter-spacing: 0;
}

.note {
  color: var(--tone);
}
</style>

<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';

const { variant = 'plain', type = 'button' } = defineProps<{
  variant?: 'plain' | 'primary' | 'danger' | 'quiet';
  type?: 'button' | 'submit';
  icon?: Component;
  /** The name and tooltip of a button that shows only its icon. */
  label?: string;
  small?: boolean;
  busy?: boolean;
  disabled?: boolean;
}>();
</script>

<template>
  <button
    :type="type"
    class="button"
    :class="[variant, { compact: small, square: !$slots.default }]"
    :disabled="disabled || busy"
    :aria-label="label"
    :title="label"
  >
    <LoaderCircle v-if="busy" class="spinner" :size="15" aria-hidden="true" />
    <component :is="icon" v-else-if="icon" :size="15" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  --height: var(--control-height);
  display: inline-flex;
  flex: none;
  gap: 6px;
  align-items: center;
  justify-content: center;
  height: var(--height);
  padding: 0 12px;
  font-weight: 500;
  color: var(--text);
  white-space: nowrap;
  cursor: pointer;
  background: var(--surface);
  border: 1px solid color-mix(in srgb, var(--border-strong) 55%, var(--surface));
  border-radius: var(--radius);
}

.button:hover:enabled {
  background: var(--surface-hover);
}

.button:disabled {
  cursor: default;
  opacity: 0.5;
}

.primary,
.danger {
  --fill: var(--accent);
  color: var(--on-accent);
  background: var(--fill);
  border-color: transparent;
}

.danger {
  --fill: var(--negative);
}

.primary:hover:enabled,
.danger:hover:enabled {
  background: color-mix(in srgb, var(--fill) 86%, var(--text));
}

.quiet {
  color: var(--text-muted);
  background: none;
  border-color: transparent;
}

.compact {
  --height: 24px;
  padding: 0 8px;
  font-size: var(--text-small);
}

.square {
  width: var(--height);
  padding: 0;
}

.spinner {
  animation: spin 1s linear infinite;
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>

<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; text: string }>();
</script>

<template>
  <button type="button" class="choice">
    <span class="icon"><component :is="icon" :size="20" aria-hidden="true" /></span>
    <strong>{{ title }}</strong>
    <span class="muted">{{ text }}</span>
  </button>
</template>

<style scoped>
.choice {
  display: grid;
  gap: 4px;
  align-content: start;
  justify-items: start;
  padding: 16px;
  color: inherit;
  text-align: left;
  cursor: pointer;
  background: var(--surface);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

.choice:hover:enabled {
  border-color: var(--accent);
}

.choice:disabled {
  cursor: default;
  opacity: 0.6;
}

.icon {
  display: flex;
  margin-bottom: 8px;
  padding: 8px;
  color: var(--accent);
  background: var(--accent-soft);
  border-radius: var(--radius-large);
}

strong {
  font-size: var(--text-heading);
}
</style>

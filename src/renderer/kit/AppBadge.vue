<script setup lang="ts">
import type { Tone } from './tone';

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <span class="badge" :data-tone="tone"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  gap: 4px;
  align-items: center;
  padding: 1px 7px;
  font-size: 11.5px;
  font-weight: 500;
  line-height: 17px;
  color: var(--tone);
  white-space: nowrap;
  background: var(--tone-soft);
  border-radius: 10px;
}
</style>

<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { Tone } from './tone';

const ICONS = {
  neutral: Info,
  accent: Info,
  positive: CircleCheck,
  warning: TriangleAlert,
  negative: CircleAlert,
};

const { tone = 'accent' } = defineProps<{ tone?: Tone; title?: string }>();
</script>

<template>
  <div class="notice" :data-tone="tone" :role="tone === 'negative' ? 'alert' : undefined">
    <component :is="ICONS[tone]" class="icon" :size="16" aria-hidden="true" />
    <div class="grow">
      <p v-if="title">
        <strong>{{ title }}</strong>
      </p>
      <slot />
    </div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  gap: 10px;
  padding: 9px 12px;
  overflow-wrap: anywhere;
  background: var(--tone-soft);
  border-radius: var(--radius);
}

.icon {
  margin-top: 1px;
  color: var(--tone);
}
</style>

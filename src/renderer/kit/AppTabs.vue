<script setup lang="ts" generic="Value extends string">
import { useTemplateRef } from 'vue';
import AppBadge from './AppBadge.vue';

const { tabs } = defineProps<{
  label: string;
  tabs: readonly { value: Value; label: string; count?: number }[];
  /** A compact switch between views, as in a card's header. */
  segmented?: boolean;
}>();
const selected = defineModel<Value>({ required: true });
const list = useTemplateRef('list');

function step(from: number, by: number): void {
  const index = (from + by + tabs.length) % tabs.length;
  selected.value = tabs[index].value;
  list.value?.querySelectorAll('button')[index].focus();
}
</script>

<template>
  <div ref="list" role="tablist" :class="segmented ? 'segmented' : 'lined'" :aria-label="label">
    <button
      v-for="(tab, index) in tabs"
      :key="tab.value"
      type="button"
      role="tab"
      :aria-selected="tab.value === selected"
      :tabindex="tab.value === selected ? 0 : -1"
      @click="selected = tab.value"
      @keydown.left.exact.prevent="step(index, -1)"
      @keydown.right.exact.prevent="step(index, 1)"
    >
      {{ tab.label }}
      <AppBadge v-if="tab.count !== undefined">{{ tab.count }}</AppBadge>
    </button>
  </div>
</template>

<style scoped>
button {
  display: flex;
  gap: 6px;
  align-items: center;
  font-weight: 500;
  color: var(--text-muted);
  white-space: nowrap;
  cursor: pointer;
  background: none;
  border: 0;
  outline-offset: -2px;
}

button:hover,
button[aria-selected='true'] {
  color: var(--text);
}

.lined {
  display: flex;
  flex-wrap: wrap;
  box-shadow: inset 0 -1px var(--border);
}

.lined button {
  height: 34px;
  padding: 0 12px;
}

.lined [aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
}

.segmented {
  display: flex;
  width: fit-content;
  padding: 2px;
  background: var(--surface-hover);
  border-radius: var(--radius);
}

.segmented button {
  height: 26px;
  padding: 0 10px;
  border-radius: 4px;
}

.segmented [aria-selected='true'] {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border);
}
</style>

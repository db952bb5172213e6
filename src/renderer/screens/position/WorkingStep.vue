<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { ref } from 'vue';
import type { Step } from '@domain/holdings/step';

const {
  step,
  depth = 0,
  openAll,
} = defineProps<{ step: Step; depth?: number; openAll: boolean }>();

const WORDED: Record<string, string> = { sum: 'the sum of these', mean: 'the mean of these' };

// Open as far as L, P1, P2 and M.
const isOpen = ref(openAll || depth === 0 || step.symbol === 'charge');
</script>

<template>
  <li>
    <component
      :is="step.parts.length > 0 ? 'button' : 'div'"
      class="step"
      :class="{ top: depth === 0 }"
      :style="{ '--depth': depth }"
      :aria-expanded="step.parts.length > 0 ? isOpen : undefined"
      @click="isOpen = !isOpen"
    >
      <span class="name">
        <component
          :is="isOpen ? ChevronDown : ChevronRight"
          :class="{ unseen: step.parts.length === 0 }"
          :size="14"
          aria-hidden="true"
        />
        <span>
          {{ step.label }} <var v-if="step.symbol">{{ step.symbol }}</var>
        </span>
      </span>
      <span class="number">{{ step.text }}</span>
      <span class="how small muted">
        <span v-if="step.formula" class="formula"
          >= {{ WORDED[step.formula] ?? step.formula }}</span
        >
        {{ step.note }}
      </span>
    </component>
    <ul v-if="isOpen && step.parts.length > 0" class="plain-list">
      <WorkingStep
        v-for="(part, index) in step.parts"
        :key="`${index} ${part.symbol}`"
        :step="part"
        :depth="depth + 1"
        :open-all
      />
    </ul>
  </li>
</template>

<style scoped>
.step {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 150px minmax(0, 1fr);
  gap: 20px;
  align-items: start;
  width: 100%;
  padding: 5px 16px 5px 10px;
  color: inherit;
  text-align: left;
  overflow-wrap: anywhere;
  background: none;
  border: 0;
  border-bottom: 1px solid var(--border);
  outline-offset: -2px;
}

button.step {
  cursor: pointer;
}

button.step:hover {
  background: var(--surface-hover);
}

.top {
  font-weight: 600;
}

.name {
  display: flex;
  gap: 4px;
  padding-left: calc(var(--depth) * 16px);
}

svg {
  margin-top: 2px;
  color: var(--text-muted);
}

.unseen {
  visibility: hidden;
}

var {
  margin-left: 4px;
  font-style: normal;
  color: var(--accent);
  white-space: nowrap;
}

.how {
  padding-top: 1px;
  font-weight: 400;
}

.formula {
  display: block;
  color: var(--text);
}
</style>

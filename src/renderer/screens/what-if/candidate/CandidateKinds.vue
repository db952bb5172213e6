<script setup lang="ts">
import type { CandidateForm, CandidateKind } from '@main/what-if/candidate-forms';

defineProps<{ forms: Record<CandidateKind, CandidateForm> }>();
const emit = defineEmits<{ choose: [kind: CandidateKind] }>();
</script>

<template>
  <div class="kinds">
    <button
      v-for="({ label, help }, kind) in forms"
      :key="kind"
      type="button"
      @click="emit('choose', kind)"
    >
      <strong>{{ label }}</strong>
      <span class="muted small">{{ help }}</span>
    </button>
  </div>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 12px;
}

.kinds button {
  display: grid;
  gap: 4px;
  align-content: start;
  padding: 12px 14px;
  color: inherit;
  text-align: left;
  cursor: pointer;
  background: none;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
}

.kinds button:hover {
  background: var(--surface-hover);
}
</style>

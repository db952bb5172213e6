<script setup lang="ts">
import { computed } from 'vue';
import { formatPercent } from '@domain/basics/format';
import type { Progress } from '@main/jobs/job';
import AppButton from './AppButton.vue';

const { progress, label = 'Working' } = defineProps<{
  /** Null until the work has said how far it is. */
  progress: Progress | null;
  label?: string;
  /** Shown after the percentage, as the time left is. */
  note?: string;
  /** Listening to `cancel` adds the button. */
  onCancel?: () => void;
}>();

const caption = computed(() => progress?.label ?? label);
</script>

<template>
  <div class="progress">
    <div class="grow">
      <div class="row small">
        <span class="grow truncate">{{ caption }}…</span>
        <span v-if="progress" class="number muted">{{ formatPercent(progress.done, 0) }}</span>
        <span v-if="note" class="muted">{{ note }}</span>
      </div>
      <div
        class="track"
        role="progressbar"
        :aria-label="caption"
        :aria-valuenow="progress ? Math.round(progress.done * 100) : undefined"
      >
        <div v-if="progress" class="bar" :style="{ width: `${progress.done * 100}%` }" />
        <div v-else class="bar waiting" />
      </div>
    </div>
    <AppButton v-if="onCancel" small @click="onCancel()">Cancel</AppButton>
  </div>
</template>

<style scoped>
.progress {
  display: flex;
  gap: 12px;
  align-items: center;
}

.track {
  height: 5px;
  margin-top: 4px;
  overflow: hidden;
  background: var(--border);
  border-radius: 3px;
}

.bar {
  height: 100%;
  background: var(--accent);
  border-radius: inherit;
  transition: width 0.1s linear;
}

.waiting {
  width: 25%;
  animation: sweep 1.4s ease-in-out infinite;
}

@keyframes sweep {
  from {
    translate: -100%;
  }

  to {
    translate: 400%;
  }
}
</style>

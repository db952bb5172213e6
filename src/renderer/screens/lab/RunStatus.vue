<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount, formatNumber } from '@domain/basics/format';
import { AppButton, ProgressBar } from '@renderer/kit';
import { useLab } from './store';

/** Before this, too little is done to say how long the rest will take. */
const SECONDS_TO_JUDGE = 0.5;

const lab = useLab();

const showsProgress = computed(
  () => lab.running && (!lab.isQuick || !lab.last || lab.running.seconds > SECONDS_TO_JUDGE),
);

const timeLeft = computed(() => {
  const { progress, seconds = 0 } = lab.running ?? {};
  if (!progress?.done || seconds < SECONDS_TO_JUDGE) return undefined;
  const left = Math.max(Math.ceil((seconds * (1 - progress.done)) / progress.done), 1);
  const time =
    left < 90 ? formatCount(left, 'second') : formatCount(Math.round(left / 60), 'minute');
  return `about ${time} left`;
});

const lastRun = computed(() => lab.last && `Ran in ${formatNumber(lab.last.seconds, 2)} s`);
</script>

<template>
  <ProgressBar
    v-if="showsProgress"
    class="status"
    label="Simulating"
    :progress="lab.running?.progress ?? null"
    :note="timeLeft"
    @cancel="lab.cancel()"
  />
  <div v-else class="status row">
    <span class="muted small number">{{ lastRun }}</span>
    <AppButton variant="primary" :icon="Play" :disabled="!lab.isValid" @click="lab.run()">
      Run
    </AppButton>
  </div>
</template>

<style scoped>
.status {
  justify-content: end;
  width: 380px;
}
</style>

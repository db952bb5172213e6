<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '@domain/basics/format';
import { AppButton, AppNotice, AppTabs, EmptyState, ErrorList } from '@renderer/kit';
import StudyForm from './forms/StudyForm.vue';
import ResultSection from './results/ResultSection.vue';
import RunStatus from './RunStatus.vue';
import { useLab } from './store';
import TryBar from './TryBar.vue';

const lab = useLab();

const fieldErrors = computed(() => lab.errors.filter(({ field }) => field));
const otherErrors = computed(() => lab.errors.filter(({ field }) => !field));
const tabs = computed(
  () =>
    [
      { value: 'results', label: 'Results' },
      { value: 'inputs', label: 'Inputs', count: fieldErrors.value.length || undefined },
    ] as const,
);
const answer = computed(() => lab.last?.sections[0].blocks.find((block) => block.kind === 'text'));
</script>

<template>
  <div class="stack">
    <div class="bar">
      <div class="line">
        <AppTabs v-model="lab.tab" class="grow" label="The study" :tabs />
        <RunStatus />
      </div>
      <TryBar
        v-if="lab.tab === 'results' && lab.study?.study === 'cash-flow'"
        v-model="lab.study"
      />
    </div>
    <ErrorList :errors="otherErrors" />

    <template v-if="lab.tab === 'inputs'">
      <p class="answer" :class="{ muted: lab.isOutOfDate }" role="status">
        <strong v-if="lab.isOutOfDate && answer">Before the last change: </strong>{{ answer?.text }}
      </p>
      <StudyForm :errors="fieldErrors" />
    </template>
    <template v-else>
      <AppNotice
        v-if="fieldErrors.length > 0"
        tone="negative"
        :title="`${formatCount(fieldErrors.length, 'input')} must be corrected`"
      >
        {{ fieldErrors[0].cause }}
        <template #actions>
          <AppButton small @click="lab.tab = 'inputs'">Show the inputs</AppButton>
        </template>
      </AppNotice>
      <AppNotice v-if="lab.last && lab.isOutOfDate" tone="warning">
        These results are from before the last change.
      </AppNotice>
      <ResultSection
        v-for="(section, index) in lab.last?.sections"
        :key="section.title"
        :section
        :is-answer="index === 0"
      />
      <p v-if="lab.last && lab.study?.credit" class="muted small">{{ lab.study.credit }}</p>
      <EmptyState
        v-if="!lab.last && !lab.running && lab.errors.length === 0"
        title="Not run yet"
        text="Choose Run to see the answer."
      />
    </template>
  </div>
</template>

<style scoped>
/* It stays in view, so that a trigger can be dragged while any chart is watched. */
.bar {
  position: sticky;
  top: -4px;
  z-index: 2;
  margin: -4px -2px -8px;
  padding: 0 2px 8px;
  background: var(--background);
}

.line {
  display: flex;
  gap: var(--gap);
  align-items: center;
  min-height: 44px;
}

/* Room for two lines, so that the form holds still as the answer changes. */
.answer {
  min-height: 2.9em;
}
</style>

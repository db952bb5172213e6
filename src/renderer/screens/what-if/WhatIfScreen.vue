<script setup lang="ts">
import { reactive, ref } from 'vue';
import type { Dependence } from '@domain/portfolio/trial-set';
import type { SavedScenario } from '@main/what-if/saved';
import { AppTabs, DayField, ScreenPage } from '../../kit';
import { useValuationDay } from '../../shell';
import CandidateTab from './candidate/CandidateTab.vue';
import RiskTab from './risk/RiskTab.vue';
import CompareTab from './scenario/CompareTab.vue';
import { draftOf } from './scenario/draft';
import ScenarioTab from './scenario/ScenarioTab.vue';

const TABS = [
  { value: 'scenario', label: 'What if this happens?' },
  { value: 'compare', label: 'Compare scenarios' },
  { value: 'risk', label: 'How bad can it get?' },
  { value: 'candidate', label: 'Should I write or buy this?' },
] as const;

const valuation = useValuationDay();
const tab = ref<(typeof TABS)[number]['value']>('scenario');
const draft = reactive(draftOf());
const dependence = ref<Dependence>('together');

function open(scenario?: SavedScenario): void {
  if (scenario) Object.assign(draft, draftOf(scenario));
  tab.value = 'scenario';
}
</script>

<template>
  <ScreenPage
    title="What-if"
    subtitle="Try things on the book. Nothing here changes its facts or its NAVs."
  >
    <template #actions>
      <DayField v-model="valuation.day" label="Valuation day" hide-label stepper />
    </template>
    <AppTabs v-model="tab" label="Question" :tabs="TABS" />
    <KeepAlive>
      <ScenarioTab v-if="tab === 'scenario'" :model-value="draft" :date="valuation.day" />
      <CompareTab v-else-if="tab === 'compare'" :date="valuation.day" @open="open" />
      <RiskTab v-else-if="tab === 'risk'" v-model:dependence="dependence" :date="valuation.day" />
      <CandidateTab v-else v-model:dependence="dependence" :date="valuation.day" />
    </KeepAlive>
  </ScreenPage>
</template>

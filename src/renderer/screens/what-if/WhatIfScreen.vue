<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { SavedScenario } from '@main/what-if/saved';
import { AppTabs, DayField, ScreenPage } from '../../kit';
import { useQuery, useValuationDay } from '../../shell';
import CandidateTab from './candidate/CandidateTab.vue';
import type { RiskChoices } from './risk/options';
import RiskTab from './risk/RiskTab.vue';
import CompareTab from './scenario/CompareTab.vue';
import { draftOf } from './scenario/draft';
import ScenarioTab from './scenario/ScenarioTab.vue';
import StormTab from './storm/StormTab.vue';

const TABS = [
  { value: 'scenario', label: 'What if this happens?' },
  { value: 'compare', label: 'Compare scenarios' },
  { value: 'storm', label: 'What would a storm cost?' },
  { value: 'risk', label: 'How bad can it get?' },
  { value: 'candidate', label: 'Should I write or buy this?' },
] as const;

const valuation = useValuationDay();
const tab = ref<(typeof TABS)[number]['value']>('scenario');
const draft = reactive(draftOf());
const choices = reactive<RiskChoices>({
  horizon: '12m',
  renew: true,
  dependence: 'together',
});

const tables = useQuery('tables.list', () => ({}));
const industryTables = computed(() =>
  (tables.data ?? []).filter(({ industry }) => industry).map(({ name }) => name),
);
const tabs = computed(() =>
  TABS.filter(({ value }) => value !== 'storm' || industryTables.value.length > 0),
);

function open(scenario?: SavedScenario): void {
  if (scenario) Object.assign(draft, draftOf(scenario));
  tab.value = 'scenario';
}
</script>

<template>
  <ScreenPage
    title="What-if"
    subtitle="Try things on the book. Nothing here changes it until you book a deal."
  >
    <template #actions>
      <DayField v-model="valuation.day" label="Valuation day" hide-label stepper />
    </template>
    <AppTabs v-model="tab" label="Question" :tabs />
    <KeepAlive>
      <ScenarioTab v-if="tab === 'scenario'" :model-value="draft" :date="valuation.day" />
      <CompareTab v-else-if="tab === 'compare'" :date="valuation.day" @open="open" />
      <StormTab
        v-else-if="tab === 'storm' && industryTables.length > 0"
        :date="valuation.day"
        :tables="industryTables"
      />
      <RiskTab v-else-if="tab === 'risk'" :model-value="choices" :date="valuation.day" />
      <CandidateTab v-else :model-value="choices" :date="valuation.day" />
    </KeepAlive>
  </ScreenPage>
</template>

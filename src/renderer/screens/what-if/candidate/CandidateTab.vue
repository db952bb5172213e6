<script setup lang="ts">
import { Download, Plus } from '@lucide/vue';
import { computed, reactive, ref, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import type { CandidateKind } from '@main/what-if/candidate-forms';
import type { NamedCandidate } from '@main/what-if/candidates';
import { AppButton, AppCard, AppDialog, CheckField, QueryView } from '../../../kit';
import { saveAs, useQuery } from '../../../shell';
import DependenceSwitch from '../risk/DependenceSwitch.vue';
import HorizonSwitch from '../risk/HorizonSwitch.vue';
import type { RiskChoices } from '../risk/options';
import CandidateDialog from './CandidateDialog.vue';
import CandidateKinds from './CandidateKinds.vue';
import DealSheetView from './DealSheetView.vue';
import LabCard from './LabCard.vue';
import { useCandidates } from './use-candidates';

const { date } = defineProps<{ date: Day }>();
const choices = defineModel<RiskChoices>({ required: true });

const forms = useQuery('risk.candidateForms', () => ({}));
const candidates = useCandidates();
const hidden = reactive(new Set<string>());
const editing = shallowRef<{ kind: CandidateKind; from?: NamedCandidate }>();
const opened = ref('');
const isChoosing = ref(false);

const request = computed(() => ({
  date,
  ...choices.value,
  candidates: candidates.all.filter(({ name }) => !hidden.has(name)),
}));
const sheet = useQuery('deals.sheet', () =>
  request.value.candidates.length > 0 ? request.value : null,
);

function start(kind: CandidateKind): void {
  isChoosing.value = false;
  editing.value = { kind };
}

function show(tried: NamedCandidate): void {
  candidates.add(tried);
  hidden.delete(tried.name);
  opened.value = tried.name;
}

async function exportAs(type: 'pdf' | 'xlsx'): Promise<void> {
  const suggested = { name: `Deal sheet ${date}`, type };
  await saveAs(suggested, 'deals.export', (file) => ({ ...request.value, file }));
}
</script>

<template>
  <div class="stack">
    <template v-if="candidates.all.length > 0">
      <div class="row">
        <HorizonSwitch :model-value="choices" />
        <span class="grow" />
        <AppButton :icon="Plus" @click="isChoosing = true">Try another deal…</AppButton>
        <AppButton :icon="Download" :disabled="!sheet.data" @click="exportAs('pdf')"
          >PDF…</AppButton
        >
        <AppButton :icon="Download" :disabled="!sheet.data" @click="exportAs('xlsx')"
          >Excel…</AppButton
        >
      </div>
      <div class="row chosen" role="group" aria-label="Deals to compare">
        <CheckField
          v-for="{ name } in candidates.all"
          :key="name"
          :label="name"
          :model-value="!hidden.has(name)"
          @update:model-value="$event ? hidden.delete(name) : hidden.add(name)"
        />
      </div>
      <QueryView v-slot="{ data }" :query="sheet" label="Pricing the deals">
        <DealSheetView
          v-model:opened="opened"
          :sheet="data"
          :candidates
          @edit="(from) => (editing = { kind: from.kind, from })"
        >
          <DependenceSwitch
            v-if="data.deals.some(({ risk }) => risk.assumesLinks)"
            v-model="choices.dependence"
          />
        </DealSheetView>
      </QueryView>
    </template>
    <AppCard
      v-else
      title="Try a deal"
      subtitle="See its price, the cash that it needs, and what it would do to the fund’s return and tail."
    >
      <CandidateKinds v-if="forms.data" :forms="forms.data" @choose="start" />
    </AppCard>
    <AppDialog
      v-if="isChoosing && forms.data"
      title="Try another deal"
      :width="700"
      @close="isChoosing = false"
    >
      <CandidateKinds :forms="forms.data" @choose="start" />
    </AppDialog>
    <LabCard :date />
    <CandidateDialog
      v-if="editing && forms.data"
      v-bind="editing"
      :form="forms.data[editing.kind]"
      :date
      :taken="candidates.all.map(({ name }) => name)"
      @tried="show"
      @close="editing = undefined"
    />
  </div>
</template>

<style scoped>
.chosen {
  gap: 8px 20px;
}
</style>

<script setup lang="ts">
import { Download, Plus, Upload } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import type { Plan } from '@domain/what-if/plan';
import type { CandidateKind } from '@main/what-if/candidate-forms';
import type { NamedCandidate } from '@main/what-if/candidate-rows';
import { AppButton, AppCard, AppDialog, AppNotice, QueryView } from '../../../kit';
import { saveAs, useQuery } from '../../../shell';
import ReceivesFiles from '../../cash/ReceivesFiles.vue';
import AssumptionList from '../risk/AssumptionList.vue';
import DependenceSwitch from '../risk/DependenceSwitch.vue';
import HorizonSwitch from '../risk/HorizonSwitch.vue';
import type { RiskChoices } from '../risk/options';
import CandidateDialog from './CandidateDialog.vue';
import CandidateKinds from './CandidateKinds.vue';
import LabCard from './LabCard.vue';
import OpenedDeal from './OpenedDeal.vue';
import PlanTable from './PlanTable.vue';
import PlanView from './PlanView.vue';
import { useCandidates } from './use-candidates';
import { usePlan } from './use-plan';

const { date } = defineProps<{ date: Day }>();
const choices = defineModel<RiskChoices>({ required: true });

const forms = useQuery('risk.candidateForms', () => ({}));
const candidates = useCandidates();
const offers = computed(() => ({ date, ...choices.value, candidates: candidates.all }));
const inHand = usePlan(() => offers.value);
const editing = shallowRef<{ kind: CandidateKind; from?: NamedCandidate }>();
const opened = ref<string>();
const isChoosing = ref(false);

function start(kind: CandidateKind): void {
  isChoosing.value = false;
  editing.value = { kind };
}

function edit(name: string): void {
  const [from] = candidates.named([name]);
  opened.value = undefined;
  editing.value = { kind: from.kind, from };
}

function show(tried: NamedCandidate): void {
  candidates.add(tried);
  inHand.reset(tried.name);
}

function shownIn({ lines }: Plan): string | undefined {
  return lines.find(({ id }) => lines.length === 1 || id === opened.value)?.id;
}

async function exportAs(type: 'pdf' | 'xlsx'): Promise<void> {
  const name = inHand.name || undefined;
  const suggested = { name: `${name ?? 'Deal sheet'} ${date}`, type };
  await saveAs(suggested, 'plans.export', (file) => ({ ...inHand.request, name, file }));
}
</script>

<template>
  <div class="stack">
    <ReceivesFiles v-slot="{ choose }" kind="candidates">
      <template v-if="candidates.all.length > 0">
        <div class="row">
          <HorizonSwitch :model-value="choices" />
          <span class="grow" />
          <AppButton :icon="Upload" @click="choose">Import…</AppButton>
          <AppButton :icon="Plus" @click="isChoosing = true">Add a deal…</AppButton>
          <AppButton :icon="Download" :disabled="!inHand.priced.data" @click="exportAs('pdf')">
            PDF…
          </AppButton>
          <AppButton :icon="Download" :disabled="!inHand.priced.data" @click="exportAs('xlsx')">
            Excel…
          </AppButton>
        </div>
        <QueryView v-slot="{ data: plan }" :query="inHand.priced" label="Pricing the deals">
          <AppNotice v-for="{ name, errors } in plan.refused" :key="name" tone="warning">
            <div class="row">
              <p class="grow">“{{ name }}” cannot be priced on this day. {{ errors[0].cause }}</p>
              <AppButton @click="edit(name)">Change its terms</AppButton>
              <AppButton @click="candidates.remove([name])">Remove it</AppButton>
            </div>
          </AppNotice>
          <PlanView
            v-if="plan.lines.length > 1"
            :plan
            :in-hand
            :candidates
            :offers
            @open="opened = $event"
          />
          <PlanTable v-else-if="plan.lines.length === 1" :plan :in-hand />
          <OpenedDeal
            v-if="shownIn(plan)"
            :name="shownIn(plan) ?? ''"
            :plan
            :in-hand
            :candidates
            @edit="edit"
            @close="opened = undefined"
          />
          <AppCard title="What is modelled, and what is assumed">
            <div class="stack">
              <AssumptionList :assumptions="plan.assumptions" />
              <DependenceSwitch
                v-if="plan.together.risk.assumesLinks"
                v-model="choices.dependence"
              />
            </div>
          </AppCard>
        </QueryView>
      </template>
      <AppCard
        v-else-if="candidates.isLoaded"
        title="Try a deal, or plan a renewal"
        subtitle="See each deal’s price, the cash that it needs, and what it would do to the fund’s return and tail."
      >
        <div class="stack">
          <div class="row">
            <AppButton variant="primary" :icon="Upload" @click="choose"
              >Import a broker’s list…</AppButton
            >
            <span class="muted"
              >or drop it here. Nothing is booked until you say so. Or type in one deal:</span
            >
          </div>
          <CandidateKinds v-if="forms.data" :forms="forms.data" @choose="start" />
        </div>
      </AppCard>
      <LabCard :date />
    </ReceivesFiles>
    <AppDialog
      v-if="isChoosing && forms.data"
      title="Add a deal"
      :width="700"
      @close="isChoosing = false"
    >
      <CandidateKinds :forms="forms.data" @choose="start" />
    </AppDialog>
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

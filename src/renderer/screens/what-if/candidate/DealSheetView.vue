<script setup lang="ts">
import { Pencil, Save, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { DealSheet } from '@domain/what-if/deal-sheet';
import type { NamedCandidate } from '@main/what-if/candidates';
import { AppButton, AppCard, AppNotice, AppTabs } from '../../../kit';
import AssumptionList from '../risk/AssumptionList.vue';
import CandidateAnswer from './CandidateAnswer.vue';
import DealDetail from './DealDetail.vue';
import DealLines from './DealLines.vue';
import type { useCandidates } from './use-candidates';

const { sheet, candidates } = defineProps<{
  sheet: DealSheet;
  candidates: ReturnType<typeof useCandidates>;
}>();
const emit = defineEmits<{ edit: [candidate: NamedCandidate] }>();
/** The name of the deal whose details are shown. */
const opened = defineModel<string>('opened', { required: true });

const effects = computed(() => [...sheet.deals, ...(sheet.together ? [sheet.together] : [])]);
const effect = computed(
  () => effects.value.find(({ name }) => name === opened.value) ?? effects.value.at(0),
);
const deal = computed(() => sheet.deals.find((each) => each === effect.value));
const candidate = computed(() => deal.value && named(deal.value.name));

function named(name: string): NamedCandidate | undefined {
  return candidates.all.find((each) => each.name === name);
}

function act(name: string, action: (candidate: NamedCandidate) => unknown): void {
  const found = named(name);
  if (found) action(found);
}
</script>

<template>
  <AppNotice v-for="{ name, errors } in sheet.refused" :key="name" tone="warning">
    <div class="row">
      <p class="grow">“{{ name }}” cannot be priced on this day. {{ errors[0].cause }}</p>
      <AppButton @click="act(name, (found) => emit('edit', found))">Change its terms</AppButton>
      <AppButton @click="act(name, candidates.remove)">Remove it</AppButton>
    </div>
  </AppNotice>
  <template v-if="effect">
    <DealLines v-if="sheet.together" :sheet :names="effects.map(({ name }) => name)" />
    <div class="row">
      <AppTabs
        v-if="sheet.together"
        :model-value="effect.name"
        label="Deal"
        :tabs="effects.map(({ name }) => ({ value: name, label: name }))"
        segmented
        @update:model-value="opened = $event"
      />
      <h2 v-else>{{ effect.name }}</h2>
      <span class="grow" />
      <template v-if="candidate && deal">
        <AppButton :icon="Trash2" label="Remove this deal" @click="candidates.remove(candidate)" />
        <AppButton :icon="Pencil" @click="emit('edit', candidate)">Change the terms</AppButton>
        <AppButton
          v-if="candidates.isDraft(candidate.name)"
          :icon="Save"
          @click="candidates.save(candidate)"
        >
          Save
        </AppButton>
        <AppButton
          v-if="deal.marks"
          variant="primary"
          @click="candidates.book(candidate, sheet.book.date)"
        >
          Book it
        </AppButton>
      </template>
    </div>
    <DealDetail :sheet :effect :deal>
      <slot />
      <DealLines v-if="!sheet.together" :sheet :names="[effect.name]" />
    </DealDetail>
    <CandidateAnswer :risk="sheet.book" :candidate="effect.risk" :horizon="sheet.horizon" />
    <AppCard title="What is modelled, and what is assumed, in the rest of the book">
      <AssumptionList :assumptions="sheet.book.assumptions" />
    </AppCard>
  </template>
</template>

<script setup lang="ts">
// Several candidates: their lines, the limits on them, the frontier and the plans that are saved.
import { Save } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Plan } from '@domain/what-if/plan';
import { AppButton, AppNotice } from '../../../kit';
import { type CallInput, useAction, useQuery } from '../../../shell';
import AnswerLead from '../AnswerLead.vue';
import SaveAsDialog from '../SaveAsDialog.vue';
import BookPlanDialog from './BookPlanDialog.vue';
import FrontierCard from './FrontierCard.vue';
import LimitsCard from './LimitsCard.vue';
import PlanTable from './PlanTable.vue';
import SavedPlans from './SavedPlans.vue';
import SearchBar from './SearchBar.vue';
import type { Candidates } from './use-candidates';
import type { PlanInHand } from './use-plan';

const { plan, inHand, candidates, offers } = defineProps<{
  plan: Plan;
  inHand: PlanInHand;
  candidates: Candidates;
  offers: CallInput<'plans.compare'>;
}>();
const emit = defineEmits<{ open: [name: string] }>();

const saved = useQuery('plans.compare', () => offers);
const plans = computed(() => saved.data?.plans ?? []);
const save = useAction('plans.save');
const dialog = ref<'save' | 'book'>();

const cautions = computed(() => [...plan.together.cautions, ...plan.book.cautions]);
const isSettled = computed(() => !inHand.priced.loading && !inHand.search.busy);
const hasLines = computed(() => plan.lines.some(({ share }) => Number(share) > 0));
const unticked = computed(() => plan.lines.flatMap(({ id, isTicked }) => (isTicked ? [] : id)));
const toSave = computed(() => {
  const ticked = plan.lines.filter(({ isTicked }) => isTicked);
  return {
    ...inHand.typed,
    shares: Object.fromEntries(ticked.map(({ id, share }) => [id, share])),
  };
});

/** A plan is no use without its candidates, so those that were typed are saved with it. */
async function keep(name: string): Promise<void> {
  inHand.rename(name);
  await candidates.save();
  await saved.reload();
}
</script>

<template>
  <SearchBar :plan :in-hand>
    <AppButton :icon="Save" :disabled="!isSettled" @click="dialog = 'save'"
      >Save the plan…</AppButton
    >
    <AppButton :disabled="!isSettled || !hasLines" @click="dialog = 'book'"
      >Book the plan…</AppButton
    >
  </SearchBar>
  <AnswerLead :summary="plan.summary" />
  <PlanTable :plan :in-hand @open="emit('open', $event)">
    <AppButton v-if="unticked.length > 0" small @click="candidates.remove(unticked)">
      Remove the unticked
    </AppButton>
    <span class="muted small"
      >At the fund’s share, in {{ plan.book.currency }}. Choose a row for more.</span
    >
  </PlanTable>
  <AppNotice v-if="cautions.length > 0" tone="warning">
    <p v-for="caution in cautions" :key="caution">{{ caution }}</p>
  </AppNotice>
  <div class="columns">
    <LimitsCard :plan />
    <FrontierCard :plan :in-hand :saved="plans" />
  </div>
  <SavedPlans
    v-if="saved.data && plans.length > 0"
    :plans
    :columns="saved.data.columns"
    :currency="plan.book.currency"
    :in-hand
    @changed="saved.reload()"
  />
  <SaveAsDialog
    v-if="dialog === 'save'"
    what="plan"
    :body="toSave"
    :action="save"
    :name="inHand.name"
    :taken="plans.map(({ name }) => name)"
    @saved="keep"
    @close="dialog = undefined"
  />
  <BookPlanDialog v-if="dialog === 'book'" :plan :candidates @close="dialog = undefined" />
</template>

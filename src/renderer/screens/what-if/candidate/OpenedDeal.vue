<script setup lang="ts">
// A lone candidate is shown on the page, and one of several in a dialog.
import { computed } from 'vue';
import type { Plan } from '@domain/what-if/plan';
import { AppDialog, QueryView } from '../../../kit';
import { useQuery } from '../../../shell';
import DealActions from './DealActions.vue';
import DealDetail from './DealDetail.vue';
import type { Candidates } from './use-candidates';
import type { PlanInHand } from './use-plan';

const { name, plan, inHand } = defineProps<{
  name: string;
  plan: Plan;
  inHand: PlanInHand;
  candidates: Candidates;
}>();
const emit = defineEmits<{ edit: [name: string]; close: [] }>();

const details = useQuery('plans.details', () => ({ ...inHand.request, names: [name] }));
const deal = computed(() => details.data?.find((each) => each.name === name));
const date = computed(() => plan.book.date);
</script>

<template>
  <AppDialog v-if="plan.lines.length > 1" :title="name" :width="1140" @close="emit('close')">
    <QueryView :query="details" label="Pricing the deal">
      <DealDetail v-if="deal" :plan :deal />
    </QueryView>
    <template #actions>
      <DealActions v-if="deal" :deal :date :candidates @edit="emit('edit', $event)" />
    </template>
  </AppDialog>
  <QueryView v-else :query="details" label="Pricing the deal">
    <template v-if="deal">
      <div class="row">
        <h2 class="grow">{{ name }}</h2>
        <DealActions :deal :date :candidates @edit="emit('edit', $event)" />
      </div>
      <DealDetail :plan :deal />
    </template>
  </QueryView>
</template>

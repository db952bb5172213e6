<script setup lang="ts">
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { AppCard, QueryView } from '@renderer/kit';
import { useBook, useQuery } from '@renderer/shell';
import WorkingStep from '../position/WorkingStep.vue';
import StruckNavField from '../strike/StruckNavField.vue';

const { investor } = defineProps<{ investor: string; lastStruck: Day }>();

const { currency } = useBook();
const upTo = ref<Day>();
const netting = useQuery('investors.feeCredits', () => ({ investor, upTo: upTo.value }));
</script>

<template>
  <AppCard
    title="One performance fee over all pools"
    :subtitle="`In ${currency}. Open a line for its working.`"
    flush
  >
    <template #actions>
      <StruckNavField
        :model-value="upTo ?? lastStruck"
        prefix="After"
        @update:model-value="upTo = $event"
      />
    </template>
    <QueryView v-slot="{ data }" :query="netting">
      <ul class="plain-list">
        <WorkingStep
          v-for="step in [...data.credits, ...data.refunds.toReversed()]"
          :key="step.label"
          :step
          :open-all="false"
        />
      </ul>
      <p v-if="data.credits.length + data.refunds.length === 0" class="none muted">
        The investor had no fee credit or refund by this NAV.
      </p>
    </QueryView>
  </AppCard>
</template>

<style scoped>
.none {
  padding: var(--gap);
}
</style>

<script setup lang="ts">
import { Sparkles } from '@lucide/vue';
import { computed } from 'vue';
import { formatCompact } from '@domain/basics/format';
import type { Plan } from '@domain/what-if/plan';
import { AppButton, AppForm, ProgressBar, TextField } from '../../../kit';
import type { PlanInHand } from './use-plan';

const { plan, inHand } = defineProps<{ plan: Plan; inHand: PlanInHand }>();
const { typed, search, caps } = inHand;

const errors = computed(() => (caps.errors.length > 0 ? caps.errors : search.errors));
</script>

<template>
  <AppForm :errors @submit="inHand.findBest()">
    <div class="bar">
      <TextField
        v-model="typed.tvar100"
        name="tvar100"
        label="Most TVaR 1 in 100"
        placeholder="No limit"
        hint="Such as 60m, or 25%."
        numeric
      />
      <TextField
        v-model="typed.cash"
        name="cash"
        label="Most cash"
        placeholder="No limit"
        :hint="`${plan.book.currency} ${formatCompact(plan.freeCash)} is free.`"
        numeric
      />
      <TextField
        v-if="plan.together.limits.length > 0"
        v-model="typed.headroom"
        name="headroom"
        label="Headroom"
        hint="In the fund’s limits."
        suffix="%"
        numeric
      />
      <div class="row actions">
        <ProgressBar
          v-if="search.busy"
          class="grow"
          label="Choosing the lines"
          :progress="search.progress"
          @cancel="search.cancel"
        />
        <template v-else>
          <AppButton type="submit" variant="primary" :icon="Sparkles"
            >Find the best lines</AppButton
          >
          <span class="grow" />
          <slot />
        </template>
      </div>
    </div>
  </AppForm>
</template>

<style scoped>
.bar {
  display: flex;
  gap: var(--gap);
  align-items: start;
}

.bar > .field {
  flex: 0 1 180px;
}

/* In line with the boxes, under their labels. */
.actions {
  flex: 1 0 460px;
  margin-top: 20px;
}
</style>

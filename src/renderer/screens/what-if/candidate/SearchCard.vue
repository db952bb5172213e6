<script setup lang="ts">
import { Sparkles } from '@lucide/vue';
import { computed } from 'vue';
import { formatCompact, formatNumber } from '@domain/basics/format';
import type { Constraint, Plan } from '@domain/what-if/plan';
import {
  AppBadge,
  AppButton,
  AppCard,
  AppForm,
  ProgressBar,
  TextField,
  type Tone,
} from '../../../kit';
import type { PlanInHand } from './use-plan';

const TONES: Record<Constraint['status'], Tone> = {
  Within: 'neutral',
  Binds: 'accent',
  Over: 'negative',
};

const { plan, inHand } = defineProps<{ plan: Plan; inHand: PlanInHand }>();
const { typed, search, caps } = inHand;

const errors = computed(() => (caps.errors.length > 0 ? caps.errors : search.errors));
</script>

<template>
  <AppCard
    title="Limits"
    :subtitle="`Each is an amount in ${plan.book.currency}, such as 60m, or a percentage of ${plan.book.base.label}.`"
  >
    <div class="stack">
      <AppForm :errors @submit="inHand.findBest()">
        <div class="columns">
          <TextField
            v-model="typed.tvar100"
            name="tvar100"
            label="Most TVaR 1 in 100"
            placeholder="No limit"
            hint="Of the planned book’s claims."
            numeric
          />
          <TextField
            v-model="typed.cash"
            name="cash"
            label="Most cash"
            placeholder="No limit"
            :hint="`The fund’s free cash is ${formatCompact(plan.freeCash)}.`"
            numeric
          />
        </div>
        <ProgressBar
          v-if="search.busy"
          label="Choosing the lines"
          :progress="search.progress"
          @cancel="search.cancel"
        />
        <div v-else class="row">
          <AppButton type="submit" variant="primary" :icon="Sparkles"
            >Find the best lines</AppButton
          >
          <span class="grow muted small"
            >The most expected gain from the deals that are ticked.</span
          >
        </div>
      </AppForm>
      <table v-if="plan.constraints.length > 0" class="plain-table" aria-label="Limits of the plan">
        <thead>
          <tr>
            <td />
            <th scope="col" class="number">Used</th>
            <th scope="col" class="number">At most</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ label, used, most, status } in plan.constraints" :key="label">
            <th scope="row">{{ label }}</th>
            <td class="number">{{ formatNumber(used, 0) }}</td>
            <td class="number">{{ formatNumber(most, 0) }}</td>
            <td class="number">
              <AppBadge :tone="TONES[status]">{{ status }}</AppBadge>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </AppCard>
</template>

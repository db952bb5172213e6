<script setup lang="ts">
import { formatNumber } from '@domain/basics/format';
import type { Constraint, Plan } from '@domain/what-if/plan';
import { AppBadge, AppCard, type Tone } from '../../../kit';

const TONES: Record<Constraint['status'], Tone> = {
  Within: 'neutral',
  Binds: 'accent',
  Over: 'negative',
};

defineProps<{ plan: Plan }>();
</script>

<template>
  <AppCard
    title="Limits"
    :subtitle="`In ${plan.book.currency}. The fund’s own limits are on the day that each is most used.`"
  >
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
    <p v-else class="muted">The plan has none, and neither has the fund.</p>
  </AppCard>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCompact, formatPeril } from '@domain/basics/format';
import type { RiskAmount, LossFigures } from '@domain/portfolio/figures';
import type { RiskReport } from '@domain/portfolio/report';
import { AppCard, AppTabs } from '../../../kit';
import { percentText } from '../figures';
import { MEASURES, TAIL_NAMES } from './measures';

const VIEWS = [
  { value: 'claims', label: 'Claims' },
  { value: 'afterIncome', label: 'After income' },
] as const;
const NAMES = ['mean', ...TAIL_NAMES] as const;

const { risk } = defineProps<{ risk: RiskReport }>();
const view = ref<(typeof VIEWS)[number]['value']>('claims');

const rows = computed((): { label: string; figures: LossFigures; isError?: boolean }[] => {
  const isClaims = view.value === 'claims';
  const error = isClaims && risk.samplingError;
  return [
    { label: 'The fund', figures: risk[view.value] },
    ...(error ? [{ label: 'Its sampling error', figures: error, isError: true }] : []),
    ...risk.perilsAlone.map((alone) => ({
      label: `${formatPeril(alone.peril)} alone`,
      figures: alone[view.value],
    })),
  ];
});

const subtitle = computed(() => {
  const what =
    view.value === 'claims'
      ? 'Claims and lost principal, less recoveries.'
      : 'The fall in value after premium and spread. Below 0 it is a gain.';
  return `${what} In ${risk.currency}, and as a share of ${risk.base.label}. The perils’ tails do not add up.`;
});

function amountText({ amount }: RiskAmount, isError = false): string {
  return `${isError ? '±' : ''}${formatCompact(amount, isError ? 2 : 3)}`;
}
</script>

<template>
  <AppCard title="The fund, and each peril standing alone" :subtitle>
    <template #actions><AppTabs v-model="view" label="Figures" :tabs="VIEWS" segmented /></template>
    <table class="plain-table">
      <thead>
        <tr>
          <td />
          <th v-for="name in NAMES" :key="name" scope="col" class="number">
            {{ name === 'mean' ? 'Mean' : MEASURES[name].label }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, figures, isError } in rows" :key="label" :class="{ muted: isError }">
          <th scope="row">{{ label }}</th>
          <td v-for="name in NAMES" :key="name" class="number">
            {{ amountText(figures[name], isError) }}
            <span class="share muted">{{ percentText(figures[name].share) }}</span>
          </td>
        </tr>
      </tbody>
    </table>
  </AppCard>
</template>

<style scoped>
.share {
  display: inline-block;
  min-width: 7.5ch;
}
</style>

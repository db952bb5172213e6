<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber, formatPercent } from '@domain/basics/format';
import type { CandidateRisk, RiskReport } from '@domain/portfolio/report';
import { AppCard } from '../../../kit';
import { percentText, signed, toneOfGain } from '../figures';
import ExceedanceChart from '../risk/ExceedanceChart.vue';
import { MEASURES } from '../risk/measures';

const GAINS = ['income', 'expectedGain'];

const { risk, candidate } = defineProps<{
  risk: RiskReport;
  candidate: CandidateRisk;
  horizon: string;
}>();

const rows = computed(() => {
  const [before, after, change] = [risk, candidate, candidate.change].map((side) => ({
    ...side,
    ...side.afterIncome,
  }));
  const amounts = (Object.keys(MEASURES) as (keyof typeof MEASURES)[]).map((name) => {
    const { amount } = change[name];
    return {
      ...MEASURES[name],
      sides: [before, after].map(
        (side) => percentText(side[name].share) || formatNumber(side[name].amount, 0),
      ),
      change: signed(formatNumber(amount, 0)),
      tone: toneOfGain(Number(amount) * (GAINS.includes(name) ? 1 : -1)),
    };
  });
  const chance = {
    label: 'Chance of losing',
    hint: undefined,
    sides: [risk, candidate].map((side) => formatPercent(side.chanceOfLoss)),
    change: `${signed(formatNumber(candidate.change.chanceOfLoss * 100, 2))} points`,
    tone: toneOfGain(-candidate.change.chanceOfLoss),
  };
  return [...amounts, chance];
});

const lines = computed(() => [
  { name: 'Without it', figures: risk.curve.map(({ fall }) => fall) },
  { name: 'With it', figures: candidate.curve.map(({ fall }) => fall), dashed: true },
]);
</script>

<template>
  <div class="columns">
    <AppCard
      title="Return and tail"
      :subtitle="`${horizon} The tail is after income, and percentages are of ${risk.base.label}.`"
    >
      <table class="plain-table">
        <thead>
          <tr>
            <td />
            <th scope="col" class="number">Without it</th>
            <th scope="col" class="number">With it</th>
            <th scope="col" class="number">Change ({{ risk.currency }})</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ label, hint, sides, change, tone } in rows" :key="label">
            <th scope="row" :title="hint">{{ label }}</th>
            <td v-for="(side, index) in sides" :key="index" class="number">{{ side }}</td>
            <td class="number" :class="tone">{{ change }}</td>
          </tr>
        </tbody>
      </table>
    </AppCard>
    <AppCard title="Exceedance curve" subtitle="The fall in value, after premium. Lower is safer.">
      <ExceedanceChart :risk :lines />
    </AppCard>
  </div>
</template>

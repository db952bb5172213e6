<script setup lang="ts">
import { computed } from 'vue';
import { formatCompact, formatDay, formatNumber, formatPercent } from '@domain/basics/format';
import type { AmountName, RiskAmount } from '@domain/portfolio/figures';
import type { RiskReport } from '@domain/portfolio/report';
import { AppCard, StatTile } from '../../../kit';
import AnswerLead from '../AnswerLead.vue';
import AssumptionList from './AssumptionList.vue';
import ContributionsCard from './ContributionsCard.vue';
import ExceedanceChart from './ExceedanceChart.vue';
import { MEASURES, TAIL_NAMES } from './measures';
import PathCard from './PathCard.vue';
import TailCard from './TailCard.vue';

const { risk } = defineProps<{ risk: RiskReport }>();

const money = (amount: string): string => `${risk.currency} ${formatCompact(amount, 3)}`;

function tileOf(name: AmountName, { amount, share }: RiskAmount = risk[name], what = '') {
  const { label, hint } = MEASURES[name];
  const value = share === null ? money(amount) : formatPercent(share);
  const note = [share !== null && money(amount), what].filter(Boolean).join(' ');
  return { label, value, title: hint, note };
}

/** Over 12 months the tail is of claims, as on a factsheet. */
const tiles = computed(() => [
  tileOf('expectedLoss'),
  tileOf('expectedGain'),
  ...TAIL_NAMES.map((name) =>
    risk.until
      ? tileOf(name, risk.claims[name], 'of claims')
      : tileOf(name, risk[name], 'after income'),
  ),
]);

const period = computed(() =>
  risk.until
    ? `The chances are for the 12 months to ${formatDay(risk.until)}.`
    : 'The chances run to the end of every position, and are not yearly.',
);

const lines = computed(() => [
  { name: 'Fall in value, after premium', figures: risk.curve.map(({ fall }) => fall) },
  { name: 'Claims', figures: risk.curve.map(({ claims }) => claims), dashed: true },
]);

const origin = computed(
  () =>
    `Of the expected loss, ${money(risk.modelledLoss)} is on loss tables and ${money(risk.assumedLoss)} is not. ` +
    `The mean claim over ${formatNumber(risk.trials, 0)} trials is ${money(risk.simulatedLoss)}.`,
);
</script>

<template>
  <AnswerLead :summary="risk.summary" :cautions="risk.cautions" />
  <slot />
  <div class="columns">
    <StatTile v-for="tile in tiles" :key="tile.label" v-bind="tile" />
  </div>
  <TailCard :risk />
  <div class="columns">
    <AppCard
      title="Exceedance curve"
      :subtitle="`As a share of ${risk.base.label}, ${money(risk.base.amount)}. ${period}`"
    >
      <ExceedanceChart :risk :lines />
    </AppCard>
    <PathCard :date="risk.date" :renew="risk.renew" />
  </div>
  <AppCard title="What is modelled, and what is assumed" :subtitle="origin">
    <AssumptionList :assumptions="risk.assumptions" />
  </AppCard>
  <ContributionsCard :risk />
</template>

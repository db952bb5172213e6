<script setup lang="ts">
import { computed } from 'vue';
import { formatCompact, formatNumber, formatPercent } from '@domain/basics/format';
import type { AmountName } from '@domain/portfolio/figures';
import type { RiskReport } from '@domain/portfolio/report';
import { AppCard, StatTile } from '../../../kit';
import AnswerLead from '../AnswerLead.vue';
import AssumptionList from './AssumptionList.vue';
import ContributionsCard from './ContributionsCard.vue';
import ExceedanceChart from './ExceedanceChart.vue';
import { MEASURES, TAIL_NAMES } from './measures';
import PathCard from './PathCard.vue';

const { risk } = defineProps<{ risk: RiskReport }>();

const money = (amount: string): string => `${risk.currency} ${formatCompact(amount)}`;

function tileOf(name: AmountName) {
  const { amount, share } = risk[name];
  const { label, hint } = MEASURES[name];
  const value = share === null ? money(amount) : formatPercent(share);
  return { label, value, title: hint, note: share === null ? undefined : money(amount) };
}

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
    <StatTile v-bind="tileOf('expectedLoss')" />
    <StatTile
      label="Chance of losing"
      :value="formatPercent(risk.chanceOfLoss, 1)"
      title="The chance that claims exceed the premium and spread still to be earned."
      :note="`Expected return ${formatCompact(risk.expectedGain.amount, 3)}`"
    />
    <StatTile v-for="name in TAIL_NAMES" :key="name" v-bind="tileOf(name)" />
  </div>
  <div class="columns">
    <AppCard
      title="Exceedance curve"
      :subtitle="`As a share of ${risk.base.label}, ${money(risk.base.amount)}. The chances run to the end of every position, and are not yearly.`"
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

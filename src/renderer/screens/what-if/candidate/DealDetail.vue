<script setup lang="ts">
import { computed } from 'vue';
import { formatDay, formatMoney } from '@domain/basics/format';
import type { DealMarks } from '@domain/what-if/deal-marks';
import type { DealEffect, DealSheet, PricedDeal } from '@domain/what-if/deal-sheet';
import { AppCard, type ChartOption, dayChart, dayLine, EChart } from '../../../kit';
import LimitBars from '../../overview/LimitBars.vue';
import AnswerLead from '../AnswerLead.vue';
import AssumptionList from '../risk/AssumptionList.vue';
import BasisRiskCard from './BasisRiskCard.vue';

/** There is no `deal` where the effect is that of several together. */
const { sheet, effect, deal } = defineProps<{
  sheet: DealSheet;
  effect: DealEffect;
  deal?: PricedDeal;
}>();

const summary = computed(() => [effect.risk.summary, deal?.verdict].filter(Boolean).join(' '));

function chartOf({ currency, points }: DealMarks): ChartOption {
  return {
    ...dayChart({ format: (figure) => formatMoney(figure, currency), fromZero: true }),
    series: [
      dayLine('With no loss', points, ({ value }) => value),
      dayLine('After the loss', points, ({ afterLoss }) => afterLoss, {
        lineStyle: { type: 'dashed' },
      }),
    ],
  };
}
</script>

<template>
  <p v-if="deal" class="muted">
    {{ deal.kind }}. {{ deal.terms.map(({ label, text }) => `${label}: ${text}`).join(' · ') }}
  </p>
  <AnswerLead :summary :cautions="[...effect.cautions, ...sheet.book.cautions]" />
  <AssumptionList :assumptions="[effect.risk.assumption]" />
  <slot />
  <AppCard
    v-if="effect.limits.length > 0"
    title="Limits"
    :subtitle="`As they would stand on ${formatDay(effect.cash.by)}, against today’s net assets.`"
  >
    <LimitBars :limits="effect.limits" />
  </AppCard>
  <div v-if="deal?.marks || deal?.basisRisk" class="columns">
    <AppCard
      v-if="deal.marks"
      title="Its marks through the term"
      :subtitle="`In ${deal.marks.currency}. The loss is ${deal.marks.loss.label} on ${formatDay(deal.marks.loss.date)}.`"
    >
      <EChart
        :option="chartOf(deal.marks)"
        label="Its marks, with and without a loss"
        :height="220"
      />
    </AppCard>
    <BasisRiskCard v-if="deal.basisRisk" :risk="deal.basisRisk" :currency="sheet.book.currency" />
  </div>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import { groupBy } from '@domain/basics/collections';
import { formatDay, formatMoney, formatRate } from '@domain/basics/format';
import type { DealMarks } from '@domain/what-if/deal-marks';
import type { PricedDeal } from '@domain/what-if/deal-sheet';
import type { Plan } from '@domain/what-if/plan';
import { AppCard, type ChartOption, dayChart, dayLine, EChart } from '../../../kit';
import LimitBars from '../../overview/LimitBars.vue';
import AnswerLead from '../AnswerLead.vue';
import AssumptionList from '../risk/AssumptionList.vue';
import BasisRiskCard from './BasisRiskCard.vue';
import CandidateAnswer from './CandidateAnswer.vue';

const { plan, deal } = defineProps<{ plan: Plan; deal: PricedDeal }>();

const sections = computed(() => groupBy(deal.figures, ({ section }) => section));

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
  <p class="muted">
    {{ deal.kind }}, at {{ formatRate(deal.share) }}.
    {{ deal.terms }}
  </p>
  <AnswerLead
    :summary="`${deal.risk.summary} ${deal.verdict}`"
    :cautions="[...deal.cautions, ...plan.book.cautions]"
  />
  <AssumptionList v-if="deal.risk.assumption" :assumptions="[deal.risk.assumption]" />
  <div class="columns">
    <AppCard v-for="[section, figures] in sections" :key="section" :title="section">
      <table class="plain-table">
        <tbody>
          <tr v-for="{ label, hint, text } in figures" :key="label">
            <th scope="row" :title="hint">{{ label }}</th>
            <td class="number">{{ text }}</td>
          </tr>
        </tbody>
      </table>
    </AppCard>
  </div>
  <AppCard
    v-if="deal.limits.length > 0"
    title="Limits"
    subtitle="As they would stand once it has begun, against today’s net assets."
  >
    <LimitBars :limits="deal.limits" />
  </AppCard>
  <div v-if="deal.marks || deal.basisRisk" class="columns">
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
    <BasisRiskCard v-if="deal.basisRisk" :risk="deal.basisRisk" :currency="plan.book.currency" />
  </div>
  <CandidateAnswer
    :risk="{ ...plan.book, ...deal.without }"
    :candidate="deal.risk"
    :horizon="plan.horizon"
  />
</template>

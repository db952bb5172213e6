<script setup lang="ts">
import type { ECElementEvent } from 'echarts';
import { formatCompact } from '@domain/basics/format';
import type { ComparedPlan, FrontierPoint, Plan } from '@domain/what-if/plan';
import { AppCard, type ChartOption, EChart, QueryView } from '../../../kit';
import { useQuery } from '../../../shell';
import type { PlanInHand } from './use-plan';

const { plan, inHand, saved } = defineProps<{
  plan: Plan;
  inHand: PlanInHand;
  saved: ComparedPlan[];
}>();

// The cap on the tail is only a place on the frontier.
const frontier = useQuery('plans.frontier', () => ({ ...inHand.ticked, tvar100: undefined }));

function pointOf({ tvar100, expectedGain, name = '' }: Partial<FrontierPoint> & { name?: string }) {
  return { name, value: [Number(tvar100), Number(expectedGain)] };
}

function describe({ name, value }: ReturnType<typeof pointOf>): string {
  const [tail, gain] = value.map((amount) => formatCompact(amount));
  return [name, `Expected gain: ${gain}`, `TVaR 1 in 100: ${tail}`].filter(Boolean).join('\n');
}

function chartOf(points: FrontierPoint[]): ChartOption {
  const { claims, change } = plan.together.risk;
  const own = { tvar100: claims.tvar100.amount, expectedGain: change.expectedGain.amount };
  const axisLabel = { formatter: (amount: number) => formatCompact(amount) };
  const ofSaved = {
    type: 'scatter',
    name: 'Saved plans',
    data: saved.filter(({ tvar100 }) => tvar100).map(pointOf),
  } as const;
  return {
    legend: {},
    grid: { top: 34, bottom: 44 },
    tooltip: {
      trigger: 'item',
      formatter: (params) => describe([params].flat()[0].data as ReturnType<typeof pointOf>),
    },
    xAxis: {
      ...{ type: 'value', scale: true, axisLabel, splitLine: { show: false } },
      ...{ name: 'TVaR 1 in 100 of the planned book', nameLocation: 'middle', nameGap: 26 },
    },
    yAxis: { type: 'value', axisLabel },
    series: [
      {
        type: 'line',
        name: 'The best plans',
        showSymbol: true,
        symbolSize: 7,
        data: points.map(pointOf),
      },
      { type: 'scatter', name: 'This plan', symbolSize: 13, z: 3, data: [pointOf(own)] },
      ...(saved.length > 0 ? [{ ...ofSaved, symbol: 'diamond' }] : []),
    ],
  };
}

function take({ seriesIndex, dataIndex }: ECElementEvent): void {
  const point = frontier.data?.[dataIndex];
  if (seriesIndex === 0 && point) void inHand.findBestAt(point.tvar100);
}
</script>

<template>
  <AppCard
    title="Frontier"
    :subtitle="`The most expected gain at each level of tail risk, in ${plan.book.currency}. Choose a point to take its lines.`"
  >
    <QueryView v-slot="{ data }" :query="frontier" label="Drawing the frontier">
      <EChart :option="chartOf(data)" label="Expected gain against tail risk" @pick="take" />
    </QueryView>
  </AppCard>
</template>

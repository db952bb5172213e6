<script setup lang="ts">
import { computed } from 'vue';
import { formatCompact, formatNumber } from '@domain/basics/format';
import type { RiskAmount } from '@domain/portfolio/figures';
import type { RiskReport } from '@domain/portfolio/report';
import { type ChartOption, EChart } from '../../../kit';
import { percentText } from '../figures';

const TICKS = [2, 5, 10, 25, 50, 100, 250, 1000];

const { risk, lines } = defineProps<{
  risk: RiskReport;
  /** Each has a figure for every point of the risk's curve. */
  lines: { name: string; figures: RiskAmount[]; dashed?: boolean }[];
}>();

const option = computed((): ChartOption => {
  const periods = risk.curve.map(({ returnPeriod }) => returnPeriod);
  const hasBase = risk.var100.share !== null;
  const describe = (point: number): string => {
    const values = lines.map(({ name, figures }) => {
      const { amount, share } = figures[point];
      return `${name}: ${risk.currency} ${formatCompact(amount)}  ${percentText(share, 1)}`;
    });
    return [`1 in ${formatNumber(periods[point], 0)}`, ...values].join('\n');
  };
  return {
    legend: {},
    grid: { top: 34 },
    tooltip: { trigger: 'axis', formatter: (params) => describe([params].flat()[0].dataIndex) },
    xAxis: {
      type: 'log',
      min: periods[0],
      max: periods.at(-1),
      splitLine: { show: false },
      axisLabel: { customValues: TICKS, formatter: (period: number) => `1 in ${period}` },
    },
    yAxis: {
      type: 'value',
      axisLabel: {
        formatter: (value: number) =>
          hasBase ? `${formatCompact(value * 100)}%` : formatCompact(value),
      },
    },
    series: lines.map(({ name, figures, dashed }) => ({
      type: 'line',
      name,
      lineStyle: { type: dashed ? 'dashed' : 'solid' },
      data: figures.map(({ amount, share }, point) => [periods[point], share ?? Number(amount)]),
    })),
  };
});
</script>

<template>
  <EChart :option label="The loss that is reached with each chance" :height="250" />
</template>

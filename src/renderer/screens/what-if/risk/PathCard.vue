<script setup lang="ts">
import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import {
  formatClass,
  formatCompact,
  formatDay,
  formatMoney,
  formatPrice,
} from '@domain/basics/format';
import type { CleanPath } from '@domain/what-if/clean-path';
import { AppCard, type ChartOption, EChart, QueryView } from '../../../kit';
import { useQuery } from '../../../shell';
import { percentText, signed } from '../figures';

const MS_PER_DAY = 86_400_000;

const { date } = defineProps<{ date: Day }>();
const path = useQuery('risk.path', () => ({ date }));

const title = computed(() => {
  const what = path.data?.base.measure === 'positions' ? 'Value' : 'NAV';
  return `${what} to the year end, if no loss occurs`;
});

function describe({ points, currency }: CleanPath, index: number): string {
  const { date: day, value, gainShare, classes } = points[index];
  return [
    formatDay(day),
    `${formatMoney(value, currency)}  ${signed(percentText(gainShare))}`,
    ...classes.map(({ id, price }) => `${formatClass(id)}: ${formatPrice(price)}`),
  ].join('\n');
}

function chartOf(data: CleanPath): ChartOption {
  return {
    grid: { top: 12 },
    tooltip: {
      trigger: 'axis',
      formatter: (params) => describe(data, [params].flat()[0].dataIndex),
    },
    xAxis: {
      type: 'time',
      splitNumber: 4,
      minInterval: MS_PER_DAY,
      axisLabel: { formatter: '{d} {MMM}' },
    },
    yAxis: {
      type: 'value',
      scale: true,
      axisLabel: { formatter: (value: number) => formatCompact(value, 6) },
    },
    series: {
      type: 'line',
      data: data.points.map((point) => [Date.parse(point.date), Number(point.value)]),
    },
  };
}
</script>

<template>
  <AppCard :title :subtitle="path.data?.summary">
    <QueryView v-slot="{ data }" :query="path">
      <EChart :option="chartOf(data)" :label="data.summary" :height="250" />
    </QueryView>
  </AppCard>
</template>

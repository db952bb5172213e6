<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import {
  formatClass,
  formatCompact,
  formatDay,
  formatMoney,
  formatPrice,
} from '@domain/basics/format';
import { DAY, PERCENT, PRICE, WHOLE } from '@domain/basics/table';
import type { CleanPath } from '@domain/what-if/clean-path';
import {
  AppCard,
  AppTabs,
  type ChartOption,
  type GridColumn,
  DataTable,
  EChart,
  QueryView,
} from '../../../kit';
import { useQuery } from '../../../shell';
import { percentText, signed } from '../figures';

const VIEWS = [
  { value: 'chart', label: 'Chart' },
  { value: 'table', label: 'Table' },
] as const;

const { date, renew } = defineProps<{ date: Day; renew?: boolean }>();
const view = ref<'chart' | 'table'>('chart');
const path = useQuery('risk.path', () => ({
  date,
  horizon: '12m' as const,
  renew,
}));

const title = computed(() => {
  const what = path.data?.base.measure === 'positions' ? 'Value' : 'NAV';
  return `${what} over 12 months, if no loss occurs`;
});

function describe({ points, currency }: CleanPath, index: number): string {
  const { date: day, value, gainShare, classes } = points[index];
  return [
    formatDay(day),
    `${formatMoney(value, currency)}  ${signed(percentText(gainShare))}`,
    ...classes.map(({ id, price }) => `${formatClass(id)}: ${formatPrice(price)}`),
  ].join('\n');
}

function columnsOf({ currency, points }: CleanPath): GridColumn<CleanPath['points'][number]>[] {
  return [
    { key: 'date', label: 'Date', format: DAY },
    { key: 'value', label: currency, format: WHOLE },
    { key: 'gainShare', label: 'Gain', format: PERCENT },
    ...points[0].classes.map(({ id }): GridColumn<CleanPath['points'][number]> => ({
      key: `class ${id}`,
      label: formatClass(id),
      format: PRICE,
      value: ({ classes }) => classes.find((each) => each.id === id)?.price,
    })),
  ];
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
      axisLabel: { formatter: '{MMM} {yyyy}' },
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
    <template #actions
      ><AppTabs v-model="view" label="Show the path as" :tabs="VIEWS" segmented
    /></template>
    <QueryView v-slot="{ data }" :query="path">
      <EChart v-if="view === 'chart'" :option="chartOf(data)" :label="data.summary" :height="220" />
      <DataTable
        v-else
        label="Path with no loss"
        :rows="data.points"
        :columns="columnsOf(data)"
        :max-rows="15"
      />
      <p class="muted small">{{ data.assumptions.join(' ') }}</p>
    </QueryView>
  </AppCard>
</template>

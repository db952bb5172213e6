<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatMoney, formatPrice } from '@domain/basics/format';
import { AppCard, AppTabs, type ChartOption, dayChart, dayPoint, EChart } from '@renderer/kit';
import { type CallResult, useBook } from '@renderer/shell';

const VIEWS = [
  { value: 'prices', label: 'Share price' },
  { value: 'assets', label: 'Net assets' },
] as const;
/** With more points than this, the line alone is clearer. */
const MOST_DOTS = 20;

const { struck } = defineProps<{ struck: CallResult<'overview.struck'> }>();

const book = useBook();
const view = ref<'prices' | 'assets'>('prices');
const line = computed(
  () => ({ type: 'line', showSymbol: struck.history.length <= MOST_DOTS }) as const,
);

const prices = computed((): ChartOption => ({
  ...dayChart({ format: formatPrice }),
  series: struck.classes.map(({ id, prices: points }) => ({
    ...line.value,
    name: `Class ${id}`,
    data: points.map(({ date, price }) => dayPoint(date, price)),
  })),
}));

const assets = computed((): ChartOption => ({
  ...dayChart({ format: (figure) => formatMoney(figure, book.currency), fromZero: true }),
  series: {
    ...line.value,
    name: 'Net assets after dealing',
    areaStyle: { opacity: 0.12 },
    data: struck.history.map(({ date, netAssets }) => dayPoint(date, netAssets)),
  },
}));
</script>

<template>
  <AppCard
    title="Struck NAVs"
    :subtitle="
      view === 'prices' ? 'Linked across any change of lead series' : `In ${book.currency}`
    "
  >
    <template #actions><AppTabs v-model="view" label="Figure" :tabs="VIEWS" segmented /></template>
    <EChart
      :option="view === 'prices' ? prices : assets"
      :label="view === 'prices' ? 'The share price of each class' : 'The net assets'"
      :height="296"
    />
  </AppCard>
</template>

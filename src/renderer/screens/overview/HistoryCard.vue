<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatClass, formatMoney, formatPrice } from '@domain/basics/format';
import { AppCard, AppTabs, type ChartOption, dayChart, dayLine, EChart } from '@renderer/kit';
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
const showSymbol = computed(() => struck.history.length <= MOST_DOTS);

const prices = computed((): ChartOption => ({
  ...dayChart({ format: formatPrice }),
  series: struck.classes.map(({ id, prices: points }) =>
    dayLine(formatClass(id), points, ({ price }) => price, { showSymbol: showSymbol.value }),
  ),
}));

const assets = computed((): ChartOption => ({
  ...dayChart({ format: (figure) => formatMoney(figure, book.currency), fromZero: true }),
  series: dayLine('Net assets, after dealing', struck.history, ({ netAssets }) => netAssets, {
    showSymbol: showSymbol.value,
    areaStyle: { opacity: 0.12 },
  }),
}));
</script>

<template>
  <AppCard
    title="Struck NAVs"
    :subtitle="
      view === 'prices' ? 'Each lead series, chained to any before it' : `In ${book.currency}`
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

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

/** Prices further apart than this ratio would each be a flat line on one axis. */
const WIDEST_RATIO = 1.5;

const { struck } = defineProps<{ struck: CallResult<'overview.struck'> }>();

const book = useBook();
const view = ref<'prices' | 'assets'>('prices');
const showSymbol = computed(() => struck.history.length <= MOST_DOTS);

const isRebased = computed(() => {
  const firsts = struck.classes.flatMap(({ prices: [first] }) =>
    first ? Number(first.price) : [],
  );
  return Math.max(...firsts) > WIDEST_RATIO * Math.min(...firsts);
});
const subtitle = computed(() => {
  if (view.value === 'assets') return `In ${book.currency}`;
  const pockets = struck.classes.some(({ hasPockets }) => hasPockets)
    ? ', with its side pockets, so not the published price'
    : '';
  if (isRebased.value) return `Each class from 100 at its first NAV${pockets}`;
  return `Each lead series${pockets || ', chained to any before it'}`;
});

const prices = computed((): ChartOption => ({
  ...dayChart({ format: formatPrice }),
  series: struck.classes.map(({ id, prices: points }) => {
    const drawn = ({ price }: (typeof points)[number]): string | number =>
      isRebased.value ? (100 * Number(price)) / Number(points[0].price) : price;
    return dayLine(formatClass(id), points, drawn, { showSymbol: showSymbol.value });
  }),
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
  <AppCard title="Struck NAVs" :subtitle>
    <template #actions><AppTabs v-model="view" label="Figure" :tabs="VIEWS" segmented /></template>
    <EChart
      :option="view === 'prices' ? prices : assets"
      :label="view === 'prices' ? 'The share price of each class' : 'The net assets'"
      :height="296"
    />
  </AppCard>
</template>

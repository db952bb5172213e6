<script setup lang="ts">
import { computed } from 'vue';
import {
  formatAmount,
  formatClass,
  formatDay,
  formatPercent,
  formatPrice,
} from '@domain/basics/format';
import { signed, StatTile, toneOf } from '@renderer/kit';
import type { Review } from '../strike-screen';

const { review } = defineProps<{ review: Review }>();

/** Before the first subscriptions are dealt, the fund has only what its positions made that day. */
const netAssets = computed(() => {
  const { currency, netAssets, netAssetsAfterDealing, series } = review.nav;
  const [before, after] = [netAssets, netAssetsAfterDealing].map((each) =>
    formatAmount(each, currency),
  );
  return series.length === 0
    ? { label: 'Net assets, after dealing', value: after, note: `${before} before dealing` }
    : { label: 'Net assets, before dealing', value: before, note: `${after} after dealing` };
});

const prices = computed(() =>
  review.nav.classes.map(({ id, price, inIssue, currency }) => {
    const tile = { label: `${formatClass(id)} price`, unit: currency, value: formatPrice(price) };
    const { move, withPockets } = review.priceMoves.find((each) => each.id === id) ?? {};
    if (move === undefined || !review.bridge.from) {
      return { ...tile, note: inIssue ? undefined : 'Initial price' };
    }
    const since = `since ${formatDay(review.bridge.from)}`;
    const [whole, main] = [withPockets ?? move, move].map((each) => signed(formatPercent(each)));
    const note = whole === main ? `${main} ${since}` : `${whole} ${since}; main pool ${main}`;
    return { ...tile, note, tone: toneOf(withPockets ?? move) };
  }),
);
</script>

<template>
  <div class="figures">
    <StatTile v-bind="netAssets" :unit="review.nav.currency" />
    <StatTile v-for="price in prices" :key="price.label" v-bind="price" />
  </div>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  gap: var(--gap);
}

.figures > * {
  flex: 1 1 0;
  min-width: min-content;
}
</style>

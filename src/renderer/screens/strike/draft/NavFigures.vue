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

const prices = computed(() =>
  review.nav.classes.map(({ id, price, inIssue, currency }) => {
    const tile = { label: `${formatClass(id)} price`, unit: currency, value: formatPrice(price) };
    const move = review.priceMoves.find((each) => each.id === id)?.move;
    if (move === undefined || !review.bridge.from) {
      return { ...tile, note: inIssue ? undefined : 'Initial price' };
    }
    const note = `${signed(formatPercent(move))} since ${formatDay(review.bridge.from)}`;
    return { ...tile, note, tone: toneOf(move) };
  }),
);
</script>

<template>
  <div class="figures">
    <StatTile
      label="Net assets, before dealing"
      :unit="review.nav.currency"
      :value="formatAmount(review.nav.netAssets, review.nav.currency)"
      :note="`${formatAmount(review.nav.netAssetsAfterDealing, review.nav.currency)} after dealing`"
    />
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
  flex: 1 1 auto;
}
</style>

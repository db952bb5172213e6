<script setup lang="ts">
import { computed } from 'vue';
import { formatAmount, formatDay, formatPercent, formatPrice } from '@domain/basics/format';
import { StatTile, type Tone } from '@renderer/kit';
import type { Review } from '../strike-screen';

const { review } = defineProps<{ review: Review }>();

function toneOf(move: number): Tone {
  if (move === 0) return 'neutral';
  return move > 0 ? 'positive' : 'negative';
}

const prices = computed(() =>
  review.nav.classes.map(({ id, price, inIssue }) => {
    const tile = { label: `Class ${id} price`, value: formatPrice(price) };
    const move = review.priceMoves.find((each) => each.id === id)?.move;
    if (move === undefined || !review.bridge.from) {
      return { ...tile, note: inIssue ? undefined : 'Initial price' };
    }
    const sign = Number(move) > 0 ? '+' : '';
    const note = `${sign}${formatPercent(move)} since ${formatDay(review.bridge.from)}`;
    return { ...tile, note, tone: toneOf(Number(move)) };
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

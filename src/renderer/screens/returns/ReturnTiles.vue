<script setup lang="ts">
import { computed } from 'vue';
import type { Attributed, Attribution } from '@domain/accounts/attribution/attribution';
import { formatAmount, formatMoney, formatNumber } from '@domain/basics/format';
import { BASIS_POINT_PLACES } from '@domain/basics/groupings';
import { signed, StatTile, toneOf } from '@renderer/kit';

const { attribution } = defineProps<{ attribution: Attribution }>();

const results = computed(() => {
  const { total, deals, inPockets } = attribution;
  const all: [string, Attributed | null][] = [
    ["The fund's return, after fees", total],
    ['From deals', deals],
    ['Of the return, in side pockets', inPockets],
  ];
  return all.flatMap(([label, result]) => (result ? [{ label, ...result }] : []));
});
const amount = (figure: string): string => formatAmount(figure, attribution.currency);
</script>

<template>
  <div class="columns">
    <StatTile
      v-for="result in results"
      :key="result.label"
      :label="result.label"
      :value="`${signed(formatNumber(result.basisPoints, BASIS_POINT_PLACES))} bp`"
      :note="formatMoney(result.amount, attribution.currency)"
      :tone="toneOf(result.amount)"
    />
    <StatTile
      label="Net assets, after dealing"
      :unit="attribution.currency"
      :value="amount(attribution.closing)"
      :note="`From ${amount(attribution.opening)}, with dealing of ${signed(amount(attribution.dealing))}`"
    />
  </div>
</template>

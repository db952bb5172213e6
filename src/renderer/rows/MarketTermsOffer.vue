<script setup lang="ts">
import { computed } from 'vue';
import { describeMarketTerms, marketTermsOf } from '@domain/basics/market-indexes';
import type { RowText } from '@main/import/cells/write-cell';
import { AppButton, AppNotice } from '../kit';
import { marketTermsText } from './market-terms';

const { typed } = defineProps<{ typed: RowText }>();
const emit = defineEmits<{ take: [terms: RowText] }>();

const offered = computed(() => {
  const terms = marketTermsOf(typed.index);
  if (!terms) return undefined;
  const text = marketTermsText(terms);
  const isTaken = Object.entries(text).every(([name, value]) => typed[name] === value);
  return isTaken ? undefined : { text, words: describeMarketTerms(terms) };
});
</script>

<template>
  <AppNotice v-if="offered">
    In the market, {{ typed.index }} is {{ offered.words }}.
    <template #actions>
      <AppButton small @click="emit('take', offered.text)">Use these terms</AppButton>
    </template>
  </AppNotice>
</template>

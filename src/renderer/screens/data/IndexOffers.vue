<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { describeMarketTerms, marketTermsOf } from '@domain/basics/market-indexes';
import type { RowText } from '@main/import/cells/write-cell';
import { AppButton, AppNotice } from '@renderer/kit';
import { marketTermsText, RowDialog } from '@renderer/rows';
import { useQuery } from '@renderer/shell';

const named = useQuery('rows.form', () => ({ kind: 'indexes' as const }));
const described = useQuery('rows.list', () => ({ kind: 'indexes' as const }));
const adding = shallowRef<RowText>();

const offers = computed(() => {
  const rows = described.data?.rows;
  return (named.data?.names.indexes ?? []).flatMap((index) => {
    const terms = marketTermsOf(index);
    return terms && rows?.every(({ cells }) => cells.index !== index) ? { index, terms } : [];
  });
});
</script>

<template>
  <AppNotice v-for="{ index, terms } in offers" :key="index">
    {{ index }} has no terms in this book. In the market it is {{ describeMarketTerms(terms) }}.
    <template #actions>
      <AppButton small @click="adding = { index, ...marketTermsText(terms) }">
        Add these terms…
      </AppButton>
    </template>
  </AppNotice>
  <RowDialog v-if="adding" kind="indexes" :preset="adding" @close="adding = undefined" />
</template>

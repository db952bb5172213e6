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
import { type CallResult, useBook } from '@renderer/shell';

const { struck, nav } = defineProps<{
  struck: CallResult<'overview.struck'>;
  nav?: CallResult<'overview.today'>['nav'];
}>();

const book = useBook();
const last = computed(() => struck.history[struck.history.length - 1]);
const draftPrices = computed(() =>
  nav?.classes.map(({ id, price }) => `${id}\u00a0${formatPrice(price)}`).join(' · '),
);

function returnNote(yearToDate: number | null, since: string | null): string | undefined {
  if (yearToDate === null) return undefined;
  const period = since ? `since ${formatDay(since)}` : 'year to date';
  return `${signed(formatPercent(yearToDate))} ${period}`;
}
</script>

<template>
  <div class="columns">
    <StatTile
      label="Net assets, after dealing"
      :unit="book.currency"
      :value="formatAmount(last.netAssets, book.currency)"
      :note="`Struck for ${formatDay(last.date)}`"
    />
    <StatTile
      v-for="{ id, price, yearToDate, since, currency } in struck.classes"
      :key="id"
      :label="`${formatClass(id)} price`"
      :unit="currency"
      :value="formatPrice(price)"
      :note="returnNote(yearToDate, since)"
      :tone="toneOf(yearToDate ?? 0)"
    />
    <StatTile
      v-if="nav?.status === 'draft'"
      :label="`Draft for ${formatDay(nav.date)}, not struck`"
      :unit="book.currency"
      :value="formatAmount(nav.netAssetsAfterDealing, book.currency)"
      :note="draftPrices"
    />
  </div>
</template>

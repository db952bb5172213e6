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

function returnNote({
  yearToDate,
  since,
  mainPool,
}: (typeof struck.classes)[number]): string | undefined {
  if (yearToDate === null) return undefined;
  const period = since ? `since ${formatDay(since)}` : 'year to date';
  const beside = mainPool === null ? '' : `; main pool ${signed(formatPercent(mainPool))}`;
  return `${signed(formatPercent(yearToDate))} ${period}${beside}`;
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
      v-for="each in struck.classes"
      :key="each.id"
      :label="`${formatClass(each.id)} price`"
      :unit="each.currency"
      :value="formatPrice(each.price)"
      :note="returnNote(each)"
      :tone="toneOf(each.yearToDate ?? 0)"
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

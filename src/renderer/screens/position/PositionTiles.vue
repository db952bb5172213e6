<script setup lang="ts">
import { formatAmount, formatMoney } from '@domain/basics/format';
import type { ListedMark, PositionInFull } from '@domain/holdings/position-on-day';
import { StatTile } from '@renderer/kit';
import { useBook } from '@renderer/shell';

const { position, mark } = defineProps<{ position: PositionInFull; mark: ListedMark }>();

const book = useBook();

function valueNote({ currency, baseValue }: PositionInFull): string {
  if (currency === book.currency) return `Fair value level ${mark.level}`;
  return baseValue === null ? 'No exchange rate' : formatMoney(baseValue, book.currency);
}
</script>

<template>
  <div class="columns">
    <StatTile
      label="Value"
      :unit="position.currency"
      :value="formatAmount(mark.value, position.currency)"
      :note="valueNote(position)"
    />
    <StatTile
      v-for="{ label, text, note, needsAttention } in position.tiles"
      :key="label"
      :label
      :value="text"
      :note
      :tone="needsAttention ? 'warning' : 'neutral'"
    />
  </div>
</template>

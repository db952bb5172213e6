<script setup lang="ts">
import { computed } from 'vue';
import { formatCount, formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { HitPosition } from '@domain/pockets/suggestions';
import { AppButton, AppCard, type Column, DataTable, IN_OWN_CURRENCY } from '@renderer/kit';
import { useNavigation } from '@renderer/shell';
import { summed } from '../strike/columns';
import type { Overview, Proposal } from './pockets';

const LOSS_COLUMNS: Column<HitPosition>[] = [
  { key: 'currency', label: 'Ccy' },
  {
    key: 'reported',
    label: 'Reported loss',
    ...IN_OWN_CURRENCY,
    value: ({ loss }) => loss?.reported,
  },
  {
    key: 'attachment',
    label: 'Attachment',
    ...IN_OWN_CURRENCY,
    value: ({ loss }) => loss?.attachment,
  },
  {
    key: 'cost',
    label: 'Cost to the fund',
    hint: "The fund's share of the recovery that this event adds",
    ...IN_OWN_CURRENCY,
    value: ({ loss }) => loss?.cost,
  },
];
const BOND_COLUMNS: Column<HitPosition>[] = [
  { key: 'price', label: 'Price', type: 'price', value: ({ priced }) => priced?.price },
  {
    key: 'factor',
    label: 'Principal left',
    type: 'percent',
    value: ({ priced }) => priced?.factor,
  },
];

const { suggestion, currency } = defineProps<{
  suggestion: Overview['suggestions'][number];
  currency: Currency;
}>();
const emit = defineEmits<{ propose: [proposal: Proposal] }>();

const navigation = useNavigation();
const title = computed(() => suggestion.event?.name ?? 'Cat bonds');
const subtitle = computed(() => {
  const { event, positions, known } = suggestion;
  if (!event) return 'Written down, or at a price that signals a loss';
  const hit = formatCount(positions.length, 'position');
  return `${formatDay(event.date)}, first reported on ${formatDay(known)}. It has hit ${hit}.`;
});
const columns = computed((): Column<HitPosition>[] => [
  { key: 'id', label: 'Position' },
  { key: 'name', label: 'Name' },
  ...(suggestion.event ? LOSS_COLUMNS : BOND_COLUMNS),
  {
    ...summed('baseValue', `Value, ${currency}`, currency),
    total: suggestion.positions.length > 1,
  },
]);

function propose(): void {
  const positions = suggestion.positions.map(({ id }) => id);
  emit('propose', { date: suggestion.openOn, name: suggestion.event?.name ?? '', positions });
}
</script>

<template>
  <AppCard :title :subtitle flush>
    <template #actions>
      <AppButton @click="propose">Preview a side pocket…</AppButton>
    </template>
    <DataTable
      :label="`Positions hit: ${title}`"
      :rows="suggestion.positions"
      :columns
      bare
      @open="navigation.go('position', { id: $event.id })"
    />
  </AppCard>
</template>

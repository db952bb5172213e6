<script setup lang="ts">
import { CloudLightning } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount, formatFirstFew, formatPeril } from '@domain/basics/format';
import { DAY, money, summed } from '@domain/basics/table';
import type { EventSummary } from '@domain/pockets/events';
import { AppButton, AppNotice, type GridColumn, DataTable, EmptyState } from '@renderer/kit';
import { useNavigation } from '@renderer/shell';
import type { Overview, Proposal } from './pockets';

const { overview } = defineProps<{ overview: Overview }>();
const emit = defineEmits<{ propose: [proposal: Proposal] }>();

const navigation = useNavigation();

function pocketOf({ pockets, kept, isPocketDue }: EventSummary): string {
  const released = new Set(overview.released.map(({ name }) => name));
  const names = pockets.map((name) => (released.has(name) ? `${name}, released` : name));
  if (isPocketDue) names.push('One opens when investors deal');
  if (kept) names.push('Kept in the main pool');
  return names.join('; ');
}

const columns = computed((): GridColumn<EventSummary>[] => {
  const { currency, events } = overview;
  const hasPerils = events.some(({ peril }) => peril);
  return [
    { key: 'event', label: 'Event' },
    { key: 'date', label: 'Date', format: DAY },
    ...(hasPerils
      ? [
          {
            key: 'peril',
            label: 'Peril',
            isMinor: true,
            value: ({ peril = '' }: { peril?: string }) => formatPeril(peril),
          },
        ]
      : []),
    { ...summed('cost', `Cost, ${currency}`, currency), hint: 'Net of hedges' },
    {
      key: 'range',
      label: `Range, ${currency}`,
      format: money(currency),
      hint: "How far its positions' values could still move",
    },
    {
      key: 'silent',
      label: 'Not reported',
      value: ({ silent }) => (silent.length > 0 ? formatCount(silent.length, 'position') : ''),
    },
    { key: 'pockets', label: 'Side pocket', value: pocketOf },
  ];
});
</script>

<template>
  <AppNotice v-if="overview.unexplained.length > 0" tone="warning">
    A loss that no event accounts for shows in {{ formatFirstFew(overview.unexplained) }}. A bond
    has a price, so it goes into a pocket only if you put it there.
    <template #actions>
      <AppButton
        small
        @click="
          emit('propose', { date: overview.nextDate, name: '', positions: overview.unexplained })
        "
      >
        Preview a side pocket…
      </AppButton>
    </template>
  </AppNotice>
  <DataTable
    v-if="overview.events.length > 0"
    label="Events"
    :rows="overview.events"
    :columns
    fill
    :row-tone="
      ({ silent, isPocketDue }) => (silent.length > 0 || isPocketDue ? 'warning' : undefined)
    "
    @open="navigation.go('event', { name: $event.event })"
  />
  <EmptyState
    v-else
    :icon="CloudLightning"
    title="No event has reached the fund"
    text="An event appears here with its first loss report. Add one yourself to see which positions share its peril."
  />
</template>

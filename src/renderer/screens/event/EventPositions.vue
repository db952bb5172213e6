<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { money, summed } from '@domain/basics/table';
import type { EventLine, EventSummary } from '@domain/pockets/events';
import { AppButton, type GridColumn, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useBook, useNavigation } from '@renderer/shell';
import { currencyColumns, poolName } from '../strike/columns';

const { event, entryDate } = defineProps<{ event: EventSummary; entryDate: Day }>();

const { currency } = useBook();
const navigation = useNavigation();
const report = shallowRef<Record<string, string>>();

function amount(key: keyof EventLine, label: string, hint: string): GridColumn<EventLine> {
  return { ...summed(key, `${label}, ${currency}`, currency), hint };
}

const columns = computed((): GridColumn<EventLine>[] => {
  const high: GridColumn<EventLine> = {
    key: 'high',
    label: 'High estimate',
    format: money(),
    isMinor: true,
  };
  const ends =
    "The position's value, with the loss at one end of what its buffer factor allows for";
  return [
    { key: 'id', label: 'Position' },
    {
      key: 'pool',
      label: 'Pool',
      value: ({ pool }) => (pool ? poolName(pool) : 'Closed'),
      isMinor: true,
    },
    { key: 'basis', label: 'From', width: 170 },
    ...currencyColumns(event.lines, currency),
    {
      key: 'reported',
      label: 'Reported',
      format: money(),
      hint: "The event's loss before the layer's terms, or the fund's reserve",
    },
    ...(event.lines.some((line) => line.high) ? [high] : []),
    amount('cost', 'Cost', "The fund's share. What a hedge recovers is negative."),
    { ...amount('lowest', 'Lowest', ends), total: false },
    { ...amount('highest', 'Highest', ends), total: false },
    amount(
      'range',
      'Range',
      'The gap between its lowest and highest value, or 0 if that is under 5%',
    ),
    { key: 'actions', label: '', width: 90, value: () => '' },
  ];
});

function revise({ id }: EventLine): void {
  report.value = {
    contract: id,
    event: event.event,
    event_date: event.date,
    reported_date: entryDate,
  };
}
</script>

<template>
  <DataTable
    label="Positions"
    :rows="event.lines"
    :columns
    fill
    :sort="{ key: 'cost', descending: true }"
    empty="No position has reported it."
    @open="navigation.go('position', { id: $event.id })"
  >
    <template #cell-actions="{ row }">
      <AppButton v-if="row.reported && row.pool" small @click="revise(row)">Revise…</AppButton>
    </template>
  </DataTable>
  <RowDialog v-if="report" kind="losses" :preset="report" @close="report = undefined" />
</template>

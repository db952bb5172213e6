<script setup lang="ts">
import { computed } from 'vue';
import { money, PRICE, summed } from '@domain/basics/table';
import { type GridColumn, DataTable, QueryView } from '@renderer/kit';
import { type CallResult, useQuery } from '@renderer/shell';
import { poolName } from '../columns';
import { type Review, useStrikeScreen } from '../strike-screen';

type Row = CallResult<'nav.positions'>[number];

const { review } = defineProps<{ review: Review }>();

const screen = useStrikeScreen();
const positions = useQuery('nav.positions', () => ({
  date: review.nav.date,
  version: review.strike?.version,
}));
const columns = computed((): GridColumn<Row>[] => {
  const price: GridColumn<Row> = {
    key: 'price',
    label: 'Price',
    format: PRICE,
    value: ({ figures }) => figures.price,
  };
  return [
    { key: 'id', label: 'Position' },
    { key: 'name', label: 'Name' },
    { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
    { key: 'source', label: 'Priced from', groupable: true },
    ...(positions.data?.some(({ figures }) => figures.price) ? [price] : []),
    { key: 'currency', label: 'Ccy', groupable: true },
    { key: 'value', label: 'Value', format: money() },
    summed('baseValue', `In ${review.nav.currency}`, review.nav.currency),
  ];
});
</script>

<template>
  <QueryView v-slot="{ data }" :query="positions" label="Listing the positions">
    <DataTable
      label="Positions"
      :rows="data"
      :columns
      fill
      empty="The fund holds no position on this day."
      @open="screen.openPosition($event.id)"
    />
  </QueryView>
</template>

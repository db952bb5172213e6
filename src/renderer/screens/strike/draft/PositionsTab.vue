<script setup lang="ts">
import { computed } from 'vue';
import { money, PRICE, summed } from '@domain/basics/table';
import type { Mark } from '@domain/holdings/mark';
import type { ListedMark } from '@domain/holdings/position-on-day';
import { type GridColumn, DataTable } from '@renderer/kit';
import { poolName } from '../columns';
import { type Review, useStrikeScreen } from '../strike-screen';

type Row = Mark & ListedMark;

const { review } = defineProps<{ review: Review }>();

const screen = useStrikeScreen();
const rows = computed(() =>
  review.nav.positions.map((mark, index): Row => ({ ...mark, ...review.listed[index] })),
);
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
    ...(rows.value.some(({ figures }) => figures.price) ? [price] : []),
    { key: 'currency', label: 'Ccy', groupable: true },
    { key: 'value', label: 'Value', format: money() },
    summed('baseValue', `In ${review.nav.currency}`, review.nav.currency),
  ];
});
</script>

<template>
  <DataTable
    label="Positions"
    :rows
    :columns
    fill
    empty="The fund holds no position on this day."
    @open="screen.openPosition($event.id)"
  />
</template>

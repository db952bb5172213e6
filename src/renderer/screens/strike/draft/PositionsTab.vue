<script setup lang="ts">
import { computed } from 'vue';
import type { Mark } from '@domain/holdings/mark';
import type { ListedMark } from '@domain/holdings/position-on-day';
import { type Column, DataTable, IN_OWN_CURRENCY } from '@renderer/kit';
import { poolName, summed } from '../columns';
import { type Review, useStrikeScreen } from '../strike-screen';

type Row = Mark & ListedMark;

const { review } = defineProps<{ review: Review }>();

const screen = useStrikeScreen();
const rows = computed(() =>
  review.nav.positions.map((mark, index): Row => ({ ...mark, ...review.listed[index] })),
);
const columns = computed((): Column<Row>[] => {
  const price: Column<Row> = {
    key: 'price',
    label: 'Price',
    type: 'price',
    value: ({ figures }) => figures.price,
  };
  return [
    { key: 'id', label: 'Position' },
    { key: 'name', label: 'Name' },
    { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
    { key: 'source', label: 'Priced from', groupable: true },
    ...(rows.value.some(({ figures }) => figures.price) ? [price] : []),
    { key: 'currency', label: 'Ccy', groupable: true },
    { key: 'value', label: 'Value', ...IN_OWN_CURRENCY },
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

<script setup lang="ts">
import { computed } from 'vue';
import type { Mark } from '@domain/marks/types';
import type { Nav } from '@domain/nav/types';
import { type Column, DataTable } from '@renderer/kit';
import { sourceOf } from '@renderer/positions/labels';
import { useNavigation, useValuationDay } from '@renderer/shell';
import { poolName, summed } from '../columns';

const { nav } = defineProps<{ nav: Nav }>();

const navigation = useNavigation();
const valuation = useValuationDay();

const columns = computed((): Column<Mark>[] => [
  { key: 'id', label: 'Position' },
  { key: 'name', label: 'Name' },
  { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
  {
    key: 'source',
    label: 'Priced from',
    groupable: true,
    value: sourceOf,
  },
  {
    key: 'price',
    label: 'Bond price',
    type: 'price',
    value: (mark) => (mark.kind === 'bond' ? mark.price : null),
  },
  { key: 'currency', label: 'Ccy', groupable: true },
  { key: 'value', label: 'Value', type: 'amount', currency: (mark) => mark.currency },
  summed('baseValue', `In ${nav.currency}`, nav.currency),
]);

function open({ id }: Mark): void {
  valuation.day = nav.date;
  navigation.go('position', { id });
}
</script>

<template>
  <DataTable
    label="Positions"
    :rows="nav.positions"
    :columns
    fill
    empty="The fund holds no contract or bond on this day."
    @open="open"
  />
</template>

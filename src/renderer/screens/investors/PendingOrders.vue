<script setup lang="ts">
import { shallowRef } from 'vue';
import { formatAmount } from '@domain/basics/format';
import { AppButton, type Column, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { type CallResult, useBook, useNavigation } from '@renderer/shell';
import { DEAL_TYPES } from '../strike/columns';

type Order = CallResult<'investors.orders'>['pending'][number];

defineProps<{ orders: Order[] }>();

const { currency } = useBook();
const navigation = useNavigation();
const editing = shallowRef<Order>();

const columns: Column<Order>[] = [
  { key: 'date', label: 'Dealing date', type: 'day', value: ({ fact }) => fact.date },
  { key: 'investor', label: 'Investor', value: ({ fact }) => fact.investor, groupable: true },
  { key: 'class', label: 'Class', value: ({ fact }) => fact.class, groupable: true },
  { key: 'type', label: 'Type', value: ({ fact }) => DEAL_TYPES[fact.type], groupable: true },
  {
    key: 'amount',
    label: `Amount, ${currency}`,
    type: 'amount',
    currency,
    value: ({ fact }) => fact.amount,
    format: ({ fact: { amount, shares } }) => {
      if (amount !== undefined) return formatAmount(amount, currency);
      return shares === undefined ? 'All' : '';
    },
  },
  { key: 'shares', label: 'Shares', type: 'price', value: ({ fact }) => fact.shares },
  {
    key: 'isLate',
    label: 'Deals',
    value: ({ isLate }) => (isLate ? 'Late: at the next strike' : 'When its date is struck'),
  },
];
</script>

<template>
  <DataTable
    label="Pending orders"
    :rows="orders"
    :columns
    fill
    :row-tone="({ isLate }) => (isLate ? 'warning' : undefined)"
    empty="No order waits for a strike."
    @open="editing = $event"
  >
    <template #toolbar>
      <span v-if="orders.length > 0" class="muted small">Open a row to correct or remove it.</span>
      <AppButton @click="navigation.go('data', { kind: 'dealing' })">Every order</AppButton>
    </template>
  </DataTable>
  <RowDialog v-if="editing" kind="dealing" :row="editing" @close="editing = undefined" />
</template>

<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { formatAmount, formatDay } from '@domain/basics/format';
import { DAY, money, PRICE } from '@domain/basics/table';
import { AppButton, type GridColumn, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { type CallResult, useBook, useNavigation } from '@renderer/shell';
import { currencyColumns, DEAL_TYPES } from '../strike/columns';

type Orders = CallResult<'investors.orders'>;
type Entered = Orders['pending'][number];
/** What a gate has carried is no row of the book, so it cannot be corrected. */
type Order = Entered | Orders['carried'][number];

const { orders } = defineProps<{ orders: Order[] }>();

const { currency: base } = useBook();
const navigation = useNavigation();
const editing = shallowRef<Entered>();

function isLate(order: Order): boolean {
  return 'isLate' in order && order.isLate;
}

function whenDealt(order: Order): string {
  const from = 'cells' in order ? undefined : order.fact.carriedFrom;
  if (from) return `Carried by the gate of ${formatDay(from)}`;
  if (isLate(order)) return 'Late: at the next strike';
  const isMoved = 'day' in order && order.day !== order.fact.date;
  return isMoved ? `At the NAV of ${formatDay(order.day)}` : 'When its date is struck';
}

function typeOf({ fact: { type, to } }: Order): string {
  return to ? `${DEAL_TYPES[type]} to ${to}` : DEAL_TYPES[type];
}

const columns = computed((): GridColumn<Order>[] => {
  const foreign = currencyColumns(orders, base);
  return [
    { key: 'date', label: 'Dealing date', format: DAY, value: ({ fact }) => fact.date },
    { key: 'investor', label: 'Investor', value: ({ fact }) => fact.investor, groupable: true },
    { key: 'class', label: 'Class', value: ({ fact }) => fact.class, groupable: true },
    { key: 'type', label: 'Type', value: typeOf, groupable: true },
    ...foreign,
    {
      key: 'amount',
      label: foreign.length > 0 ? 'Amount' : `Amount, ${base}`,
      format: money(),
      value: ({ fact }) => fact.amount,
      text: ({ fact: { amount, shares }, currency }) => {
        if (amount !== undefined) return formatAmount(amount, currency);
        return shares === undefined ? 'All' : '';
      },
    },
    { key: 'shares', label: 'Shares', format: PRICE, value: ({ fact }) => fact.shares },
    { key: 'isLate', label: 'Deals', value: whenDealt },
  ];
});
</script>

<template>
  <DataTable
    label="Pending orders"
    :rows="orders"
    :columns
    fill
    :row-tone="(order) => (isLate(order) ? 'warning' : undefined)"
    empty="No order waits for a strike."
    @open="editing = 'cells' in $event ? $event : undefined"
  >
    <template #toolbar>
      <span v-if="orders.length > 0" class="muted small">Open a row to correct or remove it.</span>
      <slot name="toolbar" />
      <AppButton @click="navigation.go('data', { kind: 'dealing' })">Every order</AppButton>
    </template>
  </DataTable>
  <RowDialog v-if="editing" kind="dealing" :row="editing" @close="editing = undefined" />
</template>

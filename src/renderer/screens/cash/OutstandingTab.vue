<script setup lang="ts">
import { computed } from 'vue';
import type { Outstanding } from '@domain/accounts/cash-book';
import { DAY, money } from '@domain/basics/table';
import type { RowKind } from '@domain/facts/types';
import type { RowText } from '@main/import/cells/write-cell';
import { AppButton, type GridColumn, DataTable } from '@renderer/kit';
import { poolName } from '../strike/columns';

const { rows } = defineProps<{ rows: Outstanding[] }>();
const emit = defineEmits<{ add: [kind: RowKind, preset: RowText] }>();

/** The row that settles it. Orders and trades settle by themselves, on their day. */
function paymentOf(row: Outstanding): [RowKind, RowText] | undefined {
  const { account, subject = '', pool, currency, amount } = row;
  const isOwed = Number(amount) < 0;
  if (row.payable && !row.settles) {
    return ['part-payments', { payable: row.payable, party: subject, currency, amount }];
  }
  if (account === 'restatedCash') {
    return ['restatement-payments', { investor: subject, currency, amount }];
  }
  if (account === 'dueFromManager' || account === 'dueFromAdministrator') {
    const borne_by = account === 'dueFromManager' ? 'manager' : 'administrator';
    return ['restatement-payments', { investor: subject, currency, amount, borne_by }];
  }
  if (account === 'accruals') {
    const type = isOwed ? 'expense' : '';
    return ['cash', { type, accrual: subject, currency, amount: isOwed ? amount : '' }];
  }
  const isPayableFee = account === 'feesPayable' && pool === 'main' && isOwed;
  return isPayableFee ? ['cash', { type: 'fee-payment', currency, amount }] : undefined;
}

function settle(row: Outstanding): void {
  const payment = paymentOf(row);
  if (payment) emit('add', ...payment);
}

const columns = computed((): GridColumn<Outstanding>[] => {
  const pool: GridColumn<Outstanding> = {
    key: 'pool',
    label: 'Pool',
    value: (row) => poolName(row.pool),
  };
  const owed = (sign: number) => (row: Outstanding) =>
    Math.sign(Number(row.amount)) === sign ? row.amount.replace('-', '') : null;
  return [
    { key: 'what', label: 'What', groupable: true },
    { key: 'subject', label: 'For' },
    ...(rows.some((row) => row.pool !== 'main') ? [pool] : []),
    { key: 'settles', label: 'Settles', format: DAY },
    { key: 'currency', label: 'Ccy', groupable: true },
    { key: 'in', label: 'Receivable or prepaid', format: money(), value: owed(1), total: true },
    { key: 'out', label: 'Payable', format: money(), value: owed(-1), total: true },
    { key: 'settle', label: '', width: 96, value: () => '' },
  ];
});
</script>

<template>
  <DataTable label="Owed and owing" :rows :columns fill empty="Nothing is payable or receivable.">
    <template #cell-settle="{ row }">
      <AppButton v-if="paymentOf(row)" small variant="quiet" @click="settle(row)"
        >Settle…</AppButton
      >
    </template>
  </DataTable>
</template>

<script setup lang="ts">
import { Landmark, Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { DAY, decimals, money, summed } from '@domain/basics/table';
import type { Reconciliation } from '@domain/nav/reconciliation';
import type { CashAccount, PoolNav } from '@domain/nav/types';
import { AppButton, AppCard, type GridColumn, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useNavigation } from '@renderer/shell';
import { poolName } from '../columns';
import type { Review } from '../strike-screen';

type CashRow = Partial<CashAccount & Reconciliation> & { currency: string };

const { review } = defineProps<{ review: Review }>();

const navigation = useNavigation();
const adding = ref<'cash' | 'bank-balances'>();

const rows = computed((): CashRow[] => {
  const byCurrency = new Map<string, CashRow>();
  for (const part of [...review.nav.cash, ...review.bank]) {
    byCurrency.set(part.currency, { ...byCurrency.get(part.currency), ...part });
  }
  return [...byCurrency.values()];
});

const columns = computed((): GridColumn<CashRow>[] => {
  const base = review.nav.currency;
  return [
    { key: 'currency', label: 'Currency' },
    { key: 'balance', label: 'Balance', format: money() },
    { key: 'fxRate', label: 'Rate', format: decimals(6) },
    summed('baseBalance', `In ${base}`, base),
    { key: 'date', label: 'Statement', format: DAY },
    { key: 'bank', label: 'At the bank', format: money() },
    { key: 'book', label: 'In the book', hint: "On the statement's day", format: money() },
    { key: 'difference', label: 'Difference', format: money() },
  ];
});

const poolColumns = computed((): GridColumn<PoolNav>[] => {
  const { currency, pools } = review.nav;
  const other = summed('other', 'Other receivables, net', currency);
  return [
    { key: 'name', label: 'Pool', value: ({ name }) => poolName(name) },
    summed('positions', 'Positions', currency),
    summed('cash', 'Cash', currency),
    ...(pools.some((pool) => Number(pool.other) !== 0) ? [other] : []),
    summed('feesPayable', 'Fees payable', currency),
    summed('performanceFeeAccrued', 'Perf. fee accrued', currency),
    summed('netAssets', `Net assets, ${currency}`, currency),
  ];
});

const differs = ({ difference = '0' }: CashRow): boolean => Number(difference) !== 0;
</script>

<template>
  <AppCard
    title="Cash"
    subtitle="After this day's dealing, beside the last bank balance recorded since the NAV before."
    flush
  >
    <template v-if="!review.strike" #actions>
      <AppButton variant="quiet" @click="navigation.go('cash')"> All movements </AppButton>
      <AppButton :icon="Plus" @click="adding = 'cash'">Add a cash entry</AppButton>
      <AppButton :icon="Landmark" @click="adding = 'bank-balances'">
        Record a bank balance
      </AppButton>
    </template>
    <DataTable
      label="Cash"
      :rows
      :columns
      bare
      :row-tone="(row) => (differs(row) ? 'warning' : undefined)"
    />
  </AppCard>
  <AppCard title="Net assets by pool" subtitle="After this day's dealing." flush>
    <DataTable label="Pools" :rows="review.nav.pools" :columns="poolColumns" bare />
  </AppCard>
  <RowDialog
    v-if="adding"
    :kind="adding"
    :preset="{ date: review.nav.date }"
    @close="adding = undefined"
  />
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { big } from '@domain/basics/decimal';
import { formatDay, formatMoney, formatRate } from '@domain/basics/format';
import { money } from '@domain/basics/table';
import type { GatedOrder } from '@domain/nav/types';
import { AppButton, AppNotice, AppTabs, type GridColumn, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useNavigation, useQuery } from '@renderer/shell';
import { distributionColumns } from '../../investors/columns';
import HedgesTable from '../../investors/HedgesTable.vue';
import { dealColumns } from '../columns';
import type { Review } from '../strike-screen';

const INVESTOR = { key: 'investor', label: 'Investor' };

const { review } = defineProps<{ review: Review }>();

const navigation = useNavigation();
const nav = computed(() => review.nav);
const days = useQuery('rows.list', () => ({
  kind: 'dealing-days' as const,
  search: nav.value.date,
}));
const chosen = ref('deals');
const isEditing = ref(false);

const dealingDay = computed(() =>
  days.data?.rows.find(({ cells }) => cells.date === nav.value.date),
);
const parts = computed(() => {
  const { deals, gate, distributions, classes } = nav.value;
  const others = [
    { value: 'gate', label: 'Cut by the gate', count: gate?.orders.length },
    { value: 'distributions', label: 'Distributions', count: distributions.length },
    {
      value: 'hedges',
      label: 'Hedges',
      count: classes.filter(({ hedge, currency }) => hedge && currency).length,
    },
  ];
  return [
    { value: 'deals', label: 'Deals', count: deals.length },
    ...others.filter(({ count }) => count),
  ];
});
const part = computed({
  get: () => (parts.value.some(({ value }) => value === chosen.value) ? chosen.value : 'deals'),
  set: (value) => (chosen.value = value),
});

const remarks = computed(() => {
  const { gate, swing, currency } = nav.value;
  const money = (amount: string): string => formatMoney(amount, currency);
  return [
    gate &&
      `The gate of ${formatRate(gate.rate)} allows ${money(gate.limit)}, and redemptions are worth ` +
        `${money(gate.asked)}, so ${gate.orders.length > 0 ? 'each is cut by the same fraction' : 'none is cut'}.`,
    swing && `The swing of ${formatRate(swing.rate)} keeps ${money(swing.kept)} for the fund.`,
  ].filter((remark) => remark !== undefined);
});

const gateColumns = computed((): GridColumn<GatedOrder>[] => {
  const carriedTo = nav.value.gate?.carriedTo;
  return [
    INVESTOR,
    { key: 'class', label: 'Class' },
    { key: 'currency', label: 'Ccy' },
    { key: 'asked', label: 'Worth', format: money(), total: true },
    { key: 'dealt', label: 'Dealt', format: money(), total: true },
    {
      key: 'rest',
      label: carriedTo ? `Carried to ${formatDay(carriedTo)}` : 'Lapses',
      format: money(),
      total: true,
      value: ({ asked, dealt }) => big(asked).minus(dealt).toFixed(),
    },
  ];
});

function openInvestor({ investor }: { investor: string }): void {
  navigation.go('investor', { id: investor });
}
</script>

<template>
  <AppNotice v-if="remarks.length > 0" :tone="nav.gate?.orders.length ? 'warning' : 'neutral'">
    <p v-for="remark in remarks" :key="remark">{{ remark }}</p>
  </AppNotice>
  <AppTabs v-if="parts.length > 1" v-model="part" label="Parts of the dealing" :tabs="parts" />
  <DataTable
    v-if="part === 'deals'"
    label="Dealing"
    :rows="nav.deals"
    :columns="[INVESTOR, ...dealColumns(nav.deals, nav.currency)]"
    fill
    empty="Nobody deals at this NAV."
    @open="openInvestor"
  >
    <template v-if="!review.strike" #toolbar>
      <AppButton @click="isEditing = true">Gate or swing…</AppButton>
    </template>
  </DataTable>
  <DataTable
    v-else-if="part === 'gate'"
    label="Cut by the gate"
    :rows="nav.gate?.orders ?? []"
    :columns="gateColumns"
    fill
    @open="openInvestor"
  />
  <DataTable
    v-else-if="part === 'distributions'"
    label="Distributions"
    :rows="nav.distributions"
    :columns="[INVESTOR, ...distributionColumns()]"
    fill
    @open="openInvestor"
  />
  <HedgesTable v-else :classes="nav.classes" />
  <RowDialog
    v-if="isEditing"
    kind="dealing-days"
    :row="dealingDay"
    :preset="{ date: nav.date }"
    @close="isEditing = false"
  />
</template>

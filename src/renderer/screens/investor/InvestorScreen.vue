<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatAmount, formatDay, formatMoney } from '@domain/basics/format';
import StatementButton from '@renderer/exports/StatementButton.vue';
import {
  AppButton,
  AppCard,
  AppTabs,
  type ChartOption,
  DataTable,
  dayChart,
  dayLine,
  EChart,
  QueryView,
  ScreenPage,
  StatTile,
} from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useBook, useQuery } from '@renderer/shell';
import { holdingColumns } from '../investors/columns';
import DealsTable from '../investors/DealsTable.vue';
import PendingOrders from '../investors/PendingOrders.vue';

const TILES = {
  value: 'Value',
  subscribed: 'Subscribed',
  redeemed: 'Redeemed',
  gain: 'Gain or loss, after fees',
} as const;
const AREA = { stack: 'value', areaStyle: { opacity: 0.25 } };

const { id } = defineProps<{ id: string }>();

const { currency } = useBook();
const account = useQuery('investors.account', () => ({ investor: id }));
const orders = useQuery('investors.orders', () => ({}));
const details = useQuery('rows.list', () => ({ kind: 'investors' as const, subject: id }));
const tab = ref('holdings');
const dialog = ref<'order' | 'details'>();

const pending = computed(() =>
  (orders.data?.pending ?? []).filter(({ fact }) => fact.investor === id),
);
const subtitle = computed(() => {
  const { details: { name, reference, address } = {}, date } = account.data ?? {};
  const asOf = date && `After the NAV of ${formatDay(date)}`;
  return [name && id, reference, address, asOf].filter(Boolean).join(' · ');
});
const tabs = computed(() => [
  { value: 'holdings', label: 'Holdings', count: account.data?.holdings.length },
  { value: 'deals', label: 'Dealt', count: account.data?.deals.length },
  { value: 'orders', label: 'Pending orders', count: pending.value.length },
]);
const chart = computed((): ChartOption => {
  const points = account.data?.points ?? [];
  const pockets = dayLine('Side pockets', points, (point) => point.sidePockets, {
    ...AREA,
    lineStyle: { width: 0 },
  });
  return {
    ...dayChart({ format: (figure) => formatMoney(figure, currency), fromZero: true }),
    series: [
      dayLine('Main pool', points, (point) => point.main, AREA),
      ...(points.some((point) => Number(point.sidePockets) !== 0) ? [pockets] : []),
      dayLine('Subscribed less redeemed', points, (point) => point.invested, {
        step: 'end',
        lineStyle: { type: 'dashed' },
      }),
    ],
  };
});
const newOrder = computed(() => ({
  investor: id,
  date: orders.data?.nextDate ?? '',
  class: account.data?.deals.at(-1)?.class ?? '',
}));
</script>

<template>
  <ScreenPage :title="account.data?.details?.name ?? id" :subtitle back>
    <template #actions>
      <AppButton :icon="Pencil" @click="dialog = 'details'">Name and address</AppButton>
      <StatementButton v-if="account.data?.date" :date="account.data.date" :investor="id" />
      <AppButton variant="primary" :icon="Plus" @click="dialog = 'order'">Enter an order</AppButton>
    </template>
    <QueryView v-slot="{ data }" :query="account">
      <div class="columns">
        <StatTile
          v-for="(label, figure) in TILES"
          :key="figure"
          :label
          :unit="currency"
          :value="formatAmount(data[figure], currency)"
        />
      </div>
      <AppCard v-if="data.points.length > 1">
        <EChart :option="chart" label="The investor's value at each NAV" :height="190" />
      </AppCard>
      <AppTabs v-model="tab" label="The investor's account" :tabs />
      <DataTable
        v-if="tab === 'holdings'"
        label="Holdings"
        :rows="data.holdings"
        :columns="holdingColumns(currency)"
        fill
        empty="This investor holds no shares."
      />
      <DealsTable v-else-if="tab === 'deals'" :deals="data.deals" />
      <PendingOrders v-else :orders="pending" />
    </QueryView>
    <RowDialog
      v-if="dialog === 'order'"
      kind="dealing"
      :preset="newOrder"
      @saved="tab = 'orders'"
      @close="dialog = undefined"
    />
    <RowDialog
      v-if="dialog === 'details' && details.data"
      kind="investors"
      :row="details.data.rows.at(0)"
      :preset="{ investor: id }"
      @close="dialog = undefined"
    />
  </ScreenPage>
</template>

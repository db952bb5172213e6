<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatAmount, formatDay, formatMoney, formatPercent } from '@domain/basics/format';
import { DAY } from '@domain/basics/table';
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
  SelectField,
  signed,
  StatTile,
  toneOf,
} from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useBook, useQuery } from '@renderer/shell';
import { distributionColumns, holdingColumns } from '../investors/columns';
import DealsTable from '../investors/DealsTable.vue';
import PendingOrders from '../investors/PendingOrders.vue';
import FeeCreditTab from './FeeCreditTab.vue';
import FeesTab from './FeesTab.vue';

const TILES = {
  takenOn: 'Held at take-on',
  subscribed: 'Subscribed',
  redeemed: 'Redeemed',
  distributed: 'Distributed',
} as const;
const AREA = { stack: 'value', areaStyle: { opacity: 0.25 } };

const { id } = defineProps<{ id: string }>();

const { currency: base } = useBook();
const wanted = ref<string>();
const account = useQuery('investors.account', () => ({ investor: id, currency: wanted.value }));
const netting = useQuery('investors.feeCredits', () => ({ investor: id }));
const orders = useQuery('investors.orders', () => ({}));
const details = useQuery('rows.list', () => ({ kind: 'investors' as const, subject: id }));
const declared = useQuery('rows.list', () => ({ kind: 'distributions' as const }));
const tab = ref('holdings');
const dialog = ref<'order' | 'details' | 'election'>();

const currency = computed(() => account.data?.currency ?? base);
const flows = computed(() =>
  (Object.keys(TILES) as (keyof typeof TILES)[]).filter(
    (flow) => flow === 'subscribed' || flow === 'redeemed' || Number(account.data?.[flow]) > 0,
  ),
);
const pending = computed(() =>
  [...(orders.data?.carried ?? []), ...(orders.data?.pending ?? [])].filter(
    ({ fact }) => fact.investor === id,
  ),
);
const subtitle = computed(() => {
  const { details: { name, reference, address } = {}, date } = account.data ?? {};
  const asOf = date && `After the NAV of ${formatDay(date)}`;
  return [name && id, reference, address, asOf].filter(Boolean).join(' · ');
});
const tabs = computed(() => [
  { value: 'holdings', label: 'Holdings', count: account.data?.holdings.length },
  { value: 'deals', label: 'Dealt', count: account.data?.deals.length },
  ...(account.data?.distributions.length
    ? [{ value: 'distributions', label: 'Distributions', count: account.data.distributions.length }]
    : []),
  ...(account.data?.date ? [{ value: 'fees', label: 'Fees' }] : []),
  ...(netting.data && netting.data.credits.length + netting.data.refunds.length > 0
    ? [{ value: 'credit', label: 'Fee credit' }]
    : []),
  { value: 'orders', label: 'Pending orders', count: pending.value.length },
]);
const chart = computed((): ChartOption => {
  const points = account.data?.points ?? [];
  const pockets = dayLine('Side pockets', points, (point) => point.sidePockets, {
    ...AREA,
    lineStyle: { width: 0 },
  });
  return {
    ...dayChart({ format: (figure) => formatMoney(figure, currency.value), fromZero: true }),
    series: [
      dayLine('Main pool', points, (point) => point.main, AREA),
      ...(points.some((point) => Number(point.sidePockets) !== 0) ? [pockets] : []),
      dayLine('Put in, less taken out', points, (point) => point.invested, {
        step: 'end',
        lineStyle: { type: 'dashed' },
      }),
    ],
  };
});
const creditNote = computed(() => {
  const credit = account.data?.points.at(-1)?.feeCredit ?? '0';
  return Number(credit) === 0
    ? undefined
    : `With a fee credit of ${formatAmount(credit, currency.value)}`;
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
      <SelectField
        v-if="account.data && account.data.currencies.length > 1"
        :model-value="currency"
        label="Classes shown"
        hide-label
        :options="account.data.currencies.map((value) => ({ value, label: `${value} classes` }))"
        @update:model-value="wanted = $event"
      />
      <AppButton :icon="Pencil" @click="dialog = 'details'">Name and address</AppButton>
      <AppButton v-if="declared.data?.rows.length" @click="dialog = 'election'"
        >Cash or shares…</AppButton
      >
      <StatementButton v-if="account.data?.date" :date="account.data.date" :investor="id" />
      <AppButton variant="primary" :icon="Plus" @click="dialog = 'order'">Enter an order</AppButton>
    </template>
    <QueryView v-slot="{ data }" :query="account">
      <div class="columns">
        <StatTile
          label="Value"
          :unit="currency"
          :value="formatAmount(data.value, currency)"
          :note="creditNote"
        />
        <StatTile
          v-for="flow in flows"
          :key="flow"
          :label="TILES[flow]"
          :unit="currency"
          :value="formatAmount(data[flow], currency)"
        />
        <StatTile
          label="Gain or loss, after fees"
          :unit="currency"
          :value="formatAmount(data.gain, currency)"
          :note="
            data.ownReturn === null
              ? undefined
              : `${signed(formatPercent(data.ownReturn))}, weighted by time`
          "
          :tone="toneOf(data.ownReturn ?? 0)"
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
        :columns="holdingColumns(data.holdings, base)"
        fill
        empty="This investor holds no shares."
      />
      <DealsTable v-else-if="tab === 'deals'" :deals="data.deals" />
      <DataTable
        v-else-if="tab === 'distributions'"
        label="Distributions"
        :rows="data.distributions"
        :columns="[{ key: 'date', label: 'Date', format: DAY }, ...distributionColumns()]"
        fill
      />
      <FeesTab v-else-if="tab === 'fees' && data.date" :investor="id" :last-struck="data.date" />
      <FeeCreditTab
        v-else-if="tab === 'credit' && data.date"
        :investor="id"
        :last-struck="data.date"
      />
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
    <RowDialog
      v-if="dialog === 'election'"
      kind="elections"
      :preset="{ investor: id, date: newOrder.date }"
      @close="dialog = undefined"
    />
  </ScreenPage>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { unique } from '@domain/basics/collections';
import {
  formatClass,
  formatCount,
  formatDay,
  formatFirstFew,
  formatPercent,
} from '@domain/basics/format';
import { DAY, money, percent, PRICE } from '@domain/basics/table';
import type { CashOwed, SharesCorrected } from '@domain/nav/corrections';
import type { NavMove } from '@domain/nav/restatement';
import type { Restatement } from '@main/valuation/restating';
import { AppNotice, AppTabs, type GridColumn, DataTable, ErrorList } from '@renderer/kit';
import { DEAL_TYPES } from '../columns';

const MOST_ROWS = 6;
const ERROR_PLACES = 4;

const { restatement } = defineProps<{ restatement: Restatement }>();

const tab = ref('moves');
const material = computed(() => restatement.moves.filter((move) => move.material).length);
const tabs = computed(() => [
  { value: 'moves', label: 'NAVs that move', count: restatement.moves.length },
  { value: 'cash', label: 'Cash owed', count: restatement.cash.length },
  { value: 'shares', label: 'Shares corrected', count: restatement.shares.length },
]);

const verdict = computed(() => {
  const { moves, dates, materiality } = restatement;
  if (moves.length === 0) return 'No struck net assets or share price moves.';
  const moved = `${moves.length} of ${formatCount(dates.length, 'NAV')} ${moves.length > 1 ? 'move' : 'moves'}`;
  return `${moved}, ${material.value || 'none'} beyond the materiality of ${formatPercent(materiality)}.`;
});
const effectOnDealing = computed(() => {
  const dates = restatement.moves.filter((move) => move.mispricesDealing).map(({ date }) => date);
  if (dates.length > 0) {
    return `Investors dealt at a materially wrong price on ${formatFirstFew(dates.map(formatDay))}.`;
  }
  return material.value > 0
    ? 'What anyone dealt at moves by less than that, so the next strike need not wait.'
    : '';
});

const moveColumns = computed((): GridColumn<NavMove>[] => {
  const amount = { format: money(restatement.currency) } as const;
  const classes = unique(restatement.moves.flatMap(({ prices }) => prices.map((p) => p.class)));
  return [
    { key: 'date', label: 'NAV', format: DAY },
    { key: 'struck', label: 'As struck', ...amount, value: (move) => move.netAssets.struck },
    { key: 'restated', label: 'Restated', ...amount, value: (move) => move.netAssets.restated },
    {
      key: 'error',
      label: 'Largest error',
      format: percent(ERROR_PLACES),
      hint: "In the net assets, a class's price, or a price that someone dealt at, such as a side pocket's",
    },
    { key: 'material', label: 'Material', value: (move) => (move.material ? 'Yes' : 'No') },
    ...classes.flatMap((id) =>
      (['struck', 'restated'] as const).map((version): GridColumn<NavMove> => ({
        key: `${version} ${id}`,
        label: `${id} ${version}`,
        hint: `The price of ${formatClass(id)}, as ${version}`,
        format: PRICE,
        value: ({ prices }) => prices.find((price) => price.class === id)?.[version],
      })),
    ),
  ];
});

const DEAL_COLUMNS: GridColumn<CashOwed | SharesCorrected>[] = [
  { key: 'investor', label: 'Investor' },
  { key: 'class', label: 'Class' },
  { key: 'type', label: 'Type', value: ({ type }) => DEAL_TYPES[type] },
];
const CASH_COLUMNS: GridColumn<CashOwed>[] = [
  ...DEAL_COLUMNS,
  { key: 'date', label: 'Paid on', format: DAY },
  { key: 'currency', label: 'Ccy' },
  { key: 'struck', label: 'As struck', format: money() },
  { key: 'restated', label: 'Restated', format: money() },
  { key: 'owed', label: 'Owed by the fund', format: money(), total: true },
];
const SHARE_COLUMNS: GridColumn<SharesCorrected>[] = [
  ...DEAL_COLUMNS,
  { key: 'date', label: 'Dealt', format: DAY },
  { key: 'struck', label: 'As struck', format: PRICE },
  { key: 'restated', label: 'Restated', format: PRICE },
  { key: 'change', label: 'Change in holding', format: PRICE },
];
</script>

<template>
  <ErrorList title="These must be put right first" :errors="restatement.errors" />
  <AppNotice :tone="material > 0 ? 'warning' : 'accent'">
    {{ verdict }} {{ effectOnDealing }}
    <template v-if="restatement.addedDates.length > 0">
      A late entry adds a NAV on {{ restatement.addedDates.map(formatDay).join(', ') }}.
    </template>
  </AppNotice>
  <template v-if="restatement.moves.length > 0">
    <AppTabs v-model="tab" label="What moves" :tabs />
    <DataTable
      v-if="tab === 'moves'"
      label="NAVs that move"
      :rows="restatement.moves"
      :columns="moveColumns"
      bare
      :max-rows="MOST_ROWS"
      :row-tone="(move) => (move.material ? 'warning' : undefined)"
    />
    <template v-else-if="tab === 'cash'">
      <DataTable
        label="Cash owed"
        :rows="restatement.cash"
        :columns="CASH_COLUMNS"
        bare
        :max-rows="MOST_ROWS"
        empty="No cash is owed either way."
      />
      <p v-if="restatement.cash.length > 0" class="muted small">
        Each deal is taken to have been paid as struck, on its day. If one has not been, correct the
        order's settle date first. A negative amount is owed to the fund. Each stays in the NAV
        until you settle it or write it off, on the Cash screen.
      </p>
    </template>
    <template v-else>
      <DataTable
        label="Shares corrected"
        :rows="restatement.shares"
        :columns="SHARE_COLUMNS"
        bare
        :max-rows="MOST_ROWS"
        empty="No count of shares changes."
      />
      <p v-if="restatement.shares.length > 0" class="muted small">
        The register is put right, so these need no payment.
      </p>
    </template>
  </template>
</template>

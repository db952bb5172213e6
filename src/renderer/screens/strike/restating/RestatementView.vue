<script setup lang="ts">
import { computed, ref } from 'vue';
import { unique } from '@domain/basics/collections';
import { formatCount, formatDay, formatPercent } from '@domain/basics/format';
import type { Compensation, Mispricing, NavMove } from '@domain/nav/restatement';
import type { Restatement } from '@main/valuation/restating';
import { AppNotice, AppTabs, type Column, DataTable, FaultList } from '@renderer/kit';
import { DEAL_TYPES, summed } from '../columns';

const MOST_ROWS = 6;
const ERROR_PLACES = 4;

const { restatement } = defineProps<{ restatement: Restatement }>();

const tab = ref('moves');
const deals = computed(() => restatement.investors.flatMap((investor) => investor.deals));
const material = computed(() => restatement.moves.filter((move) => move.material).length);
const tabs = computed(() => [
  { value: 'moves', label: 'NAVs that move', count: restatement.moves.length },
  { value: 'owed', label: 'Owed to investors', count: restatement.investors.length },
  { value: 'deals', label: 'Deals affected', count: deals.value.length },
]);

const verdict = computed(() => {
  const { moves, dates, materiality } = restatement;
  if (moves.length === 0) return 'No struck net assets or share price moves.';
  const moved = `${moves.length} of ${formatCount(dates.length, 'NAV')} ${moves.length > 1 ? 'move' : 'moves'}`;
  return `${moved}, ${material.value || 'none'} beyond the materiality of ${formatPercent(materiality)}.`;
});

const moveColumns = computed((): Column<NavMove>[] => {
  const amount = { type: 'amount', currency: restatement.currency } as const;
  const classes = unique(restatement.moves.flatMap(({ prices }) => prices.map((p) => p.class)));
  return [
    { key: 'date', label: 'NAV', type: 'day' },
    { key: 'struck', label: 'As struck', ...amount, value: (move) => move.netAssets.struck },
    { key: 'restated', label: 'Restated', ...amount, value: (move) => move.netAssets.restated },
    ...classes.map((id): Column<NavMove> => ({
      key: `class ${id}`,
      label: `Class ${id}`,
      hint: 'The change in its price',
      type: 'percent',
      places: ERROR_PLACES,
      value: ({ prices }) => prices.find((price) => price.class === id)?.change,
    })),
    { key: 'error', label: 'Largest error', type: 'percent', places: ERROR_PLACES },
    { key: 'material', label: 'Material', value: (move) => (move.material ? 'Yes' : 'No') },
  ];
});

function owedColumn<Row>(): Column<Row> {
  return summed('owed', `Owed by the fund, ${restatement.currency}`, restatement.currency);
}

const owedColumns = computed((): Column<Compensation>[] => [
  { key: 'investor', label: 'Investor' },
  { key: 'deals', label: 'Deals', type: 'number', value: (row) => row.deals.length },
  owedColumn(),
]);

const mispricingColumns = computed((): Column<Mispricing>[] => [
  { key: 'investor', label: 'Investor' },
  { key: 'date', label: 'Dealt', type: 'day' },
  { key: 'type', label: 'Type', value: ({ type }) => DEAL_TYPES[type] },
  { key: 'amount', label: 'Amount', type: 'amount', currency: restatement.currency },
  {
    key: 'error',
    label: 'Error',
    type: 'percent',
    places: ERROR_PLACES,
    value: ({ measure }) => measure.change,
  },
  owedColumn(),
]);
</script>

<template>
  <FaultList title="These must be put right first" :faults="restatement.errors" />
  <AppNotice :tone="material > 0 ? 'warning' : 'accent'">
    {{ verdict }}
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
    <template v-else>
      <DataTable
        v-if="tab === 'owed'"
        label="Owed to investors"
        :rows="restatement.investors"
        :columns="owedColumns"
        bare
        :max-rows="MOST_ROWS"
        empty="Nobody dealt at a price that moves."
      />
      <DataTable
        v-else
        label="Deals affected"
        :rows="deals"
        :columns="mispricingColumns"
        bare
        :max-rows="MOST_ROWS"
        empty="Nobody dealt at a price that moves."
      />
      <p v-if="deals.length > 0" class="muted small">
        A negative amount is owed to the fund. Restating deals each order again at the right price.
        An order for an amount is put right in the register, and needs no payment. One for shares,
        or for all, needs the difference to be paid or reclaimed.
      </p>
    </template>
  </template>
</template>

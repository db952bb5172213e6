<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import type { Currency } from '@domain/basics/money';
import type { Development, LossReport } from '@domain/pockets/development';
import { AppButton, AppCard, type Column, DataTable, EChart } from '@renderer/kit';
import { moneyOverTime } from '@renderer/kit/chart/money-over-time';
import { RowDialog } from '@renderer/rows';

const inOwn = { type: 'amount', currency: (row: LossReport) => row.currency } as const;
const COLUMNS: Column<LossReport>[] = [
  { key: 'reportedDate', label: 'Reported', type: 'day' },
  { key: 'contract', label: 'Contract', groupable: true },
  { key: 'event', label: 'Event', groupable: true },
  { key: 'currency', label: 'Ccy' },
  { key: 'loss', label: 'Event loss', hint: "Before the layer's terms", ...inOwn },
  { key: 'change', label: 'Change', ...inOwn },
  { key: 'paid', label: 'Paid, at 100%', ...inOwn },
  { key: 'actions', label: '', width: 90, value: () => '' },
];

const { development, currency, date, entryDate } = defineProps<{
  development: Development;
  currency: Currency;
  date: Day;
  entryDate: Day;
}>();

const report = shallowRef<Record<string, string>>();

const chart = computed(() => {
  // The last report stands until the day that is shown.
  const standing = development.points.slice(-1).map((point) => ({ ...point, date }));
  return moneyOverTime([...development.points, ...standing], currency, [
    { key: 'incurred', name: "The fund's share of the reported loss", step: 'end' },
    { key: 'paid', name: 'Claims paid', step: 'end' },
  ]);
});

function revise({ contract, event, eventDate, loss }: LossReport): void {
  report.value = { contract, event, event_date: eventDate, reported_date: entryDate, loss };
}
</script>

<template>
  <AppCard v-if="development.points.length > 0">
    <EChart :option="chart" label="The reported loss and the claims paid" :height="160" />
  </AppCard>
  <DataTable
    label="Loss reports"
    :rows="development.reports"
    :columns="COLUMNS"
    fill
    :sort="{ key: 'reportedDate', descending: true }"
    empty="No loss has been reported on its contracts."
  >
    <template #toolbar>
      <AppButton :icon="Plus" @click="report = { reported_date: entryDate }"
        >Record a loss</AppButton
      >
    </template>
    <template #cell-actions="{ row }">
      <AppButton small @click="revise(row)">Revise…</AppButton>
    </template>
  </DataTable>
  <RowDialog v-if="report" kind="losses" :preset="report" @close="report = undefined" />
</template>

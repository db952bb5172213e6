<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatMoney } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { DAY, money } from '@domain/basics/table';
import type { Development, LossReport } from '@domain/pockets/development';
import type { ListedRow } from '@main/import/listed-row';
import {
  AppButton,
  AppCard,
  type ChartOption,
  type GridColumn,
  DataTable,
  dayChart,
  dayLine,
  EChart,
} from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { call } from '@renderer/shell';

const COLUMNS: GridColumn<LossReport>[] = [
  { key: 'reportedDate', label: 'Reported', format: DAY },
  { key: 'contract', label: 'Position', groupable: true },
  { key: 'event', label: 'Event', groupable: true },
  { key: 'currency', label: 'Ccy' },
  { key: 'loss', label: 'Event loss', hint: "Before the layer's terms", format: money() },
  { key: 'reserve', label: 'Own reserve', format: money() },
  { key: 'ibnr', label: 'Of which IBNR', format: money(), isMinor: true },
  { key: 'high', label: 'High estimate', format: money(), isMinor: true },
  { key: 'change', label: 'Change', format: money() },
  { key: 'paid', label: 'Paid, at 100%', format: money() },
  { key: 'actions', label: '', width: 176, value: () => '' },
];

const { development, currency, date, entryDate, event } = defineProps<{
  /** Where all the reports are of one. */
  event?: { event: string; date: Day };
  development: Development;
  currency: Currency;
  date: Day;
  entryDate: Day;
}>();

const columns = computed(() => {
  const hasReserves = development.reports.some(({ reserve }) => reserve !== undefined);
  const hasHighs = development.reports.some(({ high }) => high !== undefined);
  const hasIbnr = development.reports.some(({ ibnr }) => ibnr !== undefined);
  const isUsed: Record<string, boolean> = {
    reserve: hasReserves,
    ibnr: hasIbnr,
    high: hasHighs,
    event: !event,
  };
  return COLUMNS.filter(({ key }) => isUsed[key] ?? true);
});
const report = shallowRef<Record<string, string>>();

const mistyped = shallowRef<ListedRow>();

const chart = computed((): ChartOption => {
  // The last report stands until the day that is shown.
  const standing = development.points.slice(-1).map((point) => ({ ...point, date }));
  const points = [...development.points, ...standing];
  const steps = { step: 'end' } as const;
  return {
    ...dayChart({ format: (figure) => formatMoney(figure, currency), fromZero: true }),
    series: [
      dayLine("The fund's share of the reported loss", points, ({ incurred }) => incurred, steps),
      dayLine('Claims paid', points, ({ paid }) => paid, steps),
    ],
  };
});

async function correct({
  contract,
  event: name,
  reportedDate,
  modelMeanLoss,
}: LossReport): Promise<void> {
  const { rows } = await call('rows.list', { kind: 'losses', subject: contract });
  mistyped.value = rows.find(
    ({ cells }) =>
      cells.event === name &&
      cells.reported_date === reportedDate &&
      Boolean(cells.model_mean_loss) === (modelMeanLoss !== undefined),
  );
}

function revise({ contract, eventDate, loss = '', reserve = '', ...last }: LossReport): void {
  const dates = { event_date: eventDate, reported_date: entryDate };
  // A model's figure is no start for the advice that replaces it.
  const amounts = last.modelMeanLoss === undefined ? { loss, reserve } : undefined;
  report.value = { contract, event: last.event, ...dates, ...amounts };
}
</script>

<template>
  <AppCard v-if="development.points.length > 0">
    <EChart :option="chart" label="The reported loss and the claims paid" :height="160" />
  </AppCard>
  <DataTable
    label="Loss reports"
    :rows="development.reports"
    :columns
    fill
    :sort="{ key: 'reportedDate', descending: true }"
    empty="No loss has been reported on its contracts."
  >
    <template v-if="!event" #toolbar>
      <AppButton :icon="Plus" @click="report = { reported_date: entryDate }"
        >Record a loss</AppButton
      >
    </template>
    <template #cell-actions="{ row }">
      <template v-if="row.advisedOn">Advised on {{ row.advisedOn }}</template>
      <template v-else>
        <AppButton small title="Add a new estimate" @click="revise(row)">Revise…</AppButton>
        <AppButton small class="second" title="Put a typing mistake right" @click="correct(row)"
          >Correct…</AppButton
        >
      </template>
    </template>
  </DataTable>
  <RowDialog v-if="report" kind="losses" :preset="report" @close="report = undefined" />
  <RowDialog v-if="mistyped" kind="losses" :row="mistyped" @close="mistyped = undefined" />
</template>

<style scoped>
.second {
  margin-left: 4px;
}
</style>

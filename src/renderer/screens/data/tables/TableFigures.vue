<script setup lang="ts">
import { CalendarOff } from '@lucide/vue';
import { computed } from 'vue';
import { formatNumber } from '@domain/basics/format';
import { decimals, WHOLE } from '@domain/basics/table';
import type { LossTable } from '@domain/facts/types';
import { AppCard, type GridColumn, DataTable, EChart, EmptyState, StatTile } from '../../../kit';
import { exceedanceChart, LISTED_RETURN_PERIODS, seasonChart } from './table-charts';
import { lossPlaces, type TableDetails } from './tables';

type Point = TableDetails['curve'][number];
type TableEvent = TableDetails['largestEvents'][number];

const HEADLINE_RETURN_PERIOD = 100;

const { summary, table } = defineProps<{ summary: TableDetails; table: LossTable }>();

const places = computed(() => lossPlaces(summary));
const listed = computed(() =>
  summary.curve.filter(({ returnPeriod }) => LISTED_RETURN_PERIODS.includes(returnPeriod)),
);
const headline = computed(() =>
  listed.value.findLast(({ returnPeriod }) => returnPeriod <= HEADLINE_RETURN_PERIOD),
);
const curves = computed(() => exceedanceChart(summary));
const season = computed(() => summary.seasonality && seasonChart(summary.seasonality));

const curveColumns = computed((): GridColumn<Point>[] => {
  const loss = { format: decimals(places.value) };
  const tail = 'The mean of the years that are this bad or worse';
  return [
    { key: 'returnPeriod', label: '1 in', format: WHOLE, hint: 'The return period in years' },
    { key: 'oep', label: 'OEP', ...loss, hint: "The year's largest event" },
    { key: 'aep', label: 'AEP', ...loss, hint: "The year's total" },
    { key: 'oepTvar', label: 'OEP TVaR', ...loss, hint: tail },
    { key: 'aepTvar', label: 'AEP TVaR', ...loss, hint: tail },
  ];
});

const eventColumns = computed((): GridColumn<TableEvent>[] => {
  const year: GridColumn<TableEvent> = { key: 'year', label: 'Year', format: WHOLE };
  const day: GridColumn<TableEvent> = { key: 'day', label: 'Day', format: WHOLE };
  const rate: GridColumn<TableEvent> = { key: 'rate', label: 'Annual rate', format: decimals(8) };
  const timing = table.dated ? [year, day] : [year];
  return [
    { key: 'id', label: 'Event' },
    ...(table.layout === 'event' ? [rate] : timing),
    { key: 'loss', label: 'Loss', format: decimals(places.value) },
  ];
});
</script>

<template>
  <div class="columns">
    <StatTile label="Average annual loss" :value="formatNumber(summary.aal, places)" />
    <StatTile label="Standard deviation" :value="formatNumber(summary.sd, places)" />
    <StatTile
      v-if="headline"
      :label="`Year's total, 1 in ${headline.returnPeriod}`"
      :value="formatNumber(headline.aep, places)"
    />
    <StatTile
      label="Events a year"
      :value="formatNumber(summary.eventsPerYear, summary.eventsPerYear < 0.1 ? 5 : 2)"
    />
  </div>
  <div class="columns">
    <AppCard title="Exceedance curves">
      <EChart :option="curves" label="Loss by return period" :height="250" />
    </AppCard>
    <AppCard title="Seasonality">
      <EChart v-if="season" :option="season" label="Loss and events by month" :height="250" />
      <EmptyState
        v-else
        title="This table has no dates"
        text="Each contract on it takes its season from its own perils."
        :icon="CalendarOff"
      />
    </AppCard>
  </div>
  <div class="columns">
    <AppCard title="Return periods" flush>
      <DataTable label="Return periods" :rows="listed" :columns="curveColumns" />
    </AppCard>
    <AppCard title="Largest events" flush>
      <DataTable label="Largest events" :rows="summary.largestEvents" :columns="eventColumns" />
    </AppCard>
  </div>
</template>

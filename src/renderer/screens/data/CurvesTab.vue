<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { MONTH_NAMES, formatPercent, formatPeril } from '@domain/basics/format';
import { percent } from '@domain/basics/table';
import {
  AppButton,
  AppCard,
  chartColors,
  type ChartOption,
  type GridColumn,
  DataTable,
  EChart,
} from '@renderer/kit';
import { type ListedRow, RowDialog } from '@renderer/rows';
import { type CallResult, useQuery } from '@renderer/shell';

type Curve = CallResult<'curves.list'>[number];

const curves = useQuery('curves.list', () => ({}));
const chosen = ref<string>();
const editing = shallowRef<{ row?: ListedRow }>();
const shown = computed(
  () => curves.data?.find(({ name }) => name === chosen.value) ?? curves.data?.[0],
);

const COLUMNS: GridColumn<Curve>[] = [
  { key: 'name', label: 'Curve', value: ({ name }) => formatPeril(name) },
  ...MONTH_NAMES.map((label, month): GridColumn<Curve> => ({
    key: label,
    label,
    format: percent(1),
    width: 64,
    value: ({ shares }) => shares[month],
  })),
];

const chart = computed((): ChartOption => ({
  tooltip: { trigger: 'axis', valueFormatter: (share) => formatPercent(Number(share), 1) },
  xAxis: { type: 'category', data: MONTH_NAMES },
  yAxis: { type: 'value', axisLabel: { formatter: (share: number) => formatPercent(share, 0) } },
  series: [
    {
      type: 'bar',
      name: "Share of the year's hazard",
      data: shown.value?.shares,
      color: chartColors().accent,
    },
  ],
}));
</script>

<template>
  <div class="curves stack fill">
    <AppCard v-if="shown" :title="shown.name" :subtitle="shown.source || 'No source is recorded.'">
      <template #actions>
        <AppButton v-if="shown.row" small :icon="Pencil" @click="editing = { row: shown.row }"
          >Correct</AppButton
        >
        <AppButton small :icon="Plus" @click="editing = {}">Add curve</AppButton>
      </template>
      <EChart
        :option="chart"
        :label="`Each month's share of the hazard of ${shown.name}`"
        :height="200"
      />
    </AppCard>
    <DataTable
      label="Seasonal curves"
      bare
      fill
      :rows="curves.data ?? []"
      :columns="COLUMNS"
      :is-selected="({ name }) => name === shown?.name"
      @open="chosen = $event.name"
    />
    <RowDialog v-if="editing" kind="curves" :row="editing.row" @close="editing = undefined" />
  </div>
</template>

<style scoped>
.curves {
  flex: 1;
  min-height: 480px;
}
</style>

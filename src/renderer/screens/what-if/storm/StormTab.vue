<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatCompact, formatNumber, formatPeril } from '@domain/basics/format';
import { percent, WHOLE } from '@domain/basics/table';
import type { Rung } from '@domain/what-if/storm-report';
import { AppCard, type GridColumn, DataTable, QueryView, SelectField } from '../../../kit';
import { useQuery } from '../../../shell';
import { COST_COLUMNS } from './columns';
import StormView from './StormView.vue';

/** The screen opens on the largest storm that has this many. */
const ENOUGH_EVENTS = 10;

const COLUMNS: GridColumn<Rung>[] = [
  { key: 'size', label: 'Industry loss', format: WHOLE, text: ({ size }) => formatCompact(size) },
  {
    key: 'returnPeriod',
    label: 'Exceeded in a year',
    format: WHOLE,
    hint: 'Of an event at least this large.',
    text: ({ returnPeriod }) => (returnPeriod ? `1 in ${formatNumber(returnPeriod, 0)}` : ''),
  },
  { key: 'events', label: 'Events', format: WHOLE, hint: 'Those within 10% of this size.' },
  ...COST_COLUMNS,
  { key: 'share', label: 'Share lost', format: percent(1) },
];

const { date, tables } = defineProps<{ date: Day; tables: string[] }>();

const chosen = ref(tables[0]);
const table = computed(() => (tables.includes(chosen.value) ? chosen.value : tables[0]));
const size = ref('');
const peril = ref('');
const source = computed(() => ({ date, table: table.value, peril: peril.value || undefined }));
const ladder = useQuery('storms.ladder', () => source.value);

watch(table, () => (peril.value = ''));
watch([table, peril], () => (size.value = ''));
watch(
  () => ladder.data?.rungs,
  (rungs = []) => {
    const rung = rungs.findLast(({ events }) => events >= ENOUGH_EVENTS) ?? rungs.at(-1);
    if (rung && !size.value) size.value = formatCompact(rung.size);
  },
);

function subtitleOf({ currency, base, unreached }: NonNullable<typeof ladder.data>): string {
  const reach = unreached.length > 0 ? ' It counts only the positions in the catalogue.' : '';
  return `What each would cost if it happened on the day, in ${currency} and as a share of ${base.label}.${reach}`;
}
</script>

<template>
  <div class="stack">
    <QueryView v-slot="{ data }" :query="ladder" label="Letting the storms happen">
      <AppCard title="Storms by industry loss" :subtitle="subtitleOf(data)" flush>
        <template #actions>
          <SelectField
            v-if="data.perils.length > 1"
            v-model="peril"
            label="Peril"
            hide-label
            :options="[
              { value: '', label: 'All perils' },
              ...data.perils.map((name) => ({ value: name, label: formatPeril(name) })),
            ]"
          />
          <SelectField
            v-if="tables.length > 1"
            v-model="chosen"
            label="Industry table"
            hide-label
            :options="tables.map((name) => ({ value: name, label: name }))"
          />
        </template>
        <DataTable
          label="Storms by industry loss"
          bare
          :rows="data.rungs"
          :columns="COLUMNS"
          :is-selected="(rung) => formatCompact(rung.size) === size"
          @open="(rung) => (size = formatCompact(rung.size))"
        />
      </AppCard>
      <StormView :key="table" v-model="size" v-bind="source" :unreached="data.unreached" />
    </QueryView>
  </div>
</template>

<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatCompact, formatNumber } from '@domain/basics/format';
import { percent, WHOLE } from '@domain/basics/table';
import type { Rung } from '@domain/what-if/storm-report';
import { AppCard, type GridColumn, DataTable, QueryView } from '../../../kit';
import { useQuery } from '../../../shell';
import { COST_COLUMNS } from './columns';
import StormSource from './StormSource.vue';
import StormView from './StormView.vue';
import { useStormQuestion } from './use-storm-question';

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
const peril = ref('');
const source = computed(() => ({ date, table: table.value, peril: peril.value || undefined }));
const ladder = useQuery('storms.ladder', () => source.value);
const question = useStormQuestion(() => ladder.data?.unreached ?? []);
const storm = useQuery(
  'storms.run',
  () => question.asked && { ...source.value, ...question.asked },
);

watch(table, () => (peril.value = ''));
watch([table, peril], () => (question.size = ''));
watch(
  () => ladder.data,
  (data) => {
    if (data?.likely && !question.size && !question.file)
      question.size = formatCompact(data.likely);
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
          <StormSource
            v-model:table="chosen"
            v-model:peril="peril"
            :tables
            :perils="data.perils"
            hide-labels
          />
        </template>
        <DataTable
          label="Storms by industry loss"
          bare
          :rows="data.rungs"
          :columns="COLUMNS"
          :is-selected="(rung) => formatCompact(rung.size) === question.size"
          @open="(rung) => (question.size = formatCompact(rung.size))"
        />
      </AppCard>
      <StormView
        :model-value="question"
        :storm
        :unreached="data.unreached"
        hint="Choose a row, or type a size or range: 40bn-65bn."
      />
    </QueryView>
  </div>
</template>

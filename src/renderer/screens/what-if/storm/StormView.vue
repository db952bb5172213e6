<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatClass, formatCompact } from '@domain/basics/format';
import { percent } from '@domain/basics/table';
import type { StormReport, Unreached } from '@domain/what-if/storm-report';
import {
  AppButton,
  AppCard,
  AppForm,
  type GridColumn,
  DataTable,
  StatTile,
  TextField,
} from '../../../kit';
import { chooseFile, fileNameOf, useBook, useNavigation, useQuery } from '../../../shell';
import AnswerLead from '../AnswerLead.vue';
import { percentText } from '../figures';
import { useSettled } from '../use-settled';
import { COST_COLUMNS } from './columns';

const COLUMNS: GridColumn<StormReport['positions'][number]>[] = [
  { key: 'name', label: 'Position', width: 280 },
  ...COST_COLUMNS.map((column) => ({ ...column, total: ['lost', 'trapped'].includes(column.key) })),
];

const CLASS_COLUMNS: GridColumn<StormReport['classes'][number]>[] = [
  { key: 'id', label: 'Class', width: 280, value: ({ id }) => formatClass(id) },
  ...COST_COLUMNS,
  { key: 'share', label: 'Share lost', format: percent(1) },
];
const LISTS = [{ name: 'List of events', extensions: ['csv', 'txt', 'xlsx', 'xls'] }];

const { date, table, peril, unreached } = defineProps<{
  date: Day;
  table: string;
  peril?: string;
  unreached: Unreached[];
}>();
const size = defineModel<string>({ required: true });

const book = useBook();
const navigation = useNavigation();
/** What was typed for each size, since a larger storm costs more. */
const typedBySize = reactive<Record<string, Record<string, string>>>({});
/** A vendor's list of events, in place of a size. */
const file = ref<string>();
const typed = computed(() => typedBySize[file.value ?? size.value] ?? {});

watch(size, () => (file.value = undefined));

async function chooseList(): Promise<void> {
  file.value = (await chooseFile('Choose a list of events', LISTS)) ?? file.value;
}

const asked = useSettled(() => {
  const given = unreached.filter(({ id }) => typed.value[id]?.trim());
  return {
    ...(file.value ? { file: file.value } : { size: size.value.trim() }),
    lost: Object.fromEntries(given.map(({ id }) => [id, typed.value[id]])),
  };
});
const storm = useQuery('storms.run', () =>
  'file' in asked.value || asked.value.size ? { date, table, peril, ...asked.value } : null,
);

const compact = (amount: string): string => formatCompact(amount, 3);

function lostNote({ industry: { share, samplingError }, base }: StormReport): string {
  const part = share === null ? [] : [`${percentText(share, 1)} of ${base.label}`];
  const error = samplingError ? [`sampling error ±${formatCompact(samplingError, 2)}`] : [];
  return [...part, ...error].join(', ');
}
</script>

<template>
  <AppForm :errors="storm.errors">
    <div class="row">
      <p v-if="file">The events listed in {{ fileNameOf(file) }}</p>
      <TextField
        v-else
        v-model="size"
        class="size"
        name="size"
        label="Industry loss"
        hint="Choose a row above, or type a size or a range such as 40bn-65bn."
        numeric
      />
      <AppButton v-if="file" @click="file = undefined">Go by size</AppButton>
      <AppButton @click="chooseList">Use a vendor’s list of events…</AppButton>
    </div>
    <template v-if="storm.data">
      <AnswerLead :summary="storm.data.summary" :cautions="storm.data.cautions" />
      <div class="columns">
        <StatTile
          label="Lost, on average"
          :unit="book.currency"
          :value="compact(storm.data.industry.lost.mean)"
          :note="lostNote(storm.data)"
        />
        <StatTile
          label="10th to 90th percentile"
          :unit="book.currency"
          :value="`${compact(storm.data.industry.lost.low)} to ${compact(storm.data.industry.lost.high)}`"
          note="Storms of one size hit different cedants"
        />
        <StatTile
          label="Trapped, but not lost"
          :unit="book.currency"
          :value="compact(storm.data.industry.trapped.mean)"
          :note="`From ${compact(storm.data.industry.trapped.low)} to ${compact(storm.data.industry.trapped.high)}`"
        />
      </div>
      <AppCard title="Positions in the catalogue" :subtitle="`In ${book.currency}.`" flush>
        <DataTable
          label="The storm’s cost by position"
          :rows="storm.data.positions"
          :columns="COLUMNS"
          empty="No position in the catalogue is on risk on this day."
          @open="({ id }) => navigation.go('position', { id })"
        />
      </AppCard>
      <AppCard
        v-if="storm.data.classes.length > 1"
        title="Share classes"
        :subtitle="`In ${book.currency}, before fees.`"
        flush
      >
        <DataTable
          label="The storm’s cost by class"
          bare
          :rows="storm.data.classes"
          :columns="CLASS_COLUMNS"
        />
      </AppCard>
    </template>
    <AppCard
      v-if="unreached.length > 0"
      title="Positions that the catalogue does not reach"
      :subtitle="`The same storm could hit them. Type what the fund itself would lose on each, in ${book.currency}, and it joins the figures above. If one's table is of the same model, give it this catalogue under Data, Loss tables.`"
    >
      <div class="fields">
        <TextField
          v-for="{ id, name, side, atRisk } in unreached"
          :key="id"
          :model-value="typed[id] ?? ''"
          :name="`lost.${id}`"
          :label="id"
          :title="name"
          :hint="`${side < 0 ? 'Recovers' : 'Loses'} at most ${compact(atRisk)}.`"
          numeric
          @update:model-value="typedBySize[file ?? size] = { ...typed, [id]: $event ?? '' }"
        />
      </div>
    </AppCard>
  </AppForm>
</template>

<style scoped>
.size {
  max-width: 360px;
}
</style>

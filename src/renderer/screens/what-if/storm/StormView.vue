<script setup lang="ts">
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
import { chooseFile, type Query, fileNameOf, useBook, useNavigation } from '../../../shell';
import AnswerLead from '../AnswerLead.vue';
import { percentText } from '../figures';
import { positionColumns } from '../position-columns';
import { COST_COLUMNS } from './columns';
import type { StormQuestion } from './use-storm-question';

const COLUMNS: GridColumn<StormReport['positions'][number]>[] = [
  ...positionColumns(),
  ...COST_COLUMNS.map((column) => ({ ...column, total: ['lost', 'trapped'].includes(column.key) })),
];

const CLASS_COLUMNS: GridColumn<StormReport['classes'][number]>[] = [
  { key: 'id', label: 'Class', width: 280, value: ({ id }) => formatClass(id) },
  ...COST_COLUMNS,
  { key: 'share', label: 'Share lost', format: percent(1) },
];
const LISTS = [{ name: 'List of events', extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xls', 'ods'] }];

defineProps<{ storm: Query<StormReport>; unreached: Unreached[]; hint: string }>();
defineSlots<{ fields?(): unknown; actions?(): unknown }>();
const question = defineModel<StormQuestion>({ required: true });

const book = useBook();
const navigation = useNavigation();

async function chooseList(): Promise<void> {
  question.value.file = (await chooseFile('Choose a list of events', LISTS)) ?? question.value.file;
}

const compact = (amount: string): string => formatCompact(amount, 3);

function lostNote({ industry: { share, samplingError }, base }: StormReport): string {
  const part = share === null ? [] : [`${percentText(share, 1)} of ${base.label}`];
  const error = samplingError ? [`sampling error ±${formatCompact(samplingError, 2)}`] : [];
  return [...part, ...error].join(', ');
}
</script>

<template>
  <AppForm :errors="storm.errors">
    <div class="row asked">
      <p v-if="question.file">The events listed in {{ fileNameOf(question.file) }}</p>
      <TextField
        v-else
        v-model="question.size"
        class="size"
        name="size"
        label="Industry loss"
        :hint
        numeric
      />
      <slot name="fields" />
      <div class="row beside grow">
        <AppButton v-if="question.file" @click="question.file = undefined">Go by size</AppButton>
        <AppButton @click="chooseList">Use a vendor’s list of events…</AppButton>
        <span class="grow" />
        <slot name="actions" />
      </div>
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
          :model-value="question.typed[id] ?? ''"
          :name="`lost.${id}`"
          :label="id"
          :title="name"
          :hint="`${side < 0 ? 'Recovers' : 'Loses'} at most ${compact(atRisk)}.`"
          numeric
          @update:model-value="question.typed = { ...question.typed, [id]: $event ?? '' }"
        />
      </div>
    </AppCard>
  </AppForm>
</template>

<style scoped>
.size {
  width: 340px;
}

/* The buttons stay level with the box, whatever is said under it. */
.asked:has(.size) {
  align-items: start;
}

.asked:has(.size) .beside {
  margin-top: 21px;
}
</style>

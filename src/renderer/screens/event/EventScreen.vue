<script setup lang="ts">
import { Archive, FileText, Pencil, Plus, Tornado } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import {
  formatAmount,
  formatCompact,
  formatCount,
  formatDay,
  formatPeril,
} from '@domain/basics/format';
import {
  AppButton,
  AppTabs,
  DayField,
  EmptyState,
  QueryView,
  ScreenPage,
  StatTile,
} from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import {
  call,
  isFormOpen,
  onDroppedFiles,
  useBook,
  useNavigation,
  useQuery,
  useValuationDay,
} from '@renderer/shell';
import LossDevelopment from '../pockets/LossDevelopment.vue';
import OpenPocketDialog from '../pockets/OpenPocketDialog.vue';
import PendingActions from '../pockets/PendingActions.vue';
import type { Proposal } from '../pockets/pockets';
import EventEstimate from './EventEstimate.vue';
import EventNotices from './EventNotices.vue';
import EventPockets from './EventPockets.vue';
import EventPositions from './EventPositions.vue';
import NoticeDialog from './NoticeDialog.vue';

const { name } = defineProps<{ name: string }>();

const { currency } = useBook();
const valuation = useValuationDay();
const overview = useQuery('pockets.on', () => ({ date: valuation.day }));
const development = useQuery('events.development', () => ({ event: name, date: valuation.day }));
const details = useQuery('rows.list', () => ({ kind: 'events' as const, subject: name }));
const tables = useQuery('tables.list', () => ({}));
const navigation = useNavigation();
const tab = ref('positions');
const dialog = ref<'details' | 'loss' | 'notice'>();
const isEstimating = ref(false);
const dropped = shallowRef<{ file: string }>();
const proposal = shallowRef<Proposal>();

const event = computed(() => overview.data?.events.find((each) => each.event === name));
const open = computed(() =>
  (overview.data?.open ?? []).filter((pocket) => event.value?.pockets.includes(pocket.name)),
);
const industryTables = computed(() => (tables.data ?? []).filter(({ industry }) => industry));
const subtitle = computed(() => {
  const { date, peril, region, industryLoss } = event.value ?? {};
  const industry = industryLoss && `Industry ${currency} ${formatCompact(industryLoss)}`;
  return [date && formatDay(date), peril && formatPeril(peril), region, industry]
    .filter(Boolean)
    .join(' · ');
});
const tiles = computed(() => {
  const { cost = '0', range = '0', lines = [], pocketed = '0', trapped = '0' } = event.value ?? {};
  const { trappedForClaims = '0', onlyTrapped = '0' } = event.value ?? {};
  const [claims, beyond] = [trappedForClaims, onlyTrapped].map((part) => formatCompact(part, 3));
  const amount = (figure: string): string => formatAmount(figure, currency);
  const costing = lines.filter((line) => Number(line.cost) !== 0).length;
  const inPockets = open.value.map((pocket) => pocket.name).join(', ');
  return [
    {
      label: 'Cost so far',
      value: amount(cost),
      note: `On ${formatCount(costing, 'position')}, net of hedges`,
    },
    { label: 'Range', value: amount(range), note: 'How far their values could still move' },
    { label: 'In side pockets', value: amount(pocketed), note: inPockets || 'No pocket is open' },
    {
      label: 'Trapped collateral',
      value: amount(trapped),
      note:
        Number(trapped) > 0
          ? `${claims} of claims, and ${beyond} not lost`
          : 'On the contracts that it reached',
    },
  ];
});
const tabs = computed(() => [
  { value: 'positions', label: 'Positions', count: event.value?.lines.length },
  { value: 'estimates', label: 'Estimates', count: development.data?.reports.length },
  { value: 'pocket', label: 'Side pocket', count: event.value?.pockets.length },
]);

function propose(): void {
  if (!event.value || !overview.data) return;
  const { lines, pockets, kept } = event.value;
  const { drafted } = overview.data;
  const positions = lines
    .filter(({ pool = '', range }) => ['main', ...drafted].includes(pool) && Number(range) > 0)
    .map(({ id }) => id);
  const bonds = lines
    .filter(({ pool, range }) => pool === 'main' && range === undefined)
    .map(({ id }) => id);
  const date = overview.data.nextDate;
  const isTaken = (pockets.includes(name) && !drafted.includes(name)) || kept?.date === date;
  const free = isTaken ? `${name} ${date}` : name;
  proposal.value = {
    date,
    name: free,
    event: name,
    positions: positions.length > 0 ? positions : bonds,
  };
}

function importFiles(...files: string[]): void {
  void navigation.go('data', { files });
}

/** Whatever the importer knows goes on to it. Any other file is taken for a vendor's list. */
async function receive(files: string[]): Promise<void> {
  const [file] = files;
  // The estimate says what is wrong with a file that cannot be read.
  const isImport = files.length > 1 || (await call('events.isImport', { file }).catch(() => false));
  if (isImport) return importFiles(...files);
  dropped.value = { file };
  isEstimating.value = true;
}

function stopEstimating(): void {
  isEstimating.value = false;
  dropped.value = undefined;
  tab.value = 'positions';
}

onDroppedFiles((files) => {
  if (!isFormOpen()) void receive(files);
});

function showPocket(_name: string, day: string): void {
  valuation.day = day;
  tab.value = 'pocket';
}
</script>

<template>
  <ScreenPage :title="name" :subtitle back>
    <template v-if="isEstimating" #actions>
      <AppButton @click="stopEstimating">Back to the event</AppButton>
    </template>
    <template v-else #actions>
      <DayField v-model="valuation.day" label="Valuation day" hide-label stepper />
      <AppButton :icon="Pencil" :disabled="!event" @click="dialog = 'details'">Details</AppButton>
      <AppButton :icon="Archive" :disabled="!event" @click="propose">Open a side pocket…</AppButton>
      <AppButton variant="primary" :icon="Plus" :disabled="!event" @click="dialog = 'loss'"
        >Record a loss</AppButton
      >
    </template>
    <QueryView v-slot="{ data }" :query="overview" label="Valuing the fund">
      <template v-if="event && isEstimating">
        <EventEstimate
          v-if="industryTables.length > 0"
          :event
          :tables="industryTables"
          :dropped
          @booked="stopEstimating"
          @import="importFiles"
        />
        <EmptyState
          v-else
          :icon="Tornado"
          title="The book has no table of industry losses"
          text="An estimate needs the model’s table of industry losses, in one catalogue with the positions’ own tables. Import it under Data, Loss tables, and say that it holds the industry’s loss."
        >
          <AppButton @click="navigation.go('data', { tab: 'tables' })">Go to loss tables</AppButton>
          <AppButton v-if="dropped" @click="importFiles(dropped.file)"
            >Import the dropped file</AppButton
          >
        </EmptyState>
      </template>
      <template v-else-if="event">
        <div class="columns">
          <StatTile v-for="tile in tiles" :key="tile.label" :unit="currency" v-bind="tile" />
        </div>
        <PendingActions
          :pending="
            data.pending.filter(
              ({ fact }) => fact.event === name || event?.pockets.includes(fact.pocket),
            )
          "
        />
        <EventNotices :event :overview="data" :has-model="industryTables.length > 0" />
        <div class="row">
          <AppTabs v-model="tab" class="grow" label="Parts of the event" :tabs />
          <AppButton v-if="tables.data?.length" :icon="Tornado" @click="isEstimating = true"
            >Estimate from the model</AppButton
          >
          <AppButton
            :icon="FileText"
            :disabled="event.lines.length === 0"
            @click="dialog = 'notice'"
            >Notice to investors…</AppButton
          >
        </div>
        <EventPositions v-if="tab === 'positions'" :event :entry-date="data.entryDate" />
        <QueryView v-else-if="tab === 'estimates'" v-slot="moves" :query="development">
          <LossDevelopment
            :development="moves.data"
            :currency
            :date="data.date"
            :entry-date="data.entryDate"
            :event
          />
        </QueryView>
        <EventPockets v-else :event :open :overview="data" />
        <NoticeDialog
          v-if="dialog === 'notice'"
          :event
          :draft-date="data.entryDate"
          @close="dialog = undefined"
        />
        <RowDialog
          v-if="dialog === 'loss'"
          kind="losses"
          :preset="{ event: name, event_date: event.date, reported_date: data.entryDate }"
          @close="dialog = undefined"
        />
        <RowDialog
          v-if="dialog === 'details' && details.data"
          kind="events"
          :row="details.data.rows.at(0)"
          :preset="{ event: name, date: event.date }"
          @close="dialog = undefined"
        />
      </template>
      <EmptyState
        v-else
        :title="`The book has no ${name} by ${formatDay(data.date)}`"
        text="Choose a later day, or look for it among the events."
      />
    </QueryView>
    <OpenPocketDialog
      v-if="proposal"
      :proposal
      @opened="showPocket"
      @close="proposal = undefined"
    />
  </ScreenPage>
</template>

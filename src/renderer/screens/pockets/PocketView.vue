<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  formatAmount,
  formatCount,
  formatDay,
  formatMoney,
  formatPercent,
} from '@domain/basics/format';
import { PERCENT, summed } from '@domain/basics/table';
import type { OpenPocket } from '@domain/pockets/overview';
import type { Owner } from '@domain/pockets/owners';
import {
  AppBadge,
  AppButton,
  AppTabs,
  type GridColumn,
  DataTable,
  SelectField,
  StatTile,
} from '@renderer/kit';
import { useNavigation } from '@renderer/shell';
import LossDevelopment from './LossDevelopment.vue';
import type { Overview } from './pockets';
import ReleasePocketDialog from './ReleasePocketDialog.vue';
import TrustTable from './TrustTable.vue';

const PARTS = [
  { value: 'collateral', label: 'Collateral' },
  { value: 'losses', label: 'Loss development' },
  { value: 'owners', label: 'Owners' },
];

const { pocket, overview, withinEvent } = defineProps<{
  pocket: OpenPocket;
  overview: Overview;
  /** The event's own page has the totals and the estimates already. */
  withinEvent?: boolean;
}>();
const emit = defineEmits<{ choose: [name: string] }>();

const navigation = useNavigation();
const parts = PARTS.filter(({ value }) => !withinEvent || value !== 'losses');
const part = ref('collateral');
const isReleasing = ref(false);

const isPending = (action: string): boolean =>
  overview.pending.some(({ fact }) => fact.pocket === pocket.name && fact.action === action);
/** Only the draft has it, until its dealing day is struck. */
const isDrafted = computed(() => overview.drafted.includes(pocket.name));
const canRelease = computed(
  () =>
    !isDrafted.value &&
    !isPending('release') &&
    !overview.released.some(({ name }) => name === pocket.name),
);

const tiles = computed(() => {
  const amount = (figure = '0'): string => formatAmount(figure, overview.currency);
  const last = pocket.development.points.at(-1);
  return [
    {
      label: 'Net assets',
      value: amount(pocket.netAssets),
      note: `${amount(pocket.openingValue)} when opened`,
    },
    { label: 'Reported loss', value: amount(last?.incurred), note: `${amount(last?.paid)} paid` },
    {
      label: 'Trapped collateral',
      value: amount(pocket.trapped),
      note: `${amount(pocket.releasable)} releasable`,
    },
    {
      label: 'Cash',
      value: amount(pocket.cash),
      note: `${amount(pocket.feesPayable)} owed in fees${Number(pocket.cash) < 0 ? ', and this to the main pool' : ''}`,
    },
  ];
});

const ownerColumns = computed((): GridColumn<Owner>[] => [
  { key: 'investor', label: 'Investor' },
  {
    key: 'hasLeft',
    label: 'On release',
    value: ({ hasLeft }) => (hasLeft ? 'Has left: is paid out' : 'Returns to the main pool'),
  },
  { key: 'part', label: 'Part', format: PERCENT },
  summed('value', `Value, ${overview.currency}`, overview.currency),
]);
</script>

<template>
  <div class="row">
    <SelectField
      v-if="overview.open.length > 1"
      :model-value="pocket.name"
      label="Side pocket"
      hide-label
      :options="overview.open.map(({ name }) => ({ value: name, label: name }))"
      @update:model-value="emit('choose', $event)"
    />
    <h2 v-else>{{ pocket.name }}</h2>
    <AppBadge v-if="isDrafted || isPending('open')" tone="accent">Pending</AppBadge>
    <p class="grow muted">
      From {{ formatDay(pocket.opening.date) }},
      <template v-if="pocket.opening.takenOn">
        and taken on at {{ formatDay(pocket.opening.takenOn) }}.
      </template>
      <template v-else
        >with {{ formatPercent(pocket.opening.fraction) }} of the main pool.</template
      >
      {{ formatCount(pocket.owners.length, 'owner') }}.
      <template v-for="{ date, value } in pocket.opening.parts" :key="date">
        {{ formatMoney(value, overview.currency) }} was released on {{ formatDay(date) }}.
      </template>
    </p>
    <AppButton v-if="canRelease" @click="isReleasing = true">Release the pocket…</AppButton>
  </div>
  <div v-if="!withinEvent" class="columns">
    <StatTile v-for="tile in tiles" :key="tile.label" :unit="overview.currency" v-bind="tile" />
  </div>
  <AppTabs v-model="part" label="Parts of the pocket" :tabs="parts" segmented />
  <TrustTable
    v-if="part === 'collateral'"
    :positions="pocket.held"
    :currency="overview.currency"
    :date="overview.entryDate"
  />
  <LossDevelopment
    v-else-if="part === 'losses'"
    :development="pocket.development"
    :currency="overview.currency"
    :date="overview.date"
    :entry-date="overview.entryDate"
  />
  <DataTable
    v-else
    label="Owners"
    :rows="pocket.owners"
    :columns="ownerColumns"
    fill
    :sort="{ key: 'value', descending: true }"
    @open="navigation.go('investor', { id: $event.investor })"
  />
  <ReleasePocketDialog
    v-if="isReleasing"
    :pocket
    :first-date="overview.nextDate"
    @close="isReleasing = false"
  />
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { addDays, type Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { GROUPING_NAMES, type Grouping, LINKING } from '@domain/basics/groupings';
import CommentaryButton from '@renderer/exports/CommentaryButton.vue';
import ExportMenu from '@renderer/exports/ExportMenu.vue';
import { AppBadge, AppTabs, QueryView, ScreenPage, SelectField } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import ReturnTable from './ReturnTable.vue';
import ReturnTiles from './ReturnTiles.vue';

/** A period starts at one of these, or else at the NAV of a day. */
const [MONTH, YEAR, LAUNCH] = ['month', 'year', 'launch'];

const props = defineProps<{
  date: Day;
  /** `month`, `year`, `launch`, or the day of the NAV that the period opens with. */
  since?: string;
}>();

const date = ref(props.date);
const chosenStart = ref(props.since ?? MONTH);
const grouping = ref<Grouping>('peril');
const history = useQuery('nav.history', () => ({}));

const struck = computed(() =>
  (history.data ?? [])
    .filter(({ superseded }) => !superseded)
    .map((nav) => nav.date)
    .sort()
    .reverse(),
);
const navOption = (prefix: string) => (day: Day) => ({
  value: day,
  label: `${prefix} ${formatDay(day)}`,
});
const starts = computed(() => [
  { value: MONTH, label: 'The month' },
  { value: YEAR, label: "The fund's year" },
  { value: LAUNCH, label: 'From the start' },
  ...struck.value.filter((day) => day < date.value).map(navOption('From')),
]);
const ends = computed(() => {
  const draft = struck.value.includes(props.date) ? [] : [props.date];
  return [...draft, ...struck.value].map(navOption('To'));
});
const start = computed({
  get: () => starts.value.find(({ value }) => value === chosenStart.value)?.value ?? MONTH,
  set: (value) => (chosenStart.value = value),
});
const from = computed(() => {
  if (start.value === YEAR) return undefined;
  if (start.value === MONTH) return `${date.value.slice(0, 7)}-01`;
  return start.value === LAUNCH ? struck.value.at(-1) : addDays(start.value, 1);
});
const attribution = useQuery('ledger.attribution', () =>
  history.data ? { date: date.value, from: from.value } : null,
);
const subtitle = computed(() => {
  if (!attribution.data) return undefined;
  const { from: opening, to } = attribution.data;
  return `From ${opening ? formatDay(opening) : 'launch'} to ${formatDay(to)}`;
});
const tabs = GROUPING_NAMES.map((value) => ({ value, label: `By ${value}` }));
</script>

<template>
  <ScreenPage title="What made the return" :subtitle back>
    <template #badges>
      <AppBadge v-if="attribution.data?.status === 'draft'" tone="warning">Draft</AppBadge>
    </template>
    <template #actions>
      <SelectField v-model="start" label="Period" hide-label :options="starts" />
      <SelectField v-model="date" label="Last NAV of the period" hide-label :options="ends" />
      <CommentaryButton :date />
      <ExportMenu :date :start="{ report: 'attribution', from }" />
    </template>

    <QueryView v-slot="{ data }" :query="attribution" label="Reading the NAVs">
      <ReturnTiles :attribution="data" />
      <AppTabs v-model="grouping" label="Grouping" :tabs />
      <ReturnTable :key="grouping" :attribution="data" :grouping />
      <p class="muted small">{{ LINKING }}</p>
    </QueryView>
  </ScreenPage>
</template>

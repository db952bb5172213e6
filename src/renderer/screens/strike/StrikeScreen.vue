<script setup lang="ts">
import { Stamp } from '@lucide/vue';
import { computed, onActivated, ref, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import ExportMenu from '@renderer/exports/ExportMenu.vue';
import { AppButton, AppTabs, DayField, EmptyState, QueryView, ScreenPage } from '@renderer/kit';
import { useBook, useNavigation, useQuery, useValuationDay } from '@renderer/shell';
import NavReview from './draft/NavReview.vue';
import NavStatus from './NavStatus.vue';
import PastNavs from './PastNavs.vue';
import BackDatedNotice from './restating/BackDatedNotice.vue';
import RestateDialog from './restating/RestateDialog.vue';
import StrikeDialog from './signing/StrikeDialog.vue';
import StrikeDueDialog from './signing/StrikeDueDialog.vue';
import { provideStrikeScreen } from './strike-screen';
import { useTypedReasons } from './typed-reasons';
import ValuationCalendar from './ValuationCalendar.vue';

const VIEWS = [
  { value: 'nav', label: 'NAV' },
  { value: 'past', label: 'Past NAVs' },
] as const;

const props = defineProps<{ date?: Day }>();

const book = useBook();
const navigation = useNavigation();
const valuation = useValuationDay();
const view = ref<'nav' | 'past'>('nav');
const tab = ref('checks');
const chosen = shallowRef<{ date?: Day; version?: number }>({ date: props.date });
const dialog = ref<'strike' | 'due' | 'restate'>();
const calendar = useQuery('nav.calendar', () => ({}));

/** Until the user chooses: what is due first, or else what was struck last. */
const day = computed(() => {
  const { due, lastStruck, upcoming } = calendar.data ?? {};
  return chosen.value.date ?? due?.at(0)?.date ?? lastStruck ?? upcoming?.date;
});
const review = useQuery('nav.review', () =>
  day.value ? { date: day.value, version: chosen.value.version } : null,
);
const typed = useTypedReasons();
const reasons = computed(() => typed.on(day.value ?? book.today));
const canStrike = computed(
  () => !review.loading && review.data?.nav.checks.every(({ severity }) => severity !== 'error'),
);

function show(date?: Day, version?: number): void {
  chosen.value = { date, version };
  view.value = 'nav';
}

function openPosition(id: string): void {
  const { nav, strike } = review.data ?? {};
  if (nav) valuation.day = nav.date;
  navigation.go('position', {
    id,
    struck: nav && strike ? { date: nav.date, version: strike.version } : undefined,
  });
}

/** Someone who has moved on to a later date that is due means to strike that far. */
function lastToStrike(due: readonly { date: Day }[]): Day {
  const shown = due.slice(1).find(({ date }) => date === day.value);
  return (shown ?? due.at(-1))?.date ?? book.today;
}

function beginStrike(): void {
  // Once it is struck another day is due, but this one is the one to export.
  chosen.value = { date: day.value };
  dialog.value = 'strike';
}

// Someone who comes back from changing the book has come for what is due.
onActivated(() => {
  if (!review.data?.strike || review.data.revision === book.info?.revision) return;
  chosen.value = {};
  tab.value = 'checks';
});

provideStrikeScreen({ show, openPosition, reasons, restate: () => (dialog.value = 'restate') });
</script>

<template>
  <ScreenPage :title="view === 'nav' && day ? `NAV of ${formatDay(day)}` : 'Strike'">
    <template #badges>
      <NavStatus v-if="view === 'nav' && review.data" :view="review.data" />
    </template>
    <template v-if="day" #actions>
      <template v-if="view === 'nav'">
        <DayField
          :model-value="day"
          label="NAV date"
          hide-label
          stepper
          @update:model-value="show"
        />
        <ExportMenu v-if="review.data" :date="day" :version="chosen.version" />
        <AppButton
          v-if="!review.data?.strike"
          variant="primary"
          :icon="Stamp"
          :disabled="!canStrike"
          :title="canStrike ? undefined : 'First put right what is shown in red'"
          @click="beginStrike"
        >
          Strike…
        </AppButton>
      </template>
      <AppTabs v-model="view" label="View" :tabs="VIEWS" segmented />
    </template>

    <QueryView v-slot="{ data }" :query="calendar">
      <EmptyState
        v-if="!day"
        :icon="Stamp"
        title="Nothing to strike yet"
        :text="`The calendar of ${book.name} starts on the day of its first subscription.`"
      >
        <AppButton variant="primary" @click="navigation.go('investors')">
          Add a share class and an investor
        </AppButton>
      </EmptyState>
      <template v-else>
        <ValuationCalendar
          :calendar="data"
          :shown="view === 'nav' ? day : undefined"
          @strike-due="dialog = 'due'"
        />
        <BackDatedNotice :changes="data.backDated" @review="dialog = 'restate'" />
        <PastNavs v-if="view === 'past'" />
        <NavReview v-else v-model:tab="tab" :review />
      </template>

      <StrikeDialog
        v-if="dialog === 'strike' && review.data"
        :review="review.data"
        :skipped="data.due.filter((due) => due.date < (day ?? ''))"
        @close="dialog = undefined"
      />
      <StrikeDueDialog
        v-if="dialog === 'due'"
        :last-due="lastToStrike(data.due)"
        @close="dialog = undefined"
      />
      <RestateDialog v-if="dialog === 'restate'" @close="dialog = undefined" />
    </QueryView>
  </ScreenPage>
</template>

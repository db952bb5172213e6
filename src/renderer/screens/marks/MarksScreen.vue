<script setup lang="ts">
import { Download, Plus, Table2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount } from '@domain/basics/format';
import { describeMessage } from '@domain/basics/refusal';
import { titled } from '@domain/basics/spelling';
import type { RowKind } from '@domain/facts/types';
import {
  AppButton,
  AppTabs,
  DayField,
  EmptyState,
  ErrorList,
  QueryView,
  ScreenPage,
  SelectField,
} from '@renderer/kit';
import { AddRateButton, CashIndexNotice, RowDialog } from '@renderer/rows';
import { useNavigation, useQuery, useValuationDay } from '@renderer/shell';
import CashToCome from './CashToCome.vue';
import { isInView, type MarksView } from './columns';
import DailyMarksDialog from './DailyMarksDialog.vue';
import MarksTable from './MarksTable.vue';

/** The kinds that have a button of their own. The others are in a list beside them. */
const USUAL_KINDS = 2;

const navigation = useNavigation();
const valuation = useValuationDay();
const list = useQuery('positions.list', () => ({ date: valuation.day }));
const view = ref<MarksView | 'cash'>('held');
const adding = ref<RowKind>();
const isExporting = ref(false);

const positions = computed(() => list.data?.positions ?? []);
const kinds = computed(() => list.data?.kinds ?? []);
const tabs = computed(() => {
  const used = kinds.value.filter(({ name }) => positions.value.some(({ kind }) => kind === name));
  const views: { value: MarksView; label: string }[] = [
    { value: 'held', label: 'All held' },
    ...used.map(({ name, many }) => ({ value: name, label: many })),
    { value: 'others', label: 'Not held' },
  ];
  const counted = views.map((tab) => ({
    ...tab,
    count: positions.value.filter(isInView(tab.value)).length,
  }));
  return [...counted, { value: 'cash', label: 'Cash to come' } as const];
});
const otherKinds = computed(() => [
  { value: undefined, label: 'Add other…' },
  ...kinds.value.slice(USUAL_KINDS).map(({ terms, one }) => ({ value: terms, label: titled(one) })),
]);
const gaps = computed(() => positions.value.filter(({ errors }) => errors.length > 0));
const withoutRate = computed(() => gaps.value.find(({ mark }) => mark));

// One missing rate stops every position in its currency, and is said once.
const errors = computed(() => {
  const all = gaps.value.flatMap((gap) => gap.errors);
  return [...new Map(all.map((error) => [describeMessage(error), error])).values()];
});
</script>

<template>
  <ScreenPage title="Marks" subtitle="Every position at the day's close, as the book stands now.">
    <template #actions>
      <DayField v-model="valuation.day" label="Valuation day" hide-label stepper />
      <AppButton :icon="Download" :disabled="positions.length === 0" @click="isExporting = true">
        Daily marks…
      </AppButton>
      <AppButton
        v-for="{ one, terms } in kinds.slice(0, USUAL_KINDS)"
        :key="one"
        :icon="Plus"
        :label="`Add a ${one}`"
        @click="adding = terms"
      >
        {{ titled(one) }}
      </AppButton>
      <SelectField
        :model-value="otherKinds.find(({ value }) => value === adding)?.value"
        label="Add another kind of position"
        hide-label
        :options="otherKinds"
        @update:model-value="adding = $event"
      />
    </template>

    <QueryView v-slot="{ data }" :query="list" label="Marking the positions">
      <EmptyState
        v-if="positions.length === 0"
        :icon="Table2"
        title="No positions yet"
        text="Drop a spreadsheet of contracts or bonds on this window, or type one in."
      >
        <AppButton variant="primary" @click="navigation.go('data')">Import a file</AppButton>
        <AppButton @click="adding = 'contracts'">Type in a contract</AppButton>
      </EmptyState>
      <template v-else>
        <ErrorList
          :errors
          :title="`There is no total, as ${formatCount(gaps.length, 'position')} cannot be valued`"
        >
          <template v-if="withoutRate" #actions>
            <AddRateButton :currency="withoutRate.currency" />
          </template>
        </ErrorList>
        <CashIndexNotice />
        <AppTabs v-model="view" label="Positions to show" :tabs />
        <CashToCome v-if="view === 'cash'" :day="data.date" />
        <MarksTable v-else :listed="data" :view />
      </template>
    </QueryView>

    <RowDialog v-if="adding" :kind="adding" @close="adding = undefined" />
    <DailyMarksDialog v-if="isExporting" :day="valuation.day" @close="isExporting = false" />
  </ScreenPage>
</template>

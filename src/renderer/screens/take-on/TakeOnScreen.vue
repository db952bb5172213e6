<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatDay } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import { AppButton, AppTabs, DayField, EmptyState, QueryView, ScreenPage } from '@renderer/kit';
import { call, chooseFiles, onDroppedFiles, useNavigation, useQuery } from '@renderer/shell';
import { IMPORT_FILTERS, provideDataScreen } from '../data/data-screen';
import ImportTab from '../data/import/ImportTab.vue';
import HandedOver from './HandedOver.vue';
import OpeningComparison from './OpeningComparison.vue';

const STEPS = [
  { value: 'files', label: '1. Their files' },
  { value: 'compare', label: '2. Ours beside theirs' },
] as const;

const navigation = useNavigation();
const imports = provideDataScreen({ tab: 'import', kind: 'register', queue: [], tableFiles: [] });
const step = ref<'files' | 'compare'>('files');
const progress = useQuery('takeOn.progress', () => ({}));
const date = computed(() => progress.data?.date);
const comparison = useQuery('takeOn.comparison', () =>
  step.value === 'compare' && date.value ? { date: date.value } : null,
);
const subtitle = computed(() => {
  if (!date.value) return undefined;
  const opening = `Opening date ${formatDay(date.value)}`;
  return progress.data?.isStruck ? `${opening}, struck` : opening;
});

/** Once there is a register or a balance, its rows give the date. */
const isDateOpen = computed(() => {
  const counts = progress.data?.counts;
  return counts?.register === 0 && counts.balances === 0;
});

async function setDate(day: string): Promise<void> {
  await call('takeOn.begin', { date: day });
  progress.reload();
}

/** Loss tables are imported under Data, and go first, since contracts name them. */
async function receive(files: string[], kind?: RowKind): Promise<void> {
  const outlines = await Promise.all(files.map((file) => call('tables.recognise', { file })));
  const [tables, rows] = [true, false].map((isTable) =>
    files.filter((_, index) => Boolean(outlines[index]) === isTable),
  );
  imports.queue.unshift(...rows.map((file) => ({ file, kind, openingDate: date.value })));
  if (tables.length > 0) navigation.go('data', { files: tables });
}

async function choose(kind?: RowKind): Promise<void> {
  await receive(await chooseFiles('Import', IMPORT_FILTERS), kind);
}

onDroppedFiles((files) => void receive(files));
</script>

<template>
  <ScreenPage title="Take on the fund" :subtitle back>
    <template v-if="isDateOpen" #actions>
      <DayField
        :model-value="date"
        label="Opening date"
        hide-label
        stepper
        @update:model-value="setDate"
      />
    </template>
    <ImportTab v-if="imports.queue.length > 0" />
    <QueryView v-else v-slot="{ data }" :query="progress">
      <EmptyState
        v-if="!data"
        title="This fund began in this book"
        text="To take a fund on, go to Start."
      />
      <template v-else>
        <AppTabs v-model="step" label="Steps" :tabs="STEPS" />
        <HandedOver
          v-if="step === 'files'"
          :progress="data"
          @choose="choose"
          @compare="step = 'compare'"
        />
        <QueryView
          v-else
          v-slot="{ data: compared }"
          :query="comparison"
          label="Valuing the opening date"
        >
          <OpeningComparison
            v-if="compared"
            :compared
            :date="data.date"
            @choose="choose('their-values')"
          />
          <EmptyState
            v-else
            title="There is nothing to compare yet"
            text="Their net assets are those of their share register."
          >
            <AppButton variant="primary" @click="step = 'files'">Bring in their files</AppButton>
          </EmptyState>
        </QueryView>
      </template>
    </QueryView>
  </ScreenPage>
</template>

<script setup lang="ts">
import { ChartSpline, Upload } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount } from '@domain/basics/format';
import { WHOLE } from '@domain/basics/table';
import { AppButton, type GridColumn, DataTable, EmptyState, QueryView } from '../../../kit';
import { saveAs, useQuery } from '../../../shell';
import { useDataScreen } from '../data-screen';
import ImportTableDialog from './ImportTableDialog.vue';
import { chooseTableFile, layoutName, type ListedTable } from './tables';
import TableView from './TableView.vue';

const COLUMNS: GridColumn<ListedTable>[] = [
  { key: 'name', label: 'Name', hint: "What a contract's loss_table column calls it" },
  { key: 'layout', label: 'Layout', value: layoutName },
  { key: 'events', label: 'Events', format: WHOLE },
  { key: 'years', label: 'Years', format: WHOLE },
  { key: 'positions', label: 'Positions', format: WHOLE },
  { key: 'source', label: 'From' },
];

const CATALOGUE: GridColumn<ListedTable> = {
  key: 'catalogue',
  label: 'Catalogue',
  value: ({ catalogue, industry }) =>
    [catalogue, industry && 'industry loss'].filter(Boolean).join(', '),
};

const screen = useDataScreen();
const tables = useQuery('tables.list', () => ({}));
const chosenName = ref<string>();
/** The table that the waiting file is meant to replace. */
const replacing = ref<string>();
const shown = computed(
  () => tables.data?.find(({ name }) => name === chosenName.value) ?? tables.data?.at(0),
);

const columns = computed(() => {
  const isUsed = tables.data?.some(({ catalogue, industry }) => catalogue ?? industry);
  return isUsed ? COLUMNS.toSpliced(1, 0, CATALOGUE) : COLUMNS;
});

async function choose(name?: string): Promise<void> {
  const file = await chooseTableFile();
  if (!file) return;
  replacing.value = name;
  screen.tableFiles = [file];
}

function next(): void {
  replacing.value = undefined;
  screen.tableFiles = [];
  if (screen.queue.length > 0) screen.tab = 'import';
}

async function saveTemplate(layout: ListedTable['layout']): Promise<void> {
  const suggested = { name: `${layout} table`, type: 'csv' } as const;
  await saveAs(suggested, 'tables.template', (file) => ({ layout, file }));
}
</script>

<template>
  <div class="stack">
    <QueryView v-slot="{ data }" :query="tables">
      <EmptyState
        v-if="!shown"
        title="No loss tables yet"
        text="A contract on a catastrophe model's table is marked from its simulated events, which is the only way to see an eroded deductible. Drop a year table, an event table or Oasis results here."
        :icon="ChartSpline"
      >
        <AppButton variant="primary" :icon="Upload" @click="choose()"
          >Import a loss table…</AppButton
        >
        <AppButton @click="saveTemplate('year')">Blank year table</AppButton>
        <AppButton @click="saveTemplate('event')">Blank event table</AppButton>
      </EmptyState>
      <div v-else class="stack">
        <div class="row">
          <p class="grow muted">{{ formatCount(data.length, 'loss table') }}</p>
          <AppButton variant="quiet" @click="saveTemplate('year')">Blank year table</AppButton>
          <AppButton variant="quiet" @click="saveTemplate('event')">Blank event table</AppButton>
          <AppButton :icon="Upload" @click="choose()">Import a loss table…</AppButton>
        </div>
        <DataTable
          label="Loss tables"
          bare
          :rows="data"
          :columns
          :max-rows="5"
          :is-selected="(row) => row.name === shown?.name"
          @open="(row) => (chosenName = row.name)"
        />
        <TableView
          :key="`${shown.name} ${shown.versions.length}`"
          :table="shown"
          :tables="data"
          @replace="choose(shown.name)"
        />
      </div>
      <ImportTableDialog
        v-if="screen.tableFiles.length > 0"
        :key="screen.tableFiles.join()"
        :files="screen.tableFiles"
        :tables="data"
        :replacing
        @imported="(name) => (chosenName = name)"
        @close="next"
      />
    </QueryView>
  </div>
</template>

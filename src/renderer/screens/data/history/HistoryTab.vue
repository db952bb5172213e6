<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay, formatMoment } from '@domain/basics/format';
import { DAY, WHOLE } from '@domain/basics/table';
import type { ListedChange } from '@main/book/history';
import { type GridColumn, DataTable, QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import BackDatedNotice from '../../strike/restating/BackDatedNotice.vue';
import RestateDialog from '../../strike/restating/RestateDialog.vue';
import ChangeDialog from './ChangeDialog.vue';

const changes = useQuery('changes.list', () => ({}));
const backDated = useQuery('nav.backDated', () => ({}));
const restatingFrom = shallowRef<Day>();
const opened = shallowRef<ListedChange>();

const reach = computed(() => new Map(backDated.data?.map(({ change, from }) => [change, from])));

function noteOn({ id, undoneBy }: ListedChange): string {
  if (undoneBy !== null) return `Undone by ${undoneBy}`;
  const from = reach.value.get(id);
  return from ? `Reaches ${formatDay(from)}` : '';
}

const ACCOUNT_COLUMN: GridColumn<ListedChange> = {
  key: 'account',
  label: 'Account',
  hint: "The computer's own name for whoever was logged in",
  groupable: true,
};

const NOTE_COLUMN: GridColumn<ListedChange> = {
  key: 'note',
  label: 'Note',
  hint: 'Whether it was undone, or the first NAV that was struck without it',
  width: 156,
  value: noteOn,
};

const columns = computed((): GridColumn<ListedChange>[] => [
  { key: 'id', label: 'No.', format: WHOLE },
  { key: 'madeAt', label: 'When', format: DAY, text: ({ madeAt }) => formatMoment(madeAt) },
  { key: 'madeBy', label: 'Who', groupable: true },
  ...(changes.data?.some(({ account }) => account) ? [ACCOUNT_COLUMN] : []),
  { key: 'summary', label: 'What' },
  { key: 'reason', label: 'Why' },
  { key: 'rows', label: 'Rows', format: WHOLE },
  ...(changes.data?.some(noteOn) ? [NOTE_COLUMN] : []),
]);
</script>

<template>
  <div class="history stack fill">
    <BackDatedNotice :changes="backDated.data ?? []" @review="restatingFrom = $event" />
    <QueryView v-slot="{ data }" :query="changes">
      <DataTable
        label="Changes"
        :rows="data"
        :columns
        fill
        :row-tone="({ id }) => (reach.has(id) ? 'warning' : undefined)"
        @open="opened = $event"
      >
        <template #toolbar>
          <span class="muted small">Open a change to see its rows, or to undo it.</span>
        </template>
      </DataTable>
    </QueryView>
    <RestateDialog
      v-if="restatingFrom"
      :first-date="restatingFrom"
      @close="restatingFrom = undefined"
    />
    <ChangeDialog v-if="opened" :change="opened" @close="opened = undefined" />
  </div>
</template>

<style scoped>
.history {
  flex: 1;
  min-height: 0;
}
</style>

<script setup lang="ts">
import { DatabaseBackup } from '@lucide/vue';
import { ref } from 'vue';
import { remarkOnBackup } from '@domain/basics/backup-remark';
import { formatMoment, formatNumber } from '@domain/basics/format';
import { DAY, decimals, WHOLE } from '@domain/basics/table';
import type { Occasion } from '@main/book/retention';
import type { ListedBackup } from '@main/commands/backups';
import {
  AppButton,
  AppCard,
  AppNotice,
  type GridColumn,
  DataTable,
  ErrorList,
  QueryView,
} from '@renderer/kit';
import { RestoreDialog, useAction, useBook, useQuery, useToasts } from '@renderer/shell';

const OCCASIONS: Record<Occasion, string> = {
  strike: 'After a strike',
  restatement: 'Before a restatement',
  migration: 'Before an upgrade',
  restore: 'Before a restore',
  restored: 'After a restore',
  people: 'After a change of people',
  manual: 'By hand',
};

const COLUMNS: GridColumn<ListedBackup>[] = [
  { key: 'number', label: 'Number', format: decimals(0) },
  { key: 'madeAt', label: 'Made', text: ({ madeAt }) => formatMoment(madeAt) },
  { key: 'occasion', label: 'Occasion', value: ({ occasion }) => OCCASIONS[occasion] },
  { key: 'lastStruck', label: 'Last NAV', format: DAY },
  {
    key: 'bytes',
    label: 'Size',
    format: WHOLE,
    text: ({ bytes }) => `${formatNumber(bytes / 1e6, 1)} MB`,
  },
  { key: 'remark', label: 'Note', value: remarkOnBackup },
  { key: 'restore', label: '', width: 110 },
];

const book = useBook();
const list = useQuery('backups.list', () => ({}));
const make = useAction('backups.make');
const restoring = ref<number>();

async function backUpNow(): Promise<void> {
  if (!(await make.run({}))) return;
  if (!book.info?.damage) useToasts().succeed('The book is backed up.');
  list.reload();
}

function closeDialog(): void {
  restoring.value = undefined;
  list.reload();
}
</script>

<template>
  <div class="stack">
    <QueryView v-slot="{ data }" :query="list">
      <AppCard title="Backups" :subtitle="data.folder">
        <template #actions>
          <AppButton
            v-if="!book.info?.readOnly"
            small
            :icon="DatabaseBackup"
            :busy="make.busy"
            @click="backUpNow"
          >
            Back up now
          </AppButton>
        </template>
        <p class="muted">
          A backup is made and checked after each strike, restore and change of people. An older one
          is thinned out only for a sound one that holds all that it does. Those made by hand, or
          before an upgrade or a restore, stay until you delete them. They sit beside the book, so
          copy them to another drive as well.
        </p>
        <ErrorList :errors="make.errors" />
      </AppCard>
      <AppNotice v-if="data.hint">{{ data.hint }}</AppNotice>
      <DataTable
        label="Backups"
        bare
        :rows="data.backups"
        :columns="COLUMNS"
        empty="There are no backups yet."
      >
        <template #cell-restore="{ row }">
          <AppButton v-if="!row.damaged" small variant="quiet" @click="restoring = row.number"
            >Restore…</AppButton
          >
        </template>
      </DataTable>
    </QueryView>
    <RestoreDialog v-if="restoring !== undefined" :number="restoring" @close="closeDialog" />
  </div>
</template>

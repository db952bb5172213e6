<script setup lang="ts">
import { Pencil, Plus, Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { formatNumber } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { ListedRow } from '@main/import/listed-row';
import { AppButton, type GridColumn, DataTable, QueryView, TextField } from '../kit';
import { useQuery } from '../shell';
import { tableColumns } from './cells';
import RemoveRowDialog from './RemoveRowDialog.vue';
import RowDialog from './RowDialog.vue';

const { kind, subject } = defineProps<{
  kind: RowKind;
  /** Only the rows about this contract, bond, investor or other subject. New rows name it. */
  subject?: string;
  /** Takes the height that is left on the page. */
  fill?: boolean;
  maxRows?: number;
}>();

const search = ref('');
const list = useQuery('rows.list', () => ({ kind, subject, search: search.value }));
const editing = shallowRef<{ row?: ListedRow }>();
const removing = shallowRef<ListedRow>();

const columns = computed((): GridColumn<ListedRow>[] => {
  if (!list.data) return [];
  const { spec, rows, subjectColumn } = list.data;
  const fields = spec.columns.filter(({ name }) => subject === undefined || name !== subjectColumn);
  return [
    ...tableColumns(fields, rows),
    { key: 'row-actions', label: '', width: 76, value: () => '' },
  ];
});

const preset = computed(() => (subject && list.data ? { [list.data.subjectColumn]: subject } : {}));
</script>

<template>
  <QueryView v-slot="{ data }" :query="list">
    <div v-if="search || data.total > data.rows.length" class="row">
      <TextField
        v-model="search"
        label="Search all rows"
        hide-label
        placeholder="Name or YYYY-MM"
      />
      <p v-if="data.total > data.rows.length" class="muted">
        These are the latest {{ formatNumber(data.rows.length, 0) }} of
        {{ formatNumber(data.total, 0) }} rows. Search to find earlier ones.
      </p>
    </div>
    <DataTable
      :key="data.kind"
      :label="data.spec.label"
      :rows="data.rows"
      :columns
      :fill
      :max-rows
      :empty="`No ${data.spec.label.toLowerCase()} yet.`"
      @open="editing = { row: $event }"
    >
      <template #toolbar>
        <slot name="toolbar" />
        <AppButton :icon="Plus" @click="editing = {}">Add {{ data.spec.one }}</AppButton>
      </template>
      <template #cell-row-actions="{ row }">
        <AppButton
          small
          variant="quiet"
          :icon="Pencil"
          label="Correct"
          tabindex="-1"
          @click="editing = { row }"
        />
        <AppButton
          v-if="kind !== 'journals'"
          small
          variant="quiet"
          :icon="Trash2"
          label="Remove"
          tabindex="-1"
          @click="removing = row"
        />
      </template>
    </DataTable>
    <RowDialog v-if="editing" :kind :row="editing.row" :preset @close="editing = undefined" />
    <RemoveRowDialog
      v-if="removing"
      :kind
      :spec="data.spec"
      :row="removing"
      @removed="removing = undefined"
      @close="removing = undefined"
    />
  </QueryView>
</template>

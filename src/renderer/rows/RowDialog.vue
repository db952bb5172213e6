<script setup lang="ts">
import { ref } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { ListedRow } from '@main/import/listed-row';
import type { RowText } from '@main/import/cells/write-cell';
import { useQuery } from '../shell';
import JournalDialog from './JournalDialog.vue';
import RemoveRowDialog from './RemoveRowDialog.vue';
import RowForm from './RowForm.vue';

const { kind } = defineProps<{
  kind: RowKind;
  /** The row to correct or remove, from `rows.list`. Without it, a row is added. */
  row?: ListedRow;
  /** Text to start with, by column name, as a file would have it. */
  preset?: RowText;
  /** What to call the row, in place of its kind's own word. */
  one?: string;
}>();
/** `saved` comes just before `close`, unless the user cancelled. */
const emit = defineEmits<{ saved: [values?: RowText]; close: [] }>();

const form = useQuery('rows.form', () => ({ kind }));
const isRemoving = ref(false);
const isAddingAccount = ref(false);

function finish(values?: RowText): void {
  emit('saved', values);
  emit('close');
}
</script>

<template>
  <template v-if="form.data && kind === 'journals'">
    <JournalDialog
      :names="form.data.names"
      :row
      :preset
      @add-account="isAddingAccount = true"
      @saved="finish"
      @close="emit('close')"
    />
    <RowDialog v-if="isAddingAccount" kind="accounts" @close="isAddingAccount = false" />
  </template>
  <template v-else-if="form.data">
    <RowForm
      :kind
      :form="{ ...form.data, spec: { ...form.data.spec, one: one ?? form.data.spec.one } }"
      :row
      :preset
      @saved="finish"
      @remove="isRemoving = true"
      @close="emit('close')"
    />
    <RemoveRowDialog
      v-if="row && isRemoving"
      :kind
      :spec="form.data.spec"
      :row
      @removed="finish"
      @close="isRemoving = false"
    />
  </template>
</template>

<script setup lang="ts">
import { reactive, ref } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { ListedRow } from '@main/import/listed-row';
import type { RowText } from '@main/import/cells/write-cell';
import type { Column } from '@main/import/columns/column';
import { AppButton, FormDialog, TextField } from '../kit';
import { type CallResult, useAction, useBook } from '../shell';
import { announceChange } from './announce-change';
import { toForm, typedRow } from './cells';
import RowFields from './RowFields.vue';

/** A form with more fields than this has six to a line, and any other has two. */
const MOST_IN_NARROW_FORM = 8;

const { kind, form, row, preset } = defineProps<{
  kind: RowKind;
  form: CallResult<'rows.form'>;
  row?: ListedRow;
  preset?: RowText;
}>();
const emit = defineEmits<{ saved: []; close: []; remove: [] }>();

const { one, help, columns } = form.spec;
const isWide = columns.length > MOST_IN_NARROW_FORM;
const book = useBook();
const save = useAction('rows.save');
const reason = ref('');
const values = reactive(
  Object.fromEntries(columns.map((column) => [column.name, toForm(column, firstValue(column))])),
);

function firstValue({ name, type, names, isRequired, fallback = '' }: Column): string {
  const given = preset?.[name] ?? row?.cells[name];
  if (given) return given;
  const choices = (type === 'reference' && isRequired && names && form.names[names]) || [];
  if (choices.length === 1) return choices[0];
  if (given === '') return given;
  if (type === 'currency' && kind !== 'fx') return book.currency;
  return type === 'choice' ? fallback : '';
}

async function submit(): Promise<void> {
  const correction = row && { replaces: row.id, reason: reason.value };
  const done = await save.run({
    kind,
    values: typedRow(columns, values),
    ...correction,
  });
  if (!done) return;
  announceChange(`${row ? 'Corrected' : 'Added'} the ${one}`, done.result.change);
  emit('saved');
}
</script>

<template>
  <FormDialog
    :title="`${row ? 'Correct' : 'Add'} ${one}`"
    :description="help"
    :width="isWide ? 1140 : 560"
    :submit-label="row ? 'Save correction' : `Add ${one}`"
    :action="save"
    @submit="submit"
    @close="emit('close')"
  >
    <RowFields :model-value="values" :columns :names="form.names" :wide="isWide" />
    <TextField
      v-if="row"
      v-model="reason"
      label="Reason for the correction"
      placeholder="The history keeps it, with the row as it was."
      required
    />
    <template v-if="row" #actions>
      <AppButton @click="emit('remove')">Remove…</AppButton>
    </template>
  </FormDialog>
</template>

<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { ListedRow } from '@main/commands/rows';
import type { RowText } from '@main/import/cells/write-cell';
import type { Column } from '@main/import/columns/column';
import { AppButton, FormDialog, TextField } from '../kit';
import { type CallResult, useAction, useBook } from '../shell';
import { announceChange } from './announce-change';
import { fromForm, toForm } from './cells';
import RowField from './RowField.vue';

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

function firstValue({ name, type, fallback = '' }: Column): string {
  const given = preset?.[name] ?? row?.cells[name];
  if (given !== undefined) return given;
  if (type === 'currency' && kind !== 'fx') return book.currency;
  return type === 'choice' ? fallback : '';
}

const shown = computed(() =>
  columns.filter(
    ({ shownWhen }) => !shownWhen || shownWhen.is.some((is) => is === values[shownWhen.column]),
  ),
);

const sections = computed(() => {
  const all: { title?: string; columns: Column[] }[] = [];
  for (const column of shown.value) {
    if (column.section || all.length === 0) all.push({ title: column.section, columns: [] });
    all[all.length - 1].columns.push(column);
  }
  return all;
});

async function submit(): Promise<void> {
  const typed = shown.value.map((column) => [column.name, fromForm(column, values[column.name])]);
  const correction = row && { replaces: row.id, reason: reason.value };
  const done = await save.run({
    kind,
    values: Object.fromEntries(typed) as RowText,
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
    <section v-for="section in sections" :key="section.title ?? ''">
      <h3 v-if="section.title">{{ section.title }}</h3>
      <div class="fields" :class="{ wide: isWide }">
        <RowField
          v-for="column in section.columns"
          :key="column.name"
          v-model="values[column.name]"
          :column
          :names="(column.names && form.names[column.names]) ?? []"
        />
      </div>
    </section>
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

<style scoped>
.wide {
  grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  row-gap: 8px;
}

h3 {
  padding-top: 8px;
  margin: -6px 0 4px;
  border-top: 1px solid var(--border);
}
</style>

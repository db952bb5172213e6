<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { ListedRow } from '@main/import/listed-row';
import type { RowText } from '@main/import/cells/write-cell';
import type { ImportField } from '@main/import/columns/column';
import { AppButton, CheckField, FormDialog, TextField } from '../kit';
import { type CallResult, useAction, useBook } from '../shell';
import { announceChange } from './announce-change';
import { toForm, typedRow } from './cells';
import ClassExample from './ClassExample.vue';
import MarketTermsOffer from './MarketTermsOffer.vue';
import RowFields from './RowFields.vue';
import TowerPreview from './TowerPreview.vue';

/** A form with more fields than this has six to a line, and any other has two. */
const MOST_IN_NARROW_FORM = 8;

const { kind, form, row, preset } = defineProps<{
  kind: RowKind;
  form: CallResult<'rows.form'>;
  row?: ListedRow;
  preset?: RowText;
}>();
const emit = defineEmits<{ saved: [values: RowText]; close: []; remove: [] }>();

const { one, help, columns } = form.spec;
const isWide = columns.length > MOST_IN_NARROW_FORM;
const book = useBook();
const save = useAction('rows.save');
const reason = ref('');
const values = reactive(
  Object.fromEntries(columns.map((column) => [column.name, toForm(column, firstValue(column))])),
);

const isDateWrong = ref(false);
/** A later effective date starts new terms, unless the user says that the date was the mistake. */
const isLater = computed(() => {
  const effective = typedRow(columns, values).effective ?? '';
  return row !== undefined && effective > (row.cells.effective ?? '');
});
const corrected = computed(() => (isLater.value && !isDateWrong.value ? undefined : row));
const submitLabel = computed(() => {
  if (corrected.value) return 'Save correction';
  return row ? 'Add the new terms' : `Add ${one}`;
});

function firstValue({ name, type, names, isRequired, fallback = '' }: ImportField): string {
  const given = preset?.[name] ?? row?.cells[name];
  if (given) return given;
  const choices = (type === 'reference' && isRequired && names && form.names[names]) || [];
  if (choices.length === 1) return choices[0];
  if (given === '') return given;
  if (name === 'date' && isRequired) return book.info?.due ?? '';
  if (type === 'currency' && kind !== 'fx') return book.currency;
  return type === 'choice' ? fallback : '';
}

async function submit(): Promise<void> {
  const correction = corrected.value && { replaces: corrected.value.id, reason: reason.value };
  const done = await save.run({
    kind,
    values: typedRow(columns, values),
    ...correction,
  });
  if (!done) return;
  const { change, notices } = done.result;
  const said = notices.map(({ cause, remedy }) => `${cause} ${remedy}`).join(' ');
  const message = `${correction ? 'Corrected' : 'Added'} the ${one}`;
  announceChange(said ? `${message}. ${said}` : message, change);
  emit('saved', typedRow(columns, values));
}
</script>

<template>
  <FormDialog
    :title="`${row ? 'Correct' : 'Add'} ${one}`"
    :description="help"
    :width="isWide ? 1140 : 560"
    :submit-label
    :action="save"
    @submit="submit"
    @close="emit('close')"
  >
    <RowFields :model-value="values" :columns :names="form.names" :wide="isWide">
      <TowerPreview
        v-if="kind === 'contracts'"
        :typed="typedRow(columns, values)"
        :replaces="row?.cells.id"
      />
    </RowFields>
    <MarketTermsOffer
      v-if="kind === 'indexes'"
      :typed="values"
      @take="Object.assign(values, $event)"
    />
    <ClassExample v-if="kind === 'classes'" :typed="typedRow(columns, values)" />
    <CheckField
      v-if="isLater"
      v-model="isDateWrong"
      label="The earlier terms never applied"
      hint="Unless you tick this, they are kept, and hold until the day before the new ones."
    />
    <TextField
      v-if="corrected"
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

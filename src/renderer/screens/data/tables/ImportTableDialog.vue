<script setup lang="ts">
import { computed, reactive, ref, watchEffect } from 'vue';
import { countIn } from '@domain/basics/typed-figures';
import { formatCount } from '@domain/basics/format';
import { AppNotice, CheckField, FormDialog, SelectField, TextField } from '../../../kit';
import { fileNameOf, useAction, useQuery, useToasts } from '../../../shell';
import CatalogueFields from './CatalogueFields.vue';
import { CONFIRMATIONS, questionsIn, type TableQuestion } from './table-questions';
import { type ListedTable, sizeOf } from './tables';

const { file, tables, replacing } = defineProps<{
  file: string;
  tables: ListedTable[];
  replacing?: string;
}>();
const emit = defineEmits<{ imported: [name: string]; close: [] }>();

const toasts = useToasts();
const outline = useQuery('tables.recognise', () => ({ file }));
const importing = useAction('tables.import');

const name = ref(replacing ?? fileNameOf(file).replace(/\.\w+$/, ''));
const years = ref('');
const reason = ref('');
const cataloguing = reactive({ catalogue: '', industry: false });
const questions = reactive<Record<string, TableQuestion>>({});
const answers = reactive<Record<string, string>>({});

/** Each is there once it has been asked for. */
const confirmed = reactive<Record<string, boolean>>({});

const existing = computed(() => tables.find((table) => table.name === name.value.trim()));
const yearsHint = computed(() =>
  outline.data?.isWeighted
    ? 'Optional, unless the weights are too rounded to give the number of periods.'
    : 'Count the years with no loss too. They have no row, so the file cannot say.',
);

watchEffect(() => {
  if (!existing.value) return;
  cataloguing.catalogue = existing.value.catalogue ?? '';
  cataloguing.industry = existing.value.industry ?? false;
});

async function submit(): Promise<void> {
  const given = Object.entries({ ...answers, reason: reason.value }).filter(([, text]) =>
    text.trim(),
  );
  const input = { file, name: name.value, years: countIn(years.value), ...cataloguing };
  const done = await importing.run({
    ...Object.fromEntries(given),
    ...input,
    choices: confirmed.ignoreOthers ? [{ type: 'ignore' }] : [],
    acceptDifferences: confirmed.acceptDifferences,
  });
  for (const { field = '' } of importing.errors)
    if (field in CONFIRMATIONS) confirmed[field] ??= false;
  Object.assign(questions, questionsIn(importing.errors));
  for (const field of Object.keys(questions)) answers[field] ??= '';
  if (!done) return;

  const { outcome, table } = done.result;
  const verb = outcome === 'new' ? 'Imported' : 'Replaced';
  toasts.succeed(
    outcome === 'unchanged'
      ? `${table.name} already holds this table, so nothing has changed`
      : `${verb} ${table.name}: ${sizeOf(table)}`,
  );
  emit('imported', table.name);
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Import a loss table"
    :description="fileNameOf(file)"
    :submit-label="existing ? 'Replace' : 'Import'"
    :action="importing"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField
      v-model="name"
      name="name"
      label="Name"
      hint="Contracts name their table in the loss_table column. Its losses must be in their currency."
      required
    />
    <TextField
      v-if="outline.data?.layout !== 'event'"
      v-model="years"
      name="years"
      label="Years simulated"
      :hint="yearsHint"
    />
    <template v-for="({ label, options }, field) in questions" :key="field">
      <SelectField
        v-if="options.length > 0"
        v-model="answers[field]"
        :name="field"
        :label="label"
        :options="options"
      />
      <TextField v-else v-model="answers[field]" :name="field" :label="label" />
    </template>
    <template v-for="(label, field) in CONFIRMATIONS" :key="field">
      <CheckField v-if="field in confirmed" v-model="confirmed[field]" :name="field" :label />
    </template>
    <CatalogueFields
      v-model:catalogue="cataloguing.catalogue"
      v-model:industry="cataloguing.industry"
      :tables
    />
    <template v-if="existing">
      <AppNotice tone="warning" title="This replaces the table of the same name">
        <p>
          It is used by {{ formatCount(existing.contracts, 'contract') }}. Marks and drafts will
          follow the new table. Struck NAVs keep the old one.
        </p>
      </AppNotice>
      <TextField v-model="reason" name="reason" label="Reason, for the history" />
    </template>
  </FormDialog>
</template>

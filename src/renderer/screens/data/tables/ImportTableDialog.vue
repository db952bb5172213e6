<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { formatCount } from '@domain/basics/format';
import { countIn } from '@domain/basics/typed-figures';
import { AppNotice, CheckField, FormDialog, SelectField, TextField } from '../../../kit';
import { fileNameOf, useAction, useQuery, useToasts } from '../../../shell';
import CatalogueFields from './CatalogueFields.vue';
import { CONFIRMATIONS, questionsIn, type TableQuestion } from './table-questions';
import { type ListedTable, sizeOf, type WaitingTable } from './tables';
import VersionFields from './VersionFields.vue';
import WaitingTables from './WaitingTables.vue';

const DONE = { new: 'Imported', version: 'Added a version of', changed: 'Corrected' };

const { files, tables, replacing } = defineProps<{
  /** Whatever is said of them is said of all. */
  files: string[];
  tables: ListedTable[];
  replacing?: string;
}>();
const emit = defineEmits<{ imported: [name: string]; close: [] }>();

const toasts = useToasts();
const importing = useAction('tables.import');

const waiting = reactive(
  files.map((file): WaitingTable => ({
    file,
    name: replacing ?? fileNameOf(file).replace(/\.\w+$/, ''),
  })),
);
const isBatch = files.length > 1;
const outline = useQuery('tables.recognise', () => ({ file: files[0] }));
const years = ref(String(tables.find(({ name }) => name === replacing)?.years ?? ''));
const reason = ref('');
const catalogue = ref<string>();
const version = reactive({ isCorrection: false, effective: '' });
const questions = reactive<Record<string, TableQuestion>>({});
const answers = reactive<Record<string, string>>({});
/** Each is there once it has been asked for. */
const confirmed = reactive<Record<string, boolean>>({});

const existingAs = ({ name }: WaitingTable): ListedTable | undefined =>
  tables.find((table) => table.name === name.trim());
const existing = computed(() => waiting.flatMap((each) => existingAs(each) ?? []));
const yearsHint = computed(() =>
  outline.data?.isWeighted
    ? 'Optional, unless the weights are too rounded to give the number of periods.'
    : 'Count the years with no loss too. They have no row, so the file cannot say.',
);
const isStopped = ref(false);
watch(
  () => importing.errors,
  (errors) => {
    for (const { field = '' } of errors) if (field in CONFIRMATIONS) confirmed[field] ??= false;
    Object.assign(questions, questionsIn(errors));
    for (const field of Object.keys(questions)) answers[field] ??= '';
  },
);

/** Gives what to tell the user, unless it was refused. */
async function importOne(table: WaitingTable): Promise<string | undefined> {
  const given = Object.entries({ ...answers, reason: reason.value }).filter(([, text]) =>
    text.trim(),
  );
  const { isCorrection, effective } = version;
  const done = await importing.run({
    ...Object.fromEntries(given),
    ...table,
    ...(existingAs(table) &&
      (isCorrection ? { correct: true } : { effective: effective || undefined })),
    catalogue: catalogue.value,
    years: countIn(years.value),
    periodYears: countIn(answers.periodYears ?? ''),
    choices: confirmed.ignoreOthers ? [{ type: 'ignore' }] : [],
    acceptDifferences: confirmed.acceptDifferences,
  });
  if (!done) return undefined;
  const { outcome, table: stored } = done.result;
  emit('imported', stored.name);
  return outcome === 'unchanged'
    ? `${stored.name} already holds this table, so nothing has changed`
    : `${DONE[outcome]} ${stored.name}: ${sizeOf(stored)}`;
}

async function submit(): Promise<void> {
  const said: string[] = [];
  while (waiting.length > 0) {
    const message = await importOne(waiting[0]);
    isStopped.value = message === undefined;
    if (message === undefined) break;
    said.push(message);
    waiting.shift();
  }
  if (said.length > 0)
    toasts.succeed(
      said.length > 1 ? `Imported ${formatCount(said.length, 'loss table')}` : said[0],
    );
  if (waiting.length === 0) emit('close');
}
</script>

<template>
  <FormDialog
    :title="isBatch ? `Import ${formatCount(waiting.length, 'loss table')}` : 'Import a loss table'"
    :description="isBatch ? 'What you give here holds for them all.' : fileNameOf(files[0])"
    :width="isBatch ? 720 : undefined"
    submit-label="Import"
    :action="importing"
    @submit="submit"
    @close="emit('close')"
  >
    <AppNotice
      v-if="isBatch && isStopped && waiting[0]"
      tone="warning"
      :title="`It stopped at ${fileNameOf(waiting[0].file)}`"
    >
      <p>
        Any before it are in the book. Answer below and import the rest, or take this file off the
        list.
      </p>
    </AppNotice>
    <TextField
      v-if="!isBatch && waiting[0]"
      v-model="waiting[0].name"
      name="name"
      label="Name"
      hint="Contracts name their table in the loss_table column. Its losses must be in their currency."
      required
    />
    <TextField
      v-if="isBatch || outline.data?.layout !== 'event'"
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
      :catalogue="catalogue ?? existing[0]?.catalogue ?? ''"
      :tables
      @update:catalogue="catalogue = $event"
    />
    <template v-if="existing.length > 0">
      <VersionFields
        v-model:is-correction="version.isCorrection"
        v-model:effective="version.effective"
        :existing
      />
      <TextField v-model="reason" name="reason" label="Reason, for the history" />
    </template>
    <WaitingTables :model-value="waiting" :tables :is-batch />
  </FormDialog>
</template>

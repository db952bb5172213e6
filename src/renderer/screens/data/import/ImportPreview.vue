<script setup lang="ts">
import { RefreshCw, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount, formatDay } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { ImportOptions } from '@main/import/options';
import type { Question } from '@main/import/question';
import {
  AppButton,
  AppTabs,
  FaultList,
  ProgressBar,
  QueryView,
  SelectField,
  TextField,
} from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { type CallResult, fileNameOf, useAction, useQuery } from '@renderer/shell';
import type { ImportSource } from '../data-screen';
import ImportQuestion from './ImportQuestion.vue';
import PreviewPart from './PreviewPart.vue';

const { source, kinds } = defineProps<{
  source: ImportSource;
  kinds: CallResult<'rows.kinds'>;
  /** How many more files wait their turn. */
  waiting: number;
}>();
const emit = defineEmits<{ done: [] }>();

const options = ref<ImportOptions>({});
/** The user's answers in words, so that each can be seen and taken back. */
const answers = ref<Partial<Record<Question['option'], string>>>({});
const reason = ref('');
const chosenSheet = ref('');

const preview = useQuery('import.preview', () => ({ ...source, ...options.value }));
const apply = useAction('import.apply');

const name = 'file' in source ? fileNameOf(source.file) : 'Pasted rows';
const specOf = (wanted: RowKind) => kinds.filter(({ kind }) => kind === wanted)[0];
const parts = computed(() => preview.data?.parts ?? []);
const part = computed(
  () => parts.value.find(({ sheet }) => sheet === chosenSheet.value) ?? parts.value.at(0),
);
const changed = computed(() => parts.value.reduce((sum, { counts }) => sum + counts.changed, 0));
const toImport = computed(() =>
  parts.value.reduce((sum, { counts }) => sum + counts.new, changed.value),
);
const isSound = computed(
  () => preview.data?.faultCount === 0 && preview.data.questions.length === 0,
);

const kindOptions = computed(() => [
  { value: undefined, label: parts.value.length > 1 ? 'A kind for each sheet' : 'Detect the kind' },
  ...kinds.map(({ kind, label }) => ({ value: kind, label })),
]);
const sheetOptions = computed(() => [
  { value: undefined, label: 'All sheets' },
  ...(preview.data?.sheets ?? []).map((value) => ({ value, label: value })),
]);

function choose(choice: ImportOptions): void {
  apply.faults = [];
  options.value = { ...options.value, mapping: undefined, ...choice };
}

function answer({ option, choices }: Question, value?: string): void {
  const isShownInToolbar = option === 'kind' || option === 'sheet';
  const typed = option === 'date' && value ? formatDay(value) : value;
  const words = choices.find((choice) => choice.value === value)?.label ?? typed;
  if (!isShownInToolbar) answers.value[option] = words;
  options.value = { ...options.value, [option]: value };
}

function takeBack(option: Question['option']): void {
  delete answers.value[option];
  options.value = { ...options.value, [option]: undefined };
}

/** A mapping is for one sheet, so choosing a column narrows the import to the sheet on show. */
function map(column: string, index: number | null): void {
  const { kind, sheet } = part.value ?? {};
  choose({
    kind,
    sheet: sheet || undefined,
    mapping: { ...options.value.mapping, [column]: index },
  });
}

async function submit(): Promise<void> {
  const done = await apply.run({
    ...source,
    ...options.value,
    fingerprint: preview.data?.fingerprint,
    reason: changed.value > 0 ? reason.value : undefined,
  });
  if (!done) return preview.reload();
  announceChange(
    `Imported ${formatCount(done.result.written, 'row')} from ${name}`,
    done.result.change,
  );
  emit('done');
}
</script>

<template>
  <div class="row">
    <h2 class="truncate name">{{ name }}</h2>
    <SelectField
      v-if="sheetOptions.length > 2"
      label="Sheet"
      hide-label
      :model-value="options.sheet"
      :options="sheetOptions"
      @update:model-value="choose({ sheet: $event, kind: undefined })"
    />
    <SelectField
      label="Kind"
      hide-label
      :model-value="options.kind ?? (parts.length === 1 ? parts[0].kind : undefined)"
      :options="kindOptions"
      @update:model-value="choose({ kind: $event })"
    />
    <AppButton
      v-for="(words, option) in answers"
      :key="option"
      small
      :icon="X"
      :label="`Take back: ${words}`"
      @click="takeBack(option)"
    >
      {{ words }}
    </AppButton>
    <span class="grow" />
    <AppButton v-if="'file' in source" variant="quiet" :icon="RefreshCw" @click="preview.reload()"
      >Read again</AppButton
    >
  </div>

  <QueryView v-slot="{ data }" :query="preview" label="Reading the file">
    <ImportQuestion
      v-for="question in data.questions"
      :key="question.option"
      :question
      @answer="answer(question, $event)"
    />
    <FaultList
      :title="`${formatCount(data.faultCount, 'fault')} to put right before anything is imported`"
      :faults="data.faults"
    />
    <AppTabs
      v-if="part && parts.length > 1"
      label="Sheets"
      segmented
      :model-value="part.sheet"
      :tabs="parts.map(({ sheet, kind }) => ({ value: sheet, label: specOf(kind).label }))"
      @update:model-value="chosenSheet = $event"
    />
    <p v-for="note in data.notes" :key="note" class="muted small">{{ note }}</p>
    <PreviewPart
      v-if="part"
      :key="`${part.sheet} ${part.kind}`"
      :part
      :spec="specOf(part.kind)"
      @map="map"
    />
  </QueryView>

  <FaultList :faults="apply.faults" />
  <ProgressBar v-if="apply.progress" :progress="apply.progress" @cancel="apply.cancel" />
  <form class="row footer" @submit.prevent="submit">
    <TextField
      v-if="changed > 0"
      v-model="reason"
      class="grow"
      label="Reason for the corrections"
      hide-label
      :placeholder="`Why ${changed === 1 ? 'does 1 row' : `do ${changed} rows`} change? The history keeps your reason.`"
      required
    />
    <p v-else class="grow muted">
      <template v-if="isSound && toImport === 0">There is nothing new in this file.</template>
      <template v-else-if="'file' in source && preview.data?.faultCount">
        Correct the file in Excel, save it, and choose Read again.
      </template>
    </p>
    <span v-if="waiting > 0" class="muted">{{ formatCount(waiting, 'more file') }} waiting</span>
    <AppButton @click="emit('done')">{{ waiting > 0 ? 'Skip this file' : 'Cancel' }}</AppButton>
    <AppButton
      type="submit"
      variant="primary"
      :busy="apply.busy"
      :disabled="!isSound || toImport === 0 || preview.loading"
    >
      {{ isSound && toImport > 0 ? `Import ${formatCount(toImport, 'row')}` : 'Import' }}
    </AppButton>
  </form>
</template>

<style scoped>
.name {
  max-width: 320px;
}

.footer {
  position: sticky;
  bottom: -20px;
  padding: 10px 0 20px;
  margin: auto 0 -20px;
  background: var(--background);
}
</style>

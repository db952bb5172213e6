<script setup lang="ts">
import { ArrowLeft, RefreshCw, X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { unique } from '@domain/basics/collections';
import { formatCount } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { Choice } from '@main/import/choices';
import type { ImportOptions } from '@main/import/options';
import type { Question } from '@main/import/question';
import { AppButton, AppNotice, ErrorList, ProgressBar, QueryView, TextField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { type CallResult, fileNameOf, useAction, useQuery } from '@renderer/shell';
import type { ImportSource } from '../data-screen';
import ImportCautions from './ImportCautions.vue';
import ImportNotices from './ImportNotices.vue';
import ImportEffect from './ImportEffect.vue';
import ImportQuestion from './ImportQuestion.vue';
import KindChooser from './KindChooser.vue';
import { keyOfPart } from './parts';
import PreviewPart from './PreviewPart.vue';
import SheetKinds from './SheetKinds.vue';
import TextEncoding from './TextEncoding.vue';
import UnreadColumns from './UnreadColumns.vue';
import UnreadSheets from './UnreadSheets.vue';

/** More would push the rows out of sight. The next come up as these are answered. */
const MOST_ASKED_AT_ONCE = 2;

const {
  source,
  kinds,
  answered = {},
} = defineProps<{
  source: ImportSource;
  kinds: CallResult<'rows.kinds'>;
  /** How many more files wait their turn. */
  waiting: number;
  /** Whether it was opened from a list of files. */
  hasList?: boolean;
  /** What was said before it was put off until later. */
  answered?: ImportOptions;
}>();
const emit = defineEmits<{ done: []; back: []; later: [answered: ImportOptions] }>();

const options = ref<ImportOptions>(answered);
const reason = ref('');
const shownPart = ref('');

const input = computed(() => ({ ...source, ...options.value }));
const preview = useQuery('import.preview', () => input.value);
const apply = useAction('import.apply');

const name = 'file' in source ? fileNameOf(source.file) : 'Pasted rows';
const specOf = (wanted: RowKind) => kinds.filter(({ kind }) => kind === wanted)[0];
const parts = computed(() => preview.data?.parts ?? []);
const part = computed(
  () =>
    parts.value.find((each) => keyOfPart(each) === shownPart.value) ??
    parts.value.find(({ needsAttention }) => needsAttention) ??
    parts.value.at(0),
);
const changed = computed(() => parts.value.reduce((sum, { counts }) => sum + counts.changed, 0));
const toImport = computed(() =>
  parts.value.reduce((sum, { counts }) => sum + counts.new, changed.value),
);
const isSound = computed(
  () => preview.data?.errorCount === 0 && preview.data.questions.length === 0,
);

/** Those about another sheet wait until nothing is open on the one on show. */
const questions = computed(() => {
  const all = preview.data?.questions ?? [];
  const own = all.filter(({ sheet }) => sheet === part.value?.sheet);
  const asked = own.length > 0 || part.value?.needsAttention ? own : all;
  return asked.slice(0, asked.at(0)?.columns ? 1 : MOST_ASKED_AT_ONCE);
});

// Once a table is put right, the next that needs it comes up.
watch(parts, (now) => {
  if (part.value?.needsAttention || !now.some(({ needsAttention }) => needsAttention)) return;
  shownPart.value = '';
});

/** Unknown words have a list of their own. */
const errors = computed(() => preview.data?.errors.filter(({ written }) => !written) ?? []);
const effect = useQuery('import.effect', () =>
  isSound.value && toImport.value > 0 && !preview.loading ? input.value : null,
);

function change(more: ImportOptions): void {
  apply.errors = [];
  options.value = { ...options.value, ...more };
}

function choose(choices: Choice[]): void {
  change({ choices: [...(options.value.choices ?? []), ...choices] });
}

function read(sheet: string, chosen: RowKind[], shown?: RowKind): void {
  if (shown) shownPart.value = keyOfPart({ sheet, kind: shown });
  // A kind that was given for the whole file now belongs to the sheet that was read as it.
  const { kind, kinds: stated } = options.value;
  const pinned = kind && part.value ? { [part.value.sheet]: [kind] } : {};
  change({
    kind: undefined,
    sheet: undefined,
    kinds: { ...pinned, ...stated, [sheet]: unique(chosen) },
  });
}

/** A date or a broker may be typed, and is then given to every row. */
function answer({ option, choices, sheet, kind }: Question, value: string): void {
  if (option === 'sheet') return change({ sheet: value });
  const offered = choices.find((each) => each.value === value)?.choice;
  choose([offered ?? { type: 'value', column: option, value, sheet, kind }]);
}

async function submit(): Promise<void> {
  const done = await apply.run({
    ...input.value,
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
    <AppButton v-if="hasList" :icon="ArrowLeft" label="Back to the files" @click="emit('back')" />
    <h2 class="truncate name">{{ name }}</h2>
    <AppButton
      v-if="options.sheet"
      small
      :icon="X"
      :label="`Take back: ${options.sheet}`"
      @click="change({ sheet: undefined })"
    >
      {{ options.sheet }}
    </AppButton>
    <span class="grow" />
    <UnreadSheets
      v-if="preview.data && part"
      :preview="preview.data"
      :kinds
      @read="(sheet, kind) => read(sheet, [kind], kind)"
    />
    <AppButton v-if="'file' in source" variant="quiet" :icon="RefreshCw" @click="preview.reload()"
      >Read again</AppButton
    >
  </div>

  <QueryView v-slot="{ data }" :query="preview" label="Reading the file">
    <SheetKinds v-if="part" :preview="data" :part :kinds @show="shownPart = $event" @read="read" />
    <TextEncoding
      v-if="data.encoding"
      :encoding="data.encoding"
      @choose="change({ encoding: $event })"
    />
    <template v-for="question in questions" :key="JSON.stringify(question)">
      <template v-if="question.option === 'kind'">
        <AppNotice tone="warning" title="What kind of rows are these?">
          <p>{{ question.cause }}</p>
          <template v-if="data.unread.length > 1" #actions>
            <AppButton small @click="read(question.sheet ?? '', [])"
              >Leave out “{{ question.sheet }}”</AppButton
            >
          </template>
        </AppNotice>
        <KindChooser
          v-for="sheet in data.unread.filter((each) => each.name === question.sheet)"
          :key="sheet.name"
          :sheet
          :kinds
          @choose="read(sheet.name, [$event], $event)"
        />
      </template>
      <UnreadColumns v-else-if="question.columns" :question @choose="choose" />
      <ImportQuestion v-else :question @answer="answer(question, $event)" />
    </template>
    <!-- Most errors only follow from a column that is not read yet. -->
    <ErrorList
      v-if="!questions.some(({ columns }) => columns)"
      :title="`${formatCount(data.errorCount - data.errors.length + errors.length, 'error')} to put right before anything is imported`"
      :errors
    />
    <ImportCautions :cautions="data.cautions" />
    <PreviewPart
      v-if="part"
      :key="keyOfPart(part)"
      :part
      :spec="specOf(part.kind)"
      @choose="choose"
    />
    <ImportNotices v-if="isSound" :notices="data.notices" />
    <ImportEffect v-if="effect.data" :effect="effect.data" />
  </QueryView>

  <ErrorList :errors="apply.errors" />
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
      <template v-else-if="preview.data?.errorCount">
        Click a cell to correct it, or a row's status to see all of its cells or leave it out.
      </template>
    </p>
    <span v-if="waiting > 0" class="muted">{{ formatCount(waiting, 'more file') }} waiting</span>
    <AppButton v-if="waiting > 0 && !hasList" @click="emit('later', options)">Later</AppButton>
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
  /* Above the table's own sticky headings. */
  z-index: 2;
  padding: 10px 0 20px;
  margin: auto 0 -20px;
  background: var(--background);
}
</style>

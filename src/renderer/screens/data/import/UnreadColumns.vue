<script setup lang="ts">
// The one question about a sheet's columns that nothing reads.
import { computed, reactive } from 'vue';
import { formatFirstFew } from '@domain/basics/format';
import type { Choice } from '@main/import/choices';
import type { ImportField } from '@main/import/columns/column';
import type { Question } from '@main/import/question';
import type { Effect, UnreadColumn } from '@main/sheets/recipe/unread';
import { AppButton, AppNotice, SelectField } from '@renderer/kit';

const { question, free, lacking } = defineProps<{
  question: Question;
  /** The kind's columns that have no heading yet. */
  free: ImportField[];
  /** The names of those that it must have. */
  lacking: string[];
}>();
const emit = defineEmits<{ choose: [choices: Choice[]] }>();

const EFFECTS: Record<Effect, string> = {
  keep: 'Changes nothing',
  omit: 'Leave its rows out',
  out: 'Money out, or a sale',
  in: 'Money in, or a purchase',
  add: 'Add it to the amount',
  deduct: 'Deduct it from the amount',
};
const MOST_VALUES = 6;
const READ_AS = 'read as ';

const columns = question.columns ?? [];
/** By the column's position: what is done with it, and with each of its words. */
const uses = reactive(
  Object.fromEntries(columns.map((column) => [column.index, firstUseOf(column)])),
);
const meanings = reactive<Record<string, Effect | undefined>>({});

const offered = (...effects: Effect[]) =>
  effects
    .filter((effect) => question.choices.some(({ value }) => value === effect))
    .map((value) => ({ value, label: EFFECTS[value] }));
const ofWords = [{ value: undefined, label: 'Choose…' }, ...offered('keep', 'omit', 'out', 'in')];

function firstUseOf({ isSign, suggested }: UnreadColumn): string {
  if (suggested) return READ_AS + suggested;
  return isSign ? 'words' : 'ignore';
}

function usesOf({ isWords, isFigures }: UnreadColumn): { value: string; label: string }[] {
  return [
    { value: 'ignore', label: 'Ignore it' },
    ...(isWords ? [{ value: 'words', label: 'Say what each word does…' }] : []),
    ...(isFigures ? offered('add', 'deduct') : []),
    ...free.map(({ name, label }) => ({ value: READ_AS + name, label: `Read as ${label}` })),
    ...(isWords ? [{ value: 'whole', label: 'Ignore it, and any new words' }] : []),
  ];
}

function choicesFor({ index: heading, values }: UnreadColumn): Choice[] {
  const use = uses[heading];
  if (use.startsWith(READ_AS))
    return [{ type: 'column', column: use.slice(READ_AS.length), heading }];
  if (use === 'add' || use === 'deduct') return [{ type: 'meaning', heading, value: use }];
  if (use !== 'words') return [{ type: 'ignore', heading, isWhole: use === 'whole' }];
  return values.flatMap((written): Choice[] => {
    const value = meanings[`${heading} ${written}`];
    return value ? [{ type: 'meaning', heading, written, value }] : [];
  });
}

const isOpen = computed(() =>
  columns.some(
    (each) => uses[each.index] === 'words' && choicesFor(each).length < each.values.length,
  ),
);
const stillNeeded = computed(() =>
  free
    .filter(({ name }) => lacking.includes(name) && !Object.values(uses).includes(READ_AS + name))
    .map(({ label }) => label),
);
const title = computed(() => {
  if (lacking.length > 0) return 'What is in these columns?';
  return `Could ${columns.length === 1 ? 'this column' : 'any of these columns'} change a figure?`;
});
const action = computed(() => {
  if (Object.values(uses).some((use) => use !== 'ignore')) return 'Continue';
  return columns.length === 1 ? 'Ignore this column' : `Ignore these ${columns.length} columns`;
});

function submit(): void {
  const { sheet, kind } = question;
  emit(
    'choose',
    columns.flatMap(choicesFor).map((choice) => ({ ...choice, sheet, kind })),
  );
}
</script>

<template>
  <AppNotice tone="warning" :title>
    <form @submit.prevent="submit">
      <ul class="plain-list unread" aria-label="Columns that are not read">
        <template v-for="column in columns" :key="column.index">
          <li>
            <span class="truncate" :title="column.values.join(', ')">
              <strong>{{ column.title }}</strong>
              <span class="muted"> · {{ formatFirstFew(column.values, MOST_VALUES) }}</span>
            </span>
            <SelectField
              v-if="!column.isSign"
              v-model="uses[column.index]"
              :label="`Use of ${column.title}`"
              hide-label
              :options="usesOf(column)"
            />
          </li>
          <li v-for="word in uses[column.index] === 'words' ? column.values : []" :key="word">
            <span class="truncate word">“{{ word }}”</span>
            <SelectField
              v-model="meanings[`${column.index} ${word}`]"
              :label="`Effect of ${word}`"
              hide-label
              :options="ofWords"
            />
          </li>
        </template>
      </ul>
      <div class="row">
        <AppButton type="submit" small :disabled="isOpen">{{ action }}</AppButton>
        <span v-if="stillNeeded.length > 0" class="small"
          >Still needed: {{ stillNeeded.join(', ') }}.</span
        >
        <span v-else class="muted small"
          >Your answer holds for later files with these headings.</span
        >
      </div>
    </form>
  </AppNotice>
</template>

<style scoped>
.unread {
  max-height: 280px;
  margin: 4px 0 6px;
  overflow-y: auto;
}

li {
  display: grid;
  grid-template-columns: minmax(0, 520px) minmax(0, 260px);
  gap: var(--gap);
  align-items: center;
  padding: 2px;
}

.word {
  padding-left: 20px;
}
</style>

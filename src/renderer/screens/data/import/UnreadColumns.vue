<script setup lang="ts">
// The one question about a sheet's columns that nothing reads.
import { computed, reactive } from 'vue';
import { formatCount, formatFirstFew } from '@domain/basics/format';
import type { Choice } from '@main/import/choices';
import type { FreeColumn, Question } from '@main/import/question';
import type { Effect, UnreadColumn } from '@main/sheets/recipe/unread';
import { AppButton, AppNotice, SelectField } from '@renderer/kit';

const { question } = defineProps<{ question: Question }>();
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

const { columns = [], free = [] } = question;
const keyOf = ({ kind, name }: FreeColumn): string => `${kind} ${name}`;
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

function firstUseOf({ index, isSign }: UnreadColumn): string {
  const target = free.find(({ suggested }) => suggested === index);
  if (target) return keyOf(target);
  return isSign ? 'words' : 'ignore';
}

function usesOf({ isWords, isFigures }: UnreadColumn): { value: string; label: string }[] {
  return [
    { value: 'ignore', label: 'Ignore it' },
    ...(isWords ? [{ value: 'words', label: 'Say what each word does…' }] : []),
    ...(isFigures ? offered('add', 'deduct') : []),
    ...free.map((each) => ({ value: keyOf(each), label: `Read as ${each.label}` })),
    ...(isWords ? [{ value: 'whole', label: 'Ignore it, and any new words' }] : []),
  ];
}

function choicesFor({ index: heading, values }: UnreadColumn): Choice[] {
  const use = uses[heading];
  const target = free.find((each) => keyOf(each) === use);
  if (target) return [{ type: 'column', kind: target.kind, column: target.name, heading }];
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
const needed = free.filter(({ isNeeded }) => isNeeded);
const stillNeeded = computed(() =>
  needed.filter((each) => !Object.values(uses).includes(keyOf(each))).map(({ label }) => label),
);
const which = columns.length === 1 ? 'this column' : 'any of these columns';
const title = needed.length > 0 ? 'What is in these columns?' : `Could ${which} change a figure?`;
const action = computed(() => {
  const ignored = Object.values(uses).filter((use) => use === 'ignore' || use === 'whole').length;
  const count = formatCount(ignored, 'column');
  if (ignored === columns.length) return `Ignore ${count}`;
  return ignored > 0 ? `Continue, and ignore ${count}` : 'Continue';
});

function submit(): void {
  const { sheet, kind } = question;
  emit(
    'choose',
    columns.flatMap(choicesFor).map((choice) => ({ sheet, kind, ...choice })),
  );
}
</script>

<template>
  <AppNotice tone="warning" :title>
    <p v-if="question.sheet" class="muted small">In the sheet “{{ question.sheet }}”.</p>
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
  margin: 4px 0 6px;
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

<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatCount, formatDay } from '@domain/basics/format';
import type { Check } from '@domain/nav/types';
import { type Column, DataTable, DayField, FormDialog, QueryView, type Tone } from '@renderer/kit';
import {
  type CallResult,
  useAction,
  useBook,
  useNavigation,
  usePreferences,
  useQuery,
  useToasts,
} from '@renderer/shell';
import { priceColumns } from '../columns';
import CheckGroup from '../draft/CheckGroup.vue';
import { groupChecks } from '../draft/checks';
import { useStrikeScreen } from '../strike-screen';
import SignatureFields from './SignatureFields.vue';

type Draft = CallResult<'nav.reviewDue'>[number];

const { lastDue } = defineProps<{ lastDue: Day }>();
const emit = defineEmits<{ close: [] }>();

const book = useBook();
const navigation = useNavigation();
const screen = useStrikeScreen();
const upTo = ref(lastDue);
const isFuture = computed(() => upTo.value > book.today);
const review = useQuery('nav.reviewDue', () =>
  upTo.value && !isFuture.value ? { upTo: upTo.value } : null,
);
const strike = useAction('nav.strikeDue');
const by = ref(usePreferences().userName);
const reason = ref('');

const isError = ({ severity }: Check): boolean => severity === 'error';

const drafts = computed(() => review.data ?? []);
const checks = computed(() =>
  drafts.value.flatMap((draft) =>
    draft.checks.map((check) => {
      const place = [formatDay(draft.date), check.place].filter(Boolean).join(', ');
      return { ...check, place };
    }),
  ),
);
const notices = computed(() => {
  // One that holds for many dates is said once.
  const all = drafts.value.flatMap((draft) => draft.notices);
  return [...new Map(all.map((notice) => [`${notice.place} ${notice.cause}`, notice])).values()];
});
const isReady = computed(() => drafts.value.length > 0 && !checks.value.some(isError));
const columns = computed((): Column<Draft>[] => [
  { key: 'date', label: 'NAV', type: 'day' },
  ...priceColumns<Draft>(drafts.value, book.currency),
  { key: 'checks', label: 'Checks', value: verdictOn },
]);

function verdictOn(draft: Draft): string {
  const errors = draft.checks.filter(isError).length;
  if (errors > 0) return formatCount(errors, 'error');
  return draft.checks.length > 0 ? formatCount(draft.checks.length, 'warning') : 'All pass';
}

function toneOf(draft: Draft): Tone | undefined {
  if (draft.checks.some(isError)) return 'negative';
  return draft.checks.length > 0 ? 'warning' : undefined;
}

function leaveFor(date: Day): void {
  screen.show(date);
  emit('close');
}

async function submit(): Promise<void> {
  const acceptWarnings = checks.value.length > 0 ? reason.value : undefined;
  const revision = book.info?.revision;
  const done = await strike.run({ upTo: upTo.value, by: by.value, acceptWarnings, revision });
  if (!done) return;
  useToasts().succeed(`Struck ${formatCount(done.result.length, 'NAV')}`);
  leaveFor(done.result.at(-1)?.date ?? lastDue);
}
</script>

<template>
  <FormDialog
    title="Strike all that is due"
    description="They are struck together or not at all. Open a row to look at its draft."
    :submit-label="`Strike ${formatCount(drafts.length, 'NAV')}`"
    :width="820"
    :action="strike"
    :disabled="review.loading || !isReady"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="fields">
      <DayField
        v-model="upTo"
        label="Up to"
        :error="isFuture ? 'This day has not come yet.' : undefined"
        required
      />
    </div>
    <QueryView :query="review" label="Valuing each date">
      <DataTable
        label="NAVs that are due"
        :rows="drafts"
        :columns
        bare
        :max-rows="5"
        :row-tone="toneOf"
        empty="Nothing is due up to this day."
        @open="leaveFor($event.date)"
      />
      <CheckGroup
        v-for="group in groupChecks(checks, notices)"
        :key="group.code"
        :group
        @open="navigation.go('position', { id: $event })"
      />
      <SignatureFields
        v-if="isReady"
        v-model:by="by"
        v-model:reason="reason"
        :date="upTo"
        :warnings="checks.length"
      />
    </QueryView>
  </FormDialog>
</template>

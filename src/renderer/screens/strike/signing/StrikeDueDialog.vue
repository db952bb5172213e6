<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatCount, formatDay } from '@domain/basics/format';
import type { SetReport } from '@main/commands/report-set';
import { saveReportSets } from '@renderer/exports/report-set';
import ReportSetField from '@renderer/exports/ReportSetField.vue';
import { type Column, DataTable, DayField, FormDialog, QueryView, type Tone } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { type CallResult, useAction, useBook, useNavigation, useQuery } from '@renderer/shell';
import { priceColumns } from '../columns';
import CheckGroup from '../draft/CheckGroup.vue';
import {
  type ListedCheck,
  groupChecks,
  reasonsFor,
  type TypedReasons,
  withReasons,
} from '../draft/checks';
import ReasonField from '../draft/ReasonField.vue';
import { useStrikeScreen } from '../strike-screen';
import ApprovalNotice from './ApprovalNotice.vue';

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
const signer = useSigner();
const reasons = ref<TypedReasons>({ ...screen.reasons.value });
const reports = ref<SetReport[]>();

const isError = ({ severity }: ListedCheck): boolean => severity === 'error';

const drafts = computed(() => review.data ?? []);
const checks = computed(() =>
  drafts.value.flatMap((draft) =>
    withReasons(draft.checks, draft.reasons).map((check) => {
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
const groups = computed(() => groupChecks(checks.value, notices.value));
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
  const given = { reasons: reasonsFor(groups.value, reasons.value), revision: book.info?.revision };
  const done = await strike.run({ upTo: upTo.value, ...given, ...signer.value });
  if (!done) return;
  const dates = done.result.map(({ date }) => date);
  leaveFor(dates.at(-1) ?? lastDue);
  const after = `Struck ${formatCount(dates.length, 'NAV')}`;
  await saveReportSets(dates, { reports: reports.value, after });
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
        v-for="group in groups"
        :key="group.code"
        :group
        @open="navigation.go('position', { id: $event })"
      >
        <ReasonField v-model="reasons[group.code]" :group :asks="isReady" required />
      </CheckGroup>
      <template v-if="isReady">
        <ApprovalNotice :date="drafts[drafts.length - 1].date" />
        <SignerFields v-model="signer" label="Struck by" follows-approval />
        <ReportSetField v-model="reports" />
      </template>
    </QueryView>
  </FormDialog>
</template>

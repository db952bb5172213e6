<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCount, formatDay } from '@domain/basics/format';
import type { ReportName } from '@domain/basics/reports';
import type { ValuationDate } from '@domain/nav/calendar';
import { saveReportSets } from '@renderer/exports/report-set';
import ReportSetField from '@renderer/exports/ReportSetField.vue';
import { AppNotice, CheckField, FormDialog } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { useAction } from '@renderer/shell';
import { groupChecks, needsReason, reasonsFor, withReasons } from '../draft/checks';
import ReasonField from '../draft/ReasonField.vue';
import { type Review, useStrikeScreen } from '../strike-screen';
import ApprovalNotice from './ApprovalNotice.vue';
import FiguresToSign from './FiguresToSign.vue';

const { review } = defineProps<{
  review: Review;
  /** The earlier dates that are due, which could no longer be struck. */
  skipped: ValuationDate[];
}>();
const emit = defineEmits<{ close: [] }>();

const strike = useAction('nav.strike');
const signer = useSigner();
const { reasons } = useStrikeScreen();
const reports = ref<ReportName[]>();
const meansFuture = ref(false);
const nav = computed(() => review.nav);
const isFuture = review.nav.notices.some(({ code }) => code === 'future-date');
const groups = computed(() => groupChecks(withReasons(review.nav.checks, review.reasons)));

async function submit(): Promise<void> {
  const { date } = review.nav;
  const given = { reasons: reasonsFor(groups.value, reasons.value), revision: review.revision };
  if (!(await strike.run({ date, ...given, ...signer.value }))) return;
  emit('close');
  const after = `Struck the NAV of ${formatDay(date)}`;
  await saveReportSets([date], { reports: reports.value, after });
}
</script>

<template>
  <FormDialog
    :title="`Strike the NAV of ${formatDay(nav.date)}`"
    description="A struck NAV never changes. A mistake in it is put right by restating."
    submit-label="Strike"
    :width="600"
    :action="strike"
    :disabled="isFuture && !meansFuture"
    @submit="submit"
    @close="emit('close')"
  >
    <FiguresToSign :nav />
    <AppNotice v-if="isFuture" tone="negative" title="This day has not come yet">
      <p>Once it is struck, no earlier day can be, and news until then would be missing from it.</p>
      <CheckField v-model="meansFuture" label="Strike it all the same" />
    </AppNotice>
    <AppNotice v-if="skipped.length > 0" tone="warning">
      This passes over {{ formatCount(skipped.length, 'earlier date') }} on the calendar, from
      {{ formatDay(skipped[0].date) }}, which could then never be struck.
    </AppNotice>
    <AppNotice
      v-for="group in groups"
      :key="group.code"
      :tone="group.checks.some(needsReason) ? 'warning' : 'neutral'"
      :title="group.title"
      role="group"
      :aria-label="group.title"
    >
      <ReasonField v-model="reasons[group.code]" :group asks required />
    </AppNotice>
    <ApprovalNotice :date="nav.date" only />
    <SignerFields v-model="signer" label="Struck by" follows-approval />
    <ReportSetField v-model="reports" />
  </FormDialog>
</template>

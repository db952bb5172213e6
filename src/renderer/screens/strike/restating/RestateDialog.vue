<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import type { ReportName } from '@domain/basics/reports';
import { saveReportSets } from '@renderer/exports/report-set';
import ReportSetField from '@renderer/exports/ReportSetField.vue';
import { FormDialog, QueryView, TextField } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { call, useAction, useBook, useQuery } from '@renderer/shell';
import ApprovalNotice from '../signing/ApprovalNotice.vue';
import StruckNavField from '../StruckNavField.vue';
import MadeRestatementDialog from './MadeRestatementDialog.vue';
import RestatementExport from './RestatementExport.vue';
import RestatementView from './RestatementView.vue';

const props = defineProps<{ firstDate?: Day }>();
const emit = defineEmits<{ close: [] }>();

const book = useBook();
const calendar = useQuery('nav.calendar', () => ({}));
const chosen = shallowRef(props.firstDate);
const signer = useSigner();
const reason = ref('');
const reports = ref<ReportName[]>();
const made = shallowRef<{ date: Day; version: number }>();

/** Until the user chooses: the first NAV that a recent change reaches, or else the last. */
const from = computed(() => {
  const reached = calendar.data?.backDated.map((change) => change.from).sort();
  return chosen.value ?? reached?.at(0) ?? calendar.data?.lastStruck ?? undefined;
});
const preview = useQuery('nav.previewRestatement', () =>
  from.value && !made.value ? { from: from.value } : null,
);
const restate = useAction('nav.restate');

const isReady = computed(() => !preview.loading && preview.data?.errors.length === 0);

async function submit(): Promise<void> {
  if (!from.value) return;
  const signature = { ...signer.value, reason: reason.value, revision: book.info?.revision };
  const done = await restate.run({ from: from.value, ...signature });
  if (!done) return;
  const [date] = done.result.dates;
  const { strike } = await call('nav.review', { date });
  made.value = { date, version: strike?.version ?? 1 };
  await saveReportSets(done.result.dates, { reports: reports.value });
}
</script>

<template>
  <MadeRestatementDialog v-if="made" v-bind="made" @close="emit('close')" />
  <FormDialog
    v-else
    title="Restate"
    description="This strikes new versions from a date on, from the book as it stands now. The old versions are kept."
    :submit-label="`Restate ${formatCount(preview.data?.dates.length ?? 0, 'NAV')}`"
    :width="1000"
    danger
    :action="restate"
    :disabled="!isReady"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="row">
      <StruckNavField
        :model-value="from"
        prefix="From the NAV of"
        @update:model-value="chosen = $event"
      />
    </div>
    <QueryView v-slot="{ data }" :query="preview" label="Valuing each NAV again">
      <RestatementView :restatement="data" />
      <ApprovalNotice :date="data.dates[data.dates.length - 1]" :restate-from="data.from" />
    </QueryView>
    <div class="signature">
      <TextField v-model="reason" name="reason" label="Reason for restating" required />
      <SignerFields v-model="signer" label="Restated by" follows-approval />
    </div>
    <ReportSetField v-model="reports" />
    <template v-if="from" #actions>
      <RestatementExport :date="from" :disabled="!preview.data" />
    </template>
  </FormDialog>
</template>

<style scoped>
.signature {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--gap);
}
</style>

<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import {
  type FileType,
  type ReportKind,
  type ReportName,
  REPORTS,
  takes,
} from '@domain/basics/reports';
import { AppBadge, AppButton, AppDialog, AppForm, DayField, SelectField } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import CommentaryButton from './CommentaryButton.vue';
import { saveReportSets } from './report-set';
import { saveReport } from './reports';

const EVERYONE = '';
const STATUS_NOTES = {
  struck: 'This NAV is struck.',
  draft: 'This date is not struck, so every page will be marked as a draft.',
  withdrawn: 'This NAV has been withdrawn, so every page will be marked as withdrawn.',
  superseded: 'This version has been restated, so every page will be marked as superseded.',
};
const FROM_THE_YEAR = "Leave blank to start with the fund's year.";
const BLANK_STARTS: Partial<Record<ReportKind, string>> = {
  factsheet: "Leave blank to explain the month's return.",
  journal: 'Leave blank to start with the fund.',
  attribution: FROM_THE_YEAR,
  accounts: FROM_THE_YEAR,
  'trial-balance': FROM_THE_YEAR,
  'back-test': FROM_THE_YEAR,
};
const FORMATS: Record<FileType, string> = { pdf: 'PDF', xlsx: 'Excel', csv: 'CSV' };

const { date, version, start } = defineProps<{
  date: Day;
  version?: number;
  /** The report that it opens on, and that report's first day. */
  start?: { report: ReportName; from?: Day };
}>();
const emit = defineEmits<{ close: [] }>();

const formId = useId();
const chosen = ref<ReportName>(start?.report ?? 'pack');
const investor = ref(EVERYONE);
const monthStart = `${date.slice(0, 7)}-01`;
const from = ref('');
const view = useQuery('nav.review', () => ({ date, version }));

const kind = computed(() => REPORTS[chosen.value].kind);
const isRange = computed(() => takes(kind.value, 'from'));
const inYear = useQuery('investors.inYear', () =>
  kind.value === 'statements' ? { date, version } : null,
);
const dealers = computed(() => {
  const { deals = [], gate } = view.data?.nav ?? {};
  return [...deals, ...(gate?.orders ?? [])].map((deal) => deal.investor);
});
const noDealing = computed(
  () => kind.value === 'contract-notes' && view.data !== undefined && dealers.value.length === 0,
);
const fromError = computed(() =>
  isRange.value && from.value > date ? `This is after ${formatDay(date)}.` : undefined,
);

const investors = computed(() => {
  const ids = kind.value === 'contract-notes' ? dealers.value : (inYear.data ?? []);
  const each = unique(ids)
    .sort()
    .map((id) => ({ value: id, label: id }));
  return [{ value: EVERYONE, label: 'Everyone, a file each' }, ...each];
});

function usualFrom(): Day {
  if (start && kind.value === REPORTS[start.report].kind) return start.from ?? '';
  return BLANK_STARTS[kind.value] && kind.value !== 'journal' ? '' : monthStart;
}

watch(
  chosen,
  () => {
    investor.value = EVERYONE;
    from.value = usualFrom();
  },
  { immediate: true },
);

function save(): void {
  emit('close');
  void saveReport(chosen.value, {
    date,
    version: version ?? view.data?.strike?.version,
    investor: investor.value || undefined,
    from: (isRange.value && from.value) || undefined,
  });
}

function saveSet(): void {
  emit('close');
  void saveReportSets([date]);
}
</script>

<template>
  <AppDialog
    :title="`Export for ${formatDay(date)}`"
    :description="view.data ? STATUS_NOTES[view.data.status] : 'Choose a report.'"
    :width="860"
    @close="emit('close')"
  >
    <AppForm :id="formId" @submit="save">
      <div class="choices" role="radiogroup" aria-label="Report">
        <label v-for="(choice, name) in REPORTS" :key="name" class="choice">
          <input v-model="chosen" type="radio" name="report" :value="name" />
          <span class="grow">
            <strong>{{ choice.label }}</strong>
            <span class="small muted">{{ choice.hint }}</span>
          </span>
          <AppBadge>{{ FORMATS[choice.type] }}</AppBadge>
        </label>
      </div>
      <div class="options">
        <p v-if="noDealing" class="muted">Nobody dealt on this date.</p>
        <DayField
          v-else-if="isRange"
          v-model="from"
          label="From"
          :required="!BLANK_STARTS[kind]"
          :hint="BLANK_STARTS[kind]"
          :error="fromError"
        />
        <SelectField
          v-else-if="takes(kind, 'investor')"
          v-model="investor"
          label="Investor"
          :options="investors"
        />
      </div>
    </AppForm>
    <template #actions>
      <div class="grow row">
        <AppButton
          v-if="view.data?.status === 'struck'"
          title="The reports that follow each strike, in their dated folder"
          @click="saveSet"
          >Save the usual set</AppButton
        >
        <CommentaryButton v-if="takes(kind, 'commentary')" :date />
      </div>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton
        type="submit"
        :form="formId"
        variant="primary"
        :disabled="noDealing || !!fromError"
      >
        Save…
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 1fr 1fr;
  column-gap: var(--gap);
}

.choice {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 6px 10px;
  cursor: pointer;
  border-radius: var(--radius);
}

.choice:hover {
  background: var(--surface-hover);
}

.choice:has(:checked) {
  background: var(--accent-soft);
}

.choice strong {
  display: block;
  font-weight: 500;
}

/* Keeps the list still under the pointer as the fields come and go. */
.options {
  max-width: 400px;
  min-height: 72px;
}
</style>

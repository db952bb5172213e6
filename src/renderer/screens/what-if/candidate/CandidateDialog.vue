<script setup lang="ts">
import { computed, reactive } from 'vue';
import { addDays, addMonths, type Day } from '@domain/basics/day';
import type { Dependence } from '@domain/portfolio/trial-set';
import type { RowText } from '@main/import/cells/write-cell';
import type { CandidateForm, CandidateKind } from '@main/what-if/candidate-forms';
import type { Candidate } from '@main/what-if/candidates';
import { FormDialog } from '../../../kit';
import { RowFields, typedRow } from '../../../rows';
import { useAction, useBook, useQuery } from '../../../shell';

const BOND_MONTHS = 36;

const props = defineProps<{
  kind: CandidateKind;
  form: CandidateForm;
  date: Day;
  dependence: Dependence;
  /** What was last typed for this kind. */
  typed?: RowText;
}>();
const emit = defineEmits<{ tried: [candidate: Candidate, typed: RowText]; close: [] }>();

const { kind, form, date } = props;
const isContract = kind === 'write-contract' || kind === 'buy-protection';
const run = useAction('risk.run');
const contractForm = useQuery('rows.form', () => ({ kind: 'contracts' as const }));
const names = computed(() => contractForm.data?.names ?? {});

const start = addDays(date, 1);
const usual: RowText = {
  type: kind === 'buy-protection' ? 'ilw' : 'occurrence',
  currency: useBook().currency,
  ...{ inception: start, expiry: addDays(addMonths(start, 12), -1) },
  ...{ issue_date: date, maturity: addMonths(date, BOND_MONTHS) },
};
const values = reactive(
  Object.fromEntries(
    form.columns.map(({ name }) => [name, props.typed?.[name] ?? usual[name] ?? '']),
  ),
);

async function submit(): Promise<void> {
  const candidate = { kind, terms: typedRow(form.columns, values) };
  if (!(await run.run({ date, dependence: props.dependence, candidate }))) return;
  emit('tried', candidate, { ...values });
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="form.label"
    :description="form.help"
    :width="isContract ? 1140 : 840"
    submit-label="Try it on the book"
    :action="run"
    @submit="submit"
    @close="emit('close')"
  >
    <RowFields :model-value="values" :columns="form.columns" :names :wide="isContract" />
  </FormDialog>
</template>

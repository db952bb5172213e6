<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { addDays, addMonths, type Day, isDay } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { RowText } from '@main/import/cells/write-cell';
import type { ImportField } from '@main/import/columns/column';
import type { CandidateForm, CandidateKind } from '@main/what-if/candidate-forms';
import type { NamedCandidate } from '@main/what-if/candidate-rows';
import { FormDialog, SelectField, TextField } from '../../../kit';
import { RowFields, toForm, typedRow } from '../../../rows';
import { useAction, useBook, useQuery } from '../../../shell';

const BOND_MONTHS = 36;

const props = defineProps<{
  kind: CandidateKind;
  form: CandidateForm;
  date: Day;
  /** The candidate whose terms it starts from. */
  from?: NamedCandidate;
  /** The names of the other candidates. */
  taken: string[];
}>();
const emit = defineEmits<{ tried: [candidate: NamedCandidate]; close: [] }>();

const { kind, form, date } = props;
const isLong = kind !== 'buy-retrocession';
const run = useAction('deals.check');
const contractForm = useQuery('rows.form', () => ({ kind: 'contracts' as const }));
const names = computed(() => contractForm.data?.names ?? {});

const start = addDays(date, 1);
const yearFrom = (first: Day): Day => addDays(addMonths(first, 12), -1);
const usual: RowText = {
  type: kind === 'buy-protection' ? 'ilw' : 'occurrence',
  currency: useBook().currency,
  ...{ inception: start, expiry: yearFrom(start) },
  ...{ issue_date: date, maturity: addMonths(date, BOND_MONTHS) },
};
const unchosen = ({ type, fallback = '' }: ImportField): string =>
  type === 'choice' ? fallback : '';
const fieldsOf = (terms: RowText): RowText =>
  Object.fromEntries(
    form.columns.map((column) => [
      column.name,
      toForm(column, terms[column.name] ?? unchosen(column)),
    ]),
  );
const values = reactive(fieldsOf(props.from?.terms ?? usual));

// A term of a year stays one when its first day moves. The field is blank while a day is typed.
let inception = values.inception;
watch(
  () => values.inception,
  (typed) => {
    if (!isDay(typed)) return;
    if (isDay(inception) && values.expiry === yearFrom(inception)) values.expiry = yearFrom(typed);
    inception = typed;
  },
);

const name = ref(props.from?.name ?? unusedName());
const firstName = name.value;
// The book's own ids come a moment later.
watch(names, () => {
  if (!props.from && name.value === firstName) name.value = unusedName();
});
const nameHint = computed(() =>
  props.taken.includes(name.value.trim())
    ? 'This replaces the deal of that name. Change the name to keep both.'
    : 'If you book it, this is its ID.',
);

const renewals = useQuery('deals.renewals', () => (props.from ? null : { date }));
const offers = computed(() => (renewals.data ?? []).filter((offer) => offer.kind === kind));
const renewing = ref('');
const renewalOptions = computed(() => [
  { value: '', label: 'None: a new deal' },
  ...offers.value.map(({ of, expiry }) => ({ value: of, label: `${of}, to ${formatDay(expiry)}` })),
]);
watch(renewing, (id) => {
  const offer = offers.value.find(({ of }) => of === id);
  if (!offer) return;
  name.value = offer.name;
  Object.assign(values, fieldsOf(offer.terms));
});

function unusedName(): string {
  let count = 1;
  const taken = [...props.taken, ...(names.value.reinsurance ?? [])];
  while (taken.includes(`Deal ${count}`)) count++;
  return `Deal ${count}`;
}

async function submit(): Promise<void> {
  const done = await run.run({
    date,
    name: name.value,
    kind,
    terms: typedRow(form.columns, values),
  });
  if (!done) return;
  emit('tried', done.result);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="form.label"
    :description="form.help"
    :width="isLong ? 1140 : 840"
    submit-label="Try it on the book"
    :action="run"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="columns">
      <TextField v-model="name" name="name" label="Name" :hint="nameHint" required />
      <SelectField
        v-if="offers.length > 0"
        v-model="renewing"
        label="Renewal of"
        hint="Fills in that contract's terms for its next year."
        :options="renewalOptions"
      />
    </div>
    <RowFields
      :key="renewing"
      :model-value="values"
      :columns="form.columns"
      :names
      :wide="isLong"
    />
  </FormDialog>
</template>

<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, reactive, ref, watch } from 'vue';
import { formatClass } from '@domain/basics/format';
import type { RowText } from '@main/import/cells/write-cell';
import type { ListedRow } from '@main/import/listed-row';
import { AppButton, DayField, FormDialog, SelectField, TextField } from '../kit';
import { type CallResult, useAction, useBook, useQuery } from '../shell';
import { announceChange } from './announce-change';

interface Line {
  account: string;
  class: string;
  currency?: string;
  debit: string;
  credit: string;
}

const { names, row, preset } = defineProps<{
  names: CallResult<'rows.form'>['names'];
  /** Any line of the journal to correct. */
  row?: ListedRow;
  preset?: RowText;
}>();
const emit = defineEmits<{ saved: []; close: []; addAccount: [] }>();

const blankLine = (): Line => ({ account: '', class: '', debit: '', credit: '' });

const replaces = row && { reference: row.cells.reference, date: row.cells.date };
const { reference = '', date = '', currency = useBook().currency } = row?.cells ?? preset ?? {};
const shared = reactive({ reference, date, currency, note: '', pocket: '', reverse_on: '' });
const lines = ref([blankLine(), blankLine()]);
const reason = ref('');
const save = useAction('journals.save');

const listed = useQuery('rows.list', () =>
  replaces ? { kind: 'journals' as const, subject: replaces.reference } : null,
);
watch(
  () => listed.data,
  (data) => {
    const own = (data?.rows ?? []).map(({ cells }) => cells).filter((cells) => cells.date === date);
    for (const field of ['note', 'pocket', 'reverse_on'] as const) {
      shared[field] = own.find((cells) => cells[field])?.[field] ?? '';
    }
    lines.value = own.map(({ account, class: id = '', amount, currency: ofLine }) => {
      const sides = amount.startsWith('-') ? { credit: amount.slice(1) } : { debit: amount };
      return {
        ...blankLine(),
        account,
        class: id,
        ...sides,
        ...(ofLine !== currency && { currency: ofLine }),
      };
    });
  },
  { once: true },
);

function optionsOf(all: string[] = [], blank: string, labelOf = (name: string) => name) {
  return [{ value: '', label: blank }, ...all.map((value) => ({ value, label: labelOf(value) }))];
}
const hasClasses = computed(() => (names.classes?.length ?? 0) > 1);

function typedLines(): RowText[] {
  return lines.value.flatMap(({ debit, credit, ...line }) => {
    const amounts = [debit.trim(), credit.trim() && `-${credit.trim()}`].filter(Boolean);
    return amounts.map((amount) => ({ ...shared, ...line, amount }));
  });
}

async function write(typed: RowText[], message: string): Promise<void> {
  const done = await save.run({ lines: typed, replaces, reason: reason.value || undefined });
  if (!done) return;
  announceChange(message, done.result.change);
  emit('saved');
}
</script>

<template>
  <FormDialog
    :title="row ? 'Correct journal' : 'Add journal'"
    description="An entry between cash and your own accounts. Its debits must equal its credits."
    :submit-label="row ? 'Save correction' : 'Add journal'"
    :width="860"
    :action="save"
    :disabled="typedLines().length === 0"
    @submit="write(typedLines(), row ? 'Corrected the journal' : 'Added the journal')"
    @close="emit('close')"
  >
    <div class="heading">
      <TextField v-model="shared.reference" name="reference" label="Reference" required />
      <DayField v-model="shared.date" name="date" label="Date" required />
      <TextField v-model="shared.currency" name="currency" label="Currency" required />
      <DayField v-model="shared.reverse_on" name="reverse_on" label="Reverse on" />
      <TextField v-model="shared.note" class="note" name="note" label="Note" />
      <SelectField
        v-if="names['opened-pockets']?.length"
        v-model="shared.pocket"
        name="pocket"
        label="Pool that bears it"
        :options="optionsOf(names['opened-pockets'], 'The main pool')"
      />
    </div>
    <div v-for="(line, place) in lines" :key="place" class="row">
      <SelectField
        v-model="line.account"
        class="grow"
        :label="`Account of line ${place + 1}`"
        hide-label
        :options="optionsOf(names['journal-accounts'], 'Choose an account…')"
      />
      <SelectField
        v-if="hasClasses"
        v-model="line.class"
        :label="`Class of line ${place + 1}`"
        hide-label
        :options="optionsOf(names.classes, 'All classes', formatClass)"
      />
      <TextField
        v-model="line.debit"
        :label="`Debit of line ${place + 1}`"
        hide-label
        placeholder="Debit"
        numeric
        :suffix="line.currency"
      />
      <TextField
        v-model="line.credit"
        :label="`Credit of line ${place + 1}`"
        hide-label
        placeholder="Credit"
        numeric
        :suffix="line.currency"
      />
      <AppButton
        variant="quiet"
        :icon="X"
        :label="`Remove line ${place + 1}`"
        @click="lines.splice(place, 1)"
      />
    </div>
    <div class="row">
      <AppButton small :icon="Plus" @click="lines.push(blankLine())">Add a line</AppButton>
      <AppButton small :icon="Plus" @click="emit('addAccount')">Add an account…</AppButton>
    </div>
    <TextField
      v-if="row"
      v-model="reason"
      name="reason"
      label="Reason for the correction"
      required
    />
    <template v-if="row" #actions>
      <AppButton @click="write([], 'Removed the journal')">Remove the journal</AppButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.heading {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--gap);
}

.note {
  grid-column: span 3;
}
</style>

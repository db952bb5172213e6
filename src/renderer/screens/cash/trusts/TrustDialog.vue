<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatAmount, formatDay } from '@domain/basics/format';
import type { TrustOnDay } from '@domain/reconciling/trusts';
import { AppButton, ErrorList, FormDialog, SelectField, TextField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useQuery } from '@renderer/shell';
import { statusOf } from './status';

const { trust, day } = defineProps<{ trust: TrustOnDay; day: Day }>();
const emit = defineEmits<{ close: [] }>();

const date = ref(trust.statements.at(0)?.date ?? day);
const statement = computed(() => trust.statements.find((each) => each.date === date.value));
const about = computed(() => ({ trust: trust.id, date: date.value }));
const parts = useQuery('trusts.expected', () => about.value);
const [noting, booking] = [useAction('trusts.noteBreak'), useAction('trusts.bookBreak')];
const note = ref('');
watchEffect(() => (note.value = statement.value?.note ?? ''));

const options = computed(() =>
  trust.statements.map((each) => ({
    value: each.date,
    label: `${formatDay(each.date)}: ${statusOf(each).label}`,
  })),
);
const totals = computed(() => {
  if (!statement.value) return [{ label: 'The book expects', amount: trust.expected }];
  const { expected, balance, difference } = statement.value;
  return [
    { label: 'The book expects', amount: expected },
    { label: 'The statement has', amount: balance },
    { label: 'Ours less theirs', amount: difference },
  ];
});
const differs = computed(() => Number(statement.value?.difference ?? 0) !== 0);

async function saveNote(): Promise<void> {
  const done = await noting.run({ ...about.value, note: note.value });
  if (!done) return;
  announceChange('Saved the note', done.result.change);
  emit('close');
}

async function book(isBooked: boolean): Promise<void> {
  const done = await booking.run({ ...about.value, isBooked });
  if (!done) return;
  announceChange(
    isBooked ? 'Booked the break as income' : 'Took the booking back',
    done.result.change,
  );
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`The trust ${trust.id}`"
    :description="`In ${trust.currency}, on ${formatDay(date)}.`"
    submit-label="Save note"
    :width="600"
    :action="noting"
    :disabled="!differs"
    @submit="saveNote"
    @close="emit('close')"
  >
    <SelectField v-if="options.length > 1" v-model="date" label="Statement" :options />
    <table class="plain-table">
      <tbody>
        <tr v-for="{ label, amount } in parts.data" :key="label">
          <td>{{ label }}</td>
          <td class="number">{{ formatAmount(amount, trust.currency) }}</td>
        </tr>
        <tr v-for="{ label, amount } in totals" :key="label">
          <th scope="row">{{ label }}</th>
          <th class="number">{{ formatAmount(amount, trust.currency) }}</th>
        </tr>
      </tbody>
    </table>
    <TextField
      v-if="differs"
      v-model="note"
      name="note"
      label="Note"
      hint="First look for a premium, a claim paid or a release that the book lacks. A note carries forward while the break stays the same."
      :rows="2"
    />
    <ErrorList :errors="booking.errors" />
    <template #actions>
      <AppButton v-if="differs" :busy="booking.busy" @click="book(true)"
        >Book it as income</AppButton
      >
      <AppButton v-else-if="statement?.booked" :busy="booking.busy" @click="book(false)">
        Take back {{ formatAmount(statement.booked, trust.currency) }} of income
      </AppButton>
    </template>
  </FormDialog>
</template>

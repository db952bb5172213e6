<script setup lang="ts">
import { computed, ref } from 'vue';
import { placeOf } from '@domain/basics/refusal';
import { titled } from '@domain/basics/spelling';
import type { Question } from '@main/import/question';
import { AppButton, AppNotice, DayField, TextField } from '@renderer/kit';
import { useQuery } from '@renderer/shell';

const { question } = defineProps<{ question: Question }>();
const emit = defineEmits<{ answer: [value: string] }>();

const TITLES: Partial<Record<Question['option'], string>> = {
  sheet: 'Which sheet should be read?',
  dateOrder: 'Which comes first in these dates?',
  decimal: 'Which is the decimal mark?',
  rates: 'How are rates with no % sign meant?',
  amounts: 'What unit are the amounts in?',
  pence: 'Are these figures in pence or cents?',
  quoted: 'How are these rates quoted?',
  unit: 'How are these figures meant?',
  word: 'Which way is this rate quoted?',
  broker: 'Which broker are these prices from?',
  date: 'Which day are these rows for?',
  differences: 'Are these rows right?',
  coupon: 'Is the coupon the spread?',
  account: 'Whose accounts are these?',
  settlement: 'Is this the settle date?',
  index: 'Which index is this?',
  ibnr: 'Is the IBNR counted already?',
};

const typed = ref('');
/** The brokers that are offered are never the only ones. */
const isTyped = computed(() => question.choices.length === 0 || question.option === 'broker');
const prices = useQuery('rows.form', () =>
  question.option === 'broker' ? { kind: 'prices' } : null,
);
const where = computed(() => {
  const { place, field } = question;
  const where = placeOf(place, field?.replaceAll('_', ' '));
  return where && `${titled(where)}: `;
});
</script>

<template>
  <AppNotice tone="warning" :title="TITLES[question.option]">
    <p>{{ where }}{{ question.cause }}</p>
    <div v-if="question.choices.length > 0" class="row answers">
      <AppButton
        v-for="{ value, label } in question.choices"
        :key="value"
        small
        @click="emit('answer', value)"
      >
        {{ label }}
      </AppButton>
    </div>
    <form v-if="isTyped" class="row answers" @submit.prevent="emit('answer', typed)">
      <DayField
        v-if="question.option === 'date'"
        v-model="typed"
        label="Date"
        hide-label
        required
      />
      <TextField
        v-else
        v-model="typed"
        label="Broker"
        :placeholder="question.choices.length > 0 ? 'Another broker' : undefined"
        hide-label
        required
        :suggestions="prices.data?.names.brokers"
      />
      <AppButton type="submit">Continue</AppButton>
    </form>
  </AppNotice>
</template>

<style scoped>
.answers {
  margin-top: 6px;
}
</style>

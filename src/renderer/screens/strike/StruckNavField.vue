<script setup lang="ts">
import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { SelectField } from '@renderer/kit';
import { useQuery } from '@renderer/shell';

const { prefix, before } = defineProps<{
  /** The words before each date, which also label the field. */
  prefix: string;
  /** Offers only earlier NAVs. */
  before?: Day;
}>();
const chosen = defineModel<Day | undefined>({ required: true });

const history = useQuery('nav.history', () => ({}));
const options = computed(() =>
  (history.data ?? [])
    .filter(({ date, superseded }) => !superseded && (before === undefined || date < before))
    .map(({ date }) => ({ value: date, label: `${prefix} ${formatDay(date)}` }))
    .sort((a, b) => b.value.localeCompare(a.value)),
);
</script>

<template>
  <SelectField v-model="chosen" :label="prefix" hide-label :options />
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { LossEvent } from '@domain/facts/types';
import { FormDialog, SelectField } from '@renderer/kit';
import {
  announceSaved,
  chooseSavePath,
  fileNameOf,
  supersededRemark,
  useAction,
  useQuery,
} from '@renderer/shell';

const { event, draftDate } = defineProps<{ event: LossEvent; draftDate: Day }>();
const emit = defineEmits<{ close: [] }>();

const notice = useAction('events.notice');
const history = useQuery('nav.history', () => ({}));
const options = computed(() => [
  ...(history.data ?? [])
    .filter(({ date, superseded }) => !superseded && date >= event.date)
    .map(({ date }) => ({ value: date, label: `Struck, ${formatDay(date)}` }))
    .sort((a, b) => b.value.localeCompare(a.value)),
  { value: draftDate, label: `Draft, ${formatDay(draftDate)}` },
]);
const chosen = ref<Day>();
const date = computed({
  get: () => chosen.value ?? options.value[0].value,
  set: (day) => (chosen.value = day),
});

async function submit(): Promise<void> {
  const file = await chooseSavePath(`Notice to investors ${date.value} ${event.event}`, 'pdf');
  const done = file && (await notice.run({ event: event.event, date: date.value, file }));
  if (!done) return;
  announceSaved(file, `Saved ${fileNameOf(file)}${supersededRemark(done.result)}`);
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Notice to investors"
    :description="`One page on what ${event.event} has cost the fund, and on its side pocket. It names no investor, cedant or position.`"
    submit-label="Save as PDF…"
    :action="notice"
    :disabled="!history.data"
    @submit="submit"
    @close="emit('close')"
  >
    <SelectField
      v-model="date"
      name="date"
      label="NAV"
      hint="A struck NAV has only the reports that were booked before it was struck."
      :options
    />
  </FormDialog>
</template>

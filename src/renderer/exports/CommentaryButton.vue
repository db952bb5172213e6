<script setup lang="ts">
import { PenLine } from '@lucide/vue';
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { AppButton, FormDialog, TextField } from '@renderer/kit';
import { call, useAction, useToasts } from '@renderer/shell';

const { date } = defineProps<{ date: Day }>();

const keep = useAction('reports.keepCommentary');
const text = ref('');
const isOpen = ref(false);

async function open(): Promise<void> {
  text.value = (await call('reports.commentary', { date })).text;
  isOpen.value = true;
}

async function submit(): Promise<void> {
  if (!(await keep.run({ date, text: text.value }))) return;
  const has = text.value.trim() ? 'has your commentary' : 'has no commentary';
  useToasts().succeed(`The factsheet of ${formatDay(date)} ${has}`);
  isOpen.value = false;
}
</script>

<template>
  <AppButton :icon="PenLine" aria-haspopup="dialog" @click="open">Commentary…</AppButton>
  <FormDialog
    v-if="isOpen"
    :title="`Commentary for ${formatDay(date)}`"
    description="It is kept with the book, and printed as you type it on this date's factsheet."
    submit-label="Keep"
    :width="720"
    :action="keep"
    @submit="submit"
    @close="isOpen = false"
  >
    <TextField
      v-model="text"
      name="text"
      label="Commentary"
      hint="Leave a blank line between paragraphs."
      :rows="14"
    />
  </FormDialog>
</template>

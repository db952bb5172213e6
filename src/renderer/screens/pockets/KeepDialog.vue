<script setup lang="ts">
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { FormDialog, TextField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction } from '@renderer/shell';

const { event, date } = defineProps<{ event: string; date: Day }>();
const emit = defineEmits<{ close: [] }>();

const keep = useAction('pockets.keep');
const reason = ref('');

async function submit(): Promise<void> {
  const name = event;
  const done = await keep.run({ event, date, reason: reason.value });
  if (!done) return;
  announceChange(`${name} stays in the main pool`, done.result.change);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Keep dealing without a pocket for ${event}`"
    :description="`From ${formatDay(date)}, investors deal at today's estimate of its loss. If that proves wrong, those who leave or join gain or lose at the others' expense.`"
    submit-label="Keep dealing"
    :width="560"
    :action="keep"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField v-model="reason" name="reason" label="Who decided, and why" required />
  </FormDialog>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatFirstFew } from '@domain/basics/format';
import { FormDialog, TextField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction } from '@renderer/shell';

const { date, positions } = defineProps<{ date: Day; positions: string[] }>();
const emit = defineEmits<{ close: [] }>();

const reason = ref('');
const accept = useAction('takeOn.accept');

async function submit(): Promise<void> {
  const done = await accept.run({ date, positions: [...positions], reason: reason.value });
  if (!done) return;
  announceChange(done.result.summary, done.result.change);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Accept our value of ${formatFirstFew(positions, 3)}`"
    description="The difference goes into the opening prices, on a line of its own, and is part of the first return."
    submit-label="Accept"
    :action="accept"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField
      v-model="reason"
      name="reason"
      label="Reason"
      hint="The history keeps it."
      required
    />
  </FormDialog>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import { formatDay } from '@domain/basics/format';
import { FormDialog, TextField } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { useAction, useToasts } from '@renderer/shell';

const { revision } = defineProps<{ revision: string }>();
const emit = defineEmits<{ close: [] }>();

const leave = useAction('nav.leaveUnrestated');
const signer = useSigner();
const reason = ref('');

async function submit(): Promise<void> {
  const done = await leave.run({ ...signer.value, revision, reason: reason.value });
  if (!done) return;
  useToasts().succeed(`The NAVs up to ${formatDay(done.result.date)} stay as they were struck`);
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Leave the NAVs as they were struck"
    description="Nobody is paid or charged for having dealt at the wrong price, and today's holders bear the difference. The decision holds for good, and the next NAV and its pack tell of it."
    submit-label="Record the decision"
    :width="540"
    danger
    :action="leave"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField v-model="reason" name="reason" label="Reason for not restating" required />
    <SignerFields v-model="signer" label="Decided by" />
  </FormDialog>
</template>

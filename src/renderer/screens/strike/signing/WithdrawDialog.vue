<script setup lang="ts">
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { FormDialog, TextField } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { useAction, useToasts } from '@renderer/shell';
import ApprovalNotice from './ApprovalNotice.vue';

const props = defineProps<{ date: Day }>();
const emit = defineEmits<{ close: [] }>();

// Once it is withdrawn, the latest NAV is another.
const { date } = props;
const withdraw = useAction('nav.withdraw');
const signer = useSigner();
const reason = ref('');

async function submit(): Promise<void> {
  if (!(await withdraw.run({ date, ...signer.value, reason: reason.value }))) return;
  useToasts().succeed(`Withdrew the NAV of ${formatDay(date)}`);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Withdraw the NAV of ${formatDay(date)}`"
    description="It stays in the history, and its date can be struck again. That undoes no payment: if the price then differs, the difference is owed, as after a restatement."
    submit-label="Withdraw"
    :width="520"
    danger
    :action="withdraw"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField v-model="reason" name="reason" label="Reason for withdrawing" required />
    <ApprovalNotice :date withdrawal />
    <SignerFields v-model="signer" label="Withdrawn by" follows-approval />
  </FormDialog>
</template>

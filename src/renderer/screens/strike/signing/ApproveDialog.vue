<script setup lang="ts">
import { FormDialog } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { type CallInput, useAction, useBook, usePreferences } from '@renderer/shell';

const { request } = defineProps<{ what: string; request: CallInput<'nav.approve'> }>();
const emit = defineEmits<{ close: [] }>();

const approve = useAction('nav.approve');
const signer = useSigner();
const { userName } = usePreferences();
// What is approved is what was on show when this was opened.
const revision = useBook().info?.revision;

async function submit(): Promise<void> {
  if (await approve.run({ ...request, ...signer.value, revision })) emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Approve ${what}`"
    description="Any later change to the book withdraws the approval. Someone else then carries it out."
    submit-label="Approve"
    :action="approve"
    @submit="submit"
    @close="emit('close')"
  >
    <SignerFields v-model="signer" label="Approved by" :except="userName" />
  </FormDialog>
</template>

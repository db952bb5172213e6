<script setup lang="ts">
import { computed } from 'vue';
import { FormDialog } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { type CallInput, useAction, useBook, usePreferences, useQuery } from '@renderer/shell';
import FiguresToSign from './FiguresToSign.vue';

const { request } = defineProps<{ what: string; request: CallInput<'nav.approve'> }>();
const emit = defineEmits<{ close: [] }>();

const approve = useAction('nav.approve');
// A restatement or a withdrawal is approved over the dialog that shows it.
const isStrike = !request.restateFrom && !request.withdrawal;
const draft = useQuery('nav.review', () => (isStrike ? { date: request.date } : null));
const signer = useSigner();
const history = useQuery('nav.history', () => ({}));
const lastStrike = computed(() => history.data?.at(-1)?.strike);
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
    <FiguresToSign v-if="draft.data" :nav="draft.data.nav" />
    <SignerFields
      v-model="signer"
      label="Approved by"
      :except="userName"
      :usual="lastStrike?.approvedBy"
    />
  </FormDialog>
</template>

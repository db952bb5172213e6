<script setup lang="ts">
import { ref } from 'vue';
import { FormDialog, TextField } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { useAction, useToasts } from '@renderer/shell';

const { person } = defineProps<{ /** Everyone, if absent. */ person?: string }>();
const emit = defineEmits<{ close: [] }>();

const remove = useAction('people.remove');
const removeAll = useAction('people.removeAll');
const voucher = useSigner();
const reason = ref('');

async function submit(): Promise<void> {
  const done = await (person
    ? remove.run({ name: person, reason: reason.value, ...voucher.value })
    : removeAll.run({ reason: reason.value }));
  if (!done) return;
  useToasts().succeed(done.result.summary);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Remove ${person ?? 'everyone'}`"
    :description="
      person
        ? 'What they have signed still verifies. If this leaves fewer than two people, every verification of the book will say so.'
        : 'This needs no passphrase, so the next valuation pack and every verification of the book will say that it was done. What has been signed still verifies.'
    "
    submit-label="Remove"
    :width="540"
    danger
    :action="person ? remove : removeAll"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField v-model="reason" name="reason" label="Reason" required />
    <SignerFields v-if="person" v-model="voucher" label="Vouched for by" :except="person" />
  </FormDialog>
</template>

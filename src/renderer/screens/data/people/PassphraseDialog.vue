<script setup lang="ts">
import { ref } from 'vue';
import { FormDialog, TextField } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import { useAction, usePreferences, useToasts } from '@renderer/shell';

const { person, isFirst } = defineProps<{
  /** Who gets a new passphrase. Without it, a person is added. */
  person?: string;
  isFirst: boolean;
}>();
const emit = defineEmits<{ close: [] }>();

const add = useAction('people.add');
const reset = useAction('people.reset');
const voucher = useSigner();
const name = ref(person ?? (isFirst ? usePreferences().userName : ''));
const newPassphrase = ref('');
const again = ref('');
const differs = ref(false);
const reason = ref('');

async function submit(): Promise<void> {
  differs.value = again.value !== newPassphrase.value;
  if (differs.value) return;
  const change = { name: name.value, newPassphrase: newPassphrase.value, ...voucher.value };
  const done = await (person ? reset.run({ ...change, reason: reason.value }) : add.run(change));
  if (!done) return;
  useToasts().succeed(done.result.summary);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="person ? `A new passphrase for ${person}` : 'Add a person'"
    :description="
      person
        ? 'It comes with a new key. What they have signed still verifies. They vouch for it with their old passphrase, or another person does.'
        : 'Let them type their own passphrase, and tell it to nobody.'
    "
    :submit-label="person ? 'Set the passphrase' : 'Add the person'"
    :width="540"
    :action="person ? reset : add"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField v-if="person" v-model="reason" name="reason" label="Reason" required />
    <TextField v-else v-model="name" name="name" label="Name" required />
    <div class="columns">
      <TextField
        v-model="newPassphrase"
        name="newPassphrase"
        label="New passphrase"
        hint="At least 12 characters. Four or five words are best."
        secret
        required
      />
      <TextField
        v-model="again"
        label="The same again"
        :error="differs ? 'The two differ. Type both again.' : undefined"
        secret
        required
      />
    </div>
    <SignerFields v-if="!isFirst" v-model="voucher" label="Vouched for by" :except="person" />
  </FormDialog>
</template>

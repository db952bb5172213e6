<script setup lang="ts">
import { computed, ref } from 'vue';
import { FormDialog, TextField } from '@renderer/kit';
import { SignerFields, useSigner } from '@renderer/people';
import {
  type Approver,
  ApproverFields,
  useAction,
  usePreferences,
  useToasts,
} from '@renderer/shell';

const { person, people } = defineProps<{
  /** Who gets a new passphrase. Without it, a person is added. */
  person?: string;
  people: string[];
}>();
const emit = defineEmits<{ close: [] }>();

const add = useAction('people.add');
const reset = useAction('people.reset');
const voucher = useSigner();
const approver = ref<Approver>({});
const isFirst = computed(() => people.length === 0);
/** A new key takes two people, if there are two besides its owner. Their own old one will do. */
const others = computed(() => people.filter((each) => each !== person));
const needsTwo = computed(() => others.value.length > 1 && voucher.value.by !== person);
const name = ref(person ?? (isFirst.value ? usePreferences().userName : ''));
const newPassphrase = ref('');
const again = ref('');
const differs = ref(false);
const reason = ref('');

async function submit(): Promise<void> {
  differs.value = again.value !== newPassphrase.value;
  if (differs.value) return;
  const vouching = { ...voucher.value, ...(needsTwo.value ? approver.value : {}) };
  const change = { name: name.value, newPassphrase: newPassphrase.value, ...vouching };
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
        ? 'It comes with a new key. What they have signed still verifies. They vouch for it with their old passphrase, or the others do.'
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
    <ApproverFields
      v-if="needsTwo"
      v-model="approver"
      :names="others.filter((each) => each !== voucher.by)"
    />
    <p v-else-if="person && others.length === 1 && voucher.by !== person" class="muted">
      With no second person to vouch for it, every verification of the book will tell of this.
    </p>
  </FormDialog>
</template>

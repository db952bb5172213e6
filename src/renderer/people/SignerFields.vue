<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { TextField } from '../kit';
import { PersonFields, usePreferences, useQuery } from '../shell';
import type { SignerInput } from './signer';

const { label, followsApproval, except, usual } = defineProps<{
  label: string;
  /** Leaves out whoever gave the approval that stands. */
  followsApproval?: boolean;
  /** Somebody who is offered, but is not the likely choice. */
  except?: string;
  /** Who did this the last time. */
  usual?: string;
}>();
const signer = defineModel<SignerInput>({ required: true });

const people = useQuery('people.list', () => ({}));
const calendar = useQuery('nav.calendar', () =>
  followsApproval && people.data?.length ? {} : null,
);
const names = computed(() =>
  (people.data ?? [])
    .map(({ name }) => name)
    .filter((name) => name !== calendar.data?.approval?.by),
);

const preferences = usePreferences();
const hint = computed(() =>
  except !== undefined || signer.value.by === preferences.userName
    ? undefined
    : 'For this once. To change your name for good, click it at the foot of the sidebar.',
);

watchEffect(() => {
  if (!people.data?.length || names.value.includes(signer.value.by)) return;
  const likely = names.value.filter((name) => name !== except);
  const by = likely.length === 1 ? likely[0] : (likely.find((name) => name === usual) ?? '');
  if (by !== signer.value.by) signer.value = { by };
});
</script>

<template>
  <PersonFields
    v-if="people.data?.length"
    :person="signer.by"
    :passphrase="signer.passphrase"
    :label
    :names
    @update:person="signer = { ...signer, by: $event }"
    @update:passphrase="signer = { ...signer, passphrase: $event }"
  />
  <TextField
    v-else-if="people.data"
    :model-value="signer.by"
    name="by"
    :label
    :hint
    required
    @update:model-value="signer = { by: $event ?? '' }"
  />
</template>

<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { SelectField, TextField } from '../kit';
import { usePreferences, useQuery } from '../shell';
import type { Signer } from './signer';

const { label, followsApproval, except, usual } = defineProps<{
  label: string;
  /** Leaves out whoever gave the approval that stands. */
  followsApproval?: boolean;
  /** Somebody who is offered, but is not the likely choice. */
  except?: string;
  /** Who did this the last time. */
  usual?: string;
}>();
const signer = defineModel<Signer>({ required: true });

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
  <div v-if="people.data?.length" class="columns">
    <SelectField
      :model-value="signer.by"
      name="by"
      :label
      :options="names.map((name) => ({ value: name, label: name }))"
      required
      @update:model-value="signer = { ...signer, by: $event }"
    />
    <TextField
      :model-value="signer.passphrase"
      name="passphrase"
      label="Passphrase"
      secret
      required
      @update:model-value="signer = { ...signer, passphrase: $event }"
    />
  </div>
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

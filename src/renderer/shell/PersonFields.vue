<script setup lang="ts">
import { SelectField, TextField } from '../kit';

const { fields = ['by', 'passphrase'], passphraseLabel = 'Passphrase' } = defineProps<{
  label: string;
  passphraseLabel?: string;
  names: string[];
  /** What a command calls the two, so that its faults appear beside them. */
  fields?: [person: string, passphrase: string];
}>();
const person = defineModel<string>('person', { required: true });
const passphrase = defineModel<string>('passphrase');
</script>

<template>
  <div class="columns">
    <SelectField
      v-model="person"
      :name="fields[0]"
      :label
      :options="names.map((name) => ({ value: name, label: name }))"
      required
    />
    <TextField v-model="passphrase" :name="fields[1]" :label="passphraseLabel" secret required />
  </div>
</template>

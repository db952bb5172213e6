<script setup lang="ts">
import { reactive } from 'vue';
import { FormDialog, SelectField, TextField } from '../kit';
import { usePreferences } from './preferences';
import { useAction } from './use-action';

const THEMES = [
  { value: 'system', label: 'Same as this computer' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const emit = defineEmits<{ close: [] }>();

const preferences = usePreferences();
const form = reactive({
  userName: preferences.userName,
  theme: preferences.values?.theme ?? 'system',
});
const save = useAction('desktop.setPreferences');

async function submit(): Promise<void> {
  if (await save.run(form)) emit('close');
}
</script>

<template>
  <FormDialog
    title="Preferences"
    submit-label="Save"
    :action="save"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField
      v-model="form.userName"
      name="userName"
      label="Your name"
      hint="The book's history records it with every change and strike that you make."
      required
    />
    <SelectField v-model="form.theme" name="theme" label="Theme" :options="THEMES" />
  </FormDialog>
</template>

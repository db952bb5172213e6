<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Scenario } from '@domain/what-if/scenario';
import { FormDialog, TextField } from '../../../kit';
import { useAction, useToasts } from '../../../shell';

const props = defineProps<{ scenario: Scenario; name: string; taken: string[] }>();
const emit = defineEmits<{ saved: [name: string]; close: [] }>();

const save = useAction('scenarios.save');
const typed = ref(props.name);
const replace = computed(() => props.taken.includes(typed.value.trim()));

async function submit(): Promise<void> {
  const done = await save.run({ ...props.scenario, name: typed.value, replace: replace.value });
  if (!done) return;
  useToasts().succeed(`Saved "${done.result.name}"`);
  emit('saved', done.result.name);
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Save the scenario"
    description="It stays with the book, and moves no NAV."
    :submit-label="replace ? 'Replace' : 'Save'"
    :action="save"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField
      v-model="typed"
      label="Name"
      name="name"
      :hint="
        replace ? 'This replaces the saved scenario. Change the name to keep both.' : undefined
      "
      required
    />
  </FormDialog>
</template>

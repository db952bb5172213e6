<script setup lang="ts" generic="Body extends object">
import { computed, ref } from 'vue';
import { FormDialog, TextField } from '../../kit';
import { type Action, useToasts } from '../../shell';

const props = defineProps<{
  /** `scenario` or `plan`. */
  what: string;
  body: Body;
  action: Action<Body & { name: string; replace: boolean }, { name: string }>;
  name: string;
  taken: string[];
}>();
const emit = defineEmits<{ saved: [name: string]; close: [] }>();

const typed = ref(props.name);
const replace = computed(() => props.taken.includes(typed.value.trim()));

async function submit(): Promise<void> {
  const done = await props.action.run({ ...props.body, name: typed.value, replace: replace.value });
  if (!done) return;
  useToasts().succeed(`Saved "${done.result.name}"`);
  emit('saved', done.result.name);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Save the ${what}`"
    description="It stays with the book, and moves no NAV."
    :submit-label="replace ? 'Replace' : 'Save'"
    :action
    @submit="submit"
    @close="emit('close')"
  >
    <TextField
      v-model="typed"
      label="Name"
      name="name"
      :hint="replace ? `This replaces the saved ${what}. Change the name to keep both.` : undefined"
      required
    />
  </FormDialog>
</template>

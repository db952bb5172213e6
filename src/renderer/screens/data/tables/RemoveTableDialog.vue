<script setup lang="ts">
import { ref } from 'vue';
import { FormDialog, TextField } from '../../../kit';
import { useAction } from '../../../shell';

const { name } = defineProps<{ name: string }>();
const emit = defineEmits<{ close: [] }>();

const reason = ref('');
const remove = useAction('tables.remove');

async function submit(): Promise<void> {
  if (await remove.run({ name, reason: reason.value.trim() || undefined })) emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Remove ${name}?`"
    description="The book keeps its events, so that struck NAVs can still be verified."
    submit-label="Remove"
    danger
    :action="remove"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField v-model="reason" name="reason" label="Reason, for the history" />
  </FormDialog>
</template>

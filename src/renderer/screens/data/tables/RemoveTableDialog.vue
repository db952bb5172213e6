<script setup lang="ts">
import { ref } from 'vue';
import { formatDay } from '@domain/basics/format';
import { FormDialog, TextField } from '../../../kit';
import { useAction } from '../../../shell';

const { name, effective } = defineProps<{
  name: string;
  /** The day on which the version to remove begins. Without it, all of them go. */
  effective?: string;
}>();
const emit = defineEmits<{ close: [] }>();

const reason = ref('');
const remove = useAction('tables.remove');

async function submit(): Promise<void> {
  if (await remove.run({ name, effective, reason: reason.value.trim() || undefined }))
    emit('close');
}
</script>

<template>
  <FormDialog
    :title="effective ? `Remove the version of ${formatDay(effective)}?` : `Remove ${name}?`"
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

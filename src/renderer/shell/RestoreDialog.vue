<script setup lang="ts">
import FormDialog from '../kit/form/FormDialog.vue';
import { useToasts } from './toasts';
import { useAction } from './use-action';

/** With no number, the backup is the book that is open. */
const { number = undefined } = defineProps<{ number?: number }>();
const emit = defineEmits<{ close: [] }>();
const restore = useAction('backups.restore');

async function submit(): Promise<void> {
  if (!(await restore.run({ number }))) return;
  useToasts().succeed('The backup is restored.');
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="number === undefined ? 'Restore this backup?' : `Restore backup ${number}?`"
    submit-label="Restore"
    danger
    :action="restore"
    @submit="submit"
    @close="emit('close')"
  >
    <p>
      The book goes back to how it was when the backup was made, without the entries and strikes
      since. The book as it is now is kept as a new backup, so you can return to it.
    </p>
  </FormDialog>
</template>

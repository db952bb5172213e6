<script setup lang="ts">
import FormDialog from '../kit/form/FormDialog.vue';
import { fileNameOf } from './files';
import { useNavigation } from './navigation';
import { useAction } from './use-action';

const { file } = defineProps<{ file: string; cause: string }>();
const emit = defineEmits<{ close: [] }>();
const open = useAction('backups.openNewest');

async function submit(): Promise<void> {
  if (!(await open.run({ file }))) return;
  useNavigation().go('data', { tab: 'backups' });
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`${fileNameOf(file)} cannot be opened`"
    submit-label="Open the newest backup"
    :width="540"
    :action="open"
    @submit="submit"
    @close="emit('close')"
  >
    <p>{{ cause }}</p>
    <p>
      If the book was moved, or is still being copied or synced, open it once it is in place.
      Otherwise look at a backup, and restore it. Opening one changes nothing.
    </p>
  </FormDialog>
</template>

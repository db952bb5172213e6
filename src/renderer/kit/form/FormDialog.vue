<script setup lang="ts">
import { useId } from 'vue';
import type { Action } from '../../shell/use-action';
import AppButton from '../AppButton.vue';
import AppDialog from '../AppDialog.vue';
import ProgressBar from '../ProgressBar.vue';
import AppForm from './AppForm.vue';

const { action } = defineProps<{
  title: string;
  description?: string;
  width?: number;
  submitLabel: string;
  /** What submitting runs. Its faults appear beside the fields that they name. */
  action: Omit<Action<never, unknown>, 'run'>;
  danger?: boolean;
  disabled?: boolean;
}>();
const emit = defineEmits<{ submit: []; close: [] }>();

const formId = useId();

function close(): void {
  if (action.busy) action.cancel();
  emit('close');
}
</script>

<template>
  <AppDialog :title :description :width @close="close">
    <AppForm :id="formId" :faults="action.faults" @submit="emit('submit')"><slot /></AppForm>
    <ProgressBar v-if="action.progress" :progress="action.progress" />
    <template #actions>
      <div class="grow row"><slot name="actions" /></div>
      <AppButton @click="close">Cancel</AppButton>
      <AppButton
        type="submit"
        :form="formId"
        :variant="danger ? 'danger' : 'primary'"
        :busy="action.busy"
        :disabled
      >
        {{ submitLabel }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<script setup lang="ts">
import { useId } from 'vue';
import { confirmDiscard, useUnsaved } from '../../shell/unsaved';
import type { Action } from '../../shell/use-action';
import AppButton from '../AppButton.vue';
import AppDialog from '../AppDialog.vue';
import ProgressBar from '../ProgressBar.vue';
import AppForm from './AppForm.vue';
import { useTyping } from './use-typing';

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
const { hasTyped, listeners } = useTyping();
useUnsaved(() => hasTyped.value);

async function askToClose(): Promise<void> {
  // Stopping work that is under way must not wait for an answer.
  if (action.busy) action.cancel();
  // Only the form's own work can have led away from its screen.
  const hasLeft = document.getElementById(formId) === null;
  if (hasLeft || !hasTyped.value || (await confirmDiscard())) emit('close');
}
</script>

<template>
  <AppDialog :title :description :width @close="askToClose">
    <AppForm :id="formId" :errors="action.errors" v-on="listeners" @submit="emit('submit')"
      ><slot
    /></AppForm>
    <ProgressBar v-if="action.progress" :progress="action.progress" />
    <template #actions>
      <div class="grow row"><slot name="actions" /></div>
      <AppButton @click="askToClose">Cancel</AppButton>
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

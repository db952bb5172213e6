<script setup lang="ts">
import { CircleCheck, X } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import { AppButton, FaultList, ProgressBar } from '../kit';
import { useToasts } from './toasts';

const toasts = useToasts();
const stack = useTemplateRef('stack');

// Shown anew for each toast, which puts the stack above any dialog that has opened since.
watch(
  () => toasts.all,
  () => {
    stack.value?.togglePopover(false);
    stack.value?.togglePopover(toasts.all.length > 0);
  },
  { flush: 'post' },
);
</script>

<template>
  <section ref="stack" class="toasts" popover="manual" aria-label="Messages" aria-live="polite">
    <div v-for="toast in toasts.all" :key="toast.id" class="toast">
      <ProgressBar
        v-if="toast.work"
        class="grow"
        :label="toast.message"
        :progress="toast.work.progress"
        @cancel="toast.work.cancel"
      />
      <template v-else>
        <FaultList v-if="toast.faults" class="grow" :faults="toast.faults" />
        <template v-else>
          <CircleCheck class="positive" :size="16" aria-hidden="true" />
          <span class="grow message">{{ toast.message }}</span>
        </template>
        <AppButton v-for="{ label, run } in toast.actions" :key="label" small @click="run()">
          {{ label }}
        </AppButton>
        <AppButton
          variant="quiet"
          small
          :icon="X"
          label="Dismiss"
          @click="toasts.dismiss(toast.id)"
        />
      </template>
    </div>
  </section>
</template>

<style scoped>
/* On the left, as a page's or a dialog's main button is at the bottom right. */
.toasts {
  inset: auto auto 16px 208px;
  width: 460px;
  padding: 0;
  overflow: visible;
  color: inherit;
  background: none;
  border: 0;
}

.toast {
  display: flex;
  gap: 8px;
  align-items: center;
  margin-top: 8px;
  padding: 10px 10px 10px 12px;
  background: var(--surface);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  box-shadow: var(--shadow);
}

.message {
  overflow-wrap: anywhere;
}
</style>

<script setup lang="ts">
import { CircleCheck, X } from '@lucide/vue';
import { onMounted, useTemplateRef, watch } from 'vue';
import { AppButton, ErrorList, ProgressBar } from '../kit';
import { useToasts } from './toasts';

const emit = defineEmits<{ resize: [height: number] }>();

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

onMounted(() => {
  const element = stack.value;
  if (element) new ResizeObserver(() => emit('resize', element.offsetHeight)).observe(element);
});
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
        <ErrorList v-if="toast.errors" class="grow" :errors="toast.errors" />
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
/* A strip that the page makes room for, so that it hides no row of a table. */
.toasts {
  inset: auto 0 0 var(--sidebar-width);
  width: auto;
  max-height: 40vh;
  padding: 0;
  color: inherit;
  background: var(--surface);
  border: 0;
}

.toast {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 6px 16px 6px 24px;
  border-top: 1px solid var(--border-strong);
}

.message {
  overflow-wrap: anywhere;
}
</style>

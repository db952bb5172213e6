<script setup lang="ts">
import { X } from '@lucide/vue';
import { onActivated, onBeforeUnmount, onDeactivated, onMounted, useId, useTemplateRef } from 'vue';
import AppButton from './AppButton.vue';

const { width = 480 } = defineProps<{ title: string; description?: string; width?: number }>();
const emit = defineEmits<{ close: [] }>();

const titleId = useId();
const dialog = useTemplateRef('dialog');

/** On a screen that is kept in the background, it waits until that screen is shown. */
function show(): void {
  if (dialog.value?.isConnected && !dialog.value.open) dialog.value.showModal();
}

// It is open for as long as it is mounted, so each opening starts afresh.
onMounted(show);
onActivated(show);
// Closing it, and not only removing it, gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close());
onDeactivated(() => emit('close'));

// Left to itself, Chromium closes a dialog at a second Escape, whatever its owner has decided.
function onEscape(event: KeyboardEvent): void {
  if (event.isComposing || event.defaultPrevented) return;
  event.preventDefault();
  emit('close');
}

function onClosedAnyway(): void {
  show();
  emit('close');
}
</script>

<template>
  <dialog
    ref="dialog"
    :style="{ width: `${width}px` }"
    :aria-labelledby="titleId"
    @cancel.prevent="emit('close')"
    @keydown.esc="onEscape"
    @close="onClosedAnyway"
  >
    <div class="heading">
      <h2 :id="titleId">{{ title }}</h2>
      <p v-if="description" class="muted">{{ description }}</p>
    </div>
    <div class="body stack"><slot /></div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
    <!-- Last, so that the focus starts on the first field. -->
    <AppButton class="close" variant="quiet" :icon="X" label="Close" @click="emit('close')" />
  </dialog>
</template>

<style scoped>
dialog {
  --table-frame: 1px;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  padding: 0;
  color: var(--text);
  background: var(--surface);
  border: 1px solid var(--border);
  border-radius: 10px;
  box-shadow: var(--shadow);
}

dialog[open] {
  display: flex;
}

dialog::backdrop {
  background: rgb(10 15 25 / 50%);
}

.heading {
  padding: 16px 52px 8px 20px;
}

h2 {
  font-size: 16px;
  overflow-wrap: anywhere;
}

.body {
  position: relative;
  padding: 6px 20px 20px;
  overflow-y: auto;
}

.body > :deep(*) {
  flex-shrink: 0;
}

.actions {
  justify-content: flex-end;
  padding: 12px 20px;
  background: var(--surface-sunken);
  border-top: 1px solid var(--border);
}

.close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>

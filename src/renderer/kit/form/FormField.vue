<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import { useFieldError } from './errors';
import type { FieldProps } from './field';

const props = defineProps<FieldProps>();

const id = useId();
const formError = useFieldError(() => props.name);
const isMissing = ref(false);
const problem = computed(
  () => props.error || (isMissing.value ? 'This is needed.' : formError.value),
);

/** In place of the browser's bubble, which tells of one field at a time and then vanishes. */
function showInvalid({ target }: Event): void {
  const input = target as HTMLInputElement;
  isMissing.value = input.validity.valueMissing;
  if (input.form?.querySelector('.control:invalid') === input) input.focus();
}

/** Not on `input`: drawing the field again before its model has the entry would wipe it. */
function recheck(): void {
  const input = document.getElementById(id) as HTMLInputElement | null;
  if (!input?.validity.valueMissing) isMissing.value = false;
}

/** For the slot to bind to its input. */
const control = computed(() => ({
  id,
  name: props.name,
  required: props.required,
  disabled: props.disabled,
  'aria-invalid': Boolean(problem.value),
  'aria-describedby': problem.value || props.hint ? `${id}-note` : undefined,
}));
</script>

<template>
  <div class="field" @invalid.capture.prevent="showInvalid" @keyup="recheck" @change="recheck">
    <label :for="id" class="small" :class="{ required, 'visually-hidden': hideLabel }">{{
      label
    }}</label>
    <slot :control="control" />
    <p v-if="problem" :id="`${id}-note`" class="small negative" role="alert">{{ problem }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}

label {
  font-weight: 500;
}

/* A screen reader learns it from the control. */
.required::after {
  color: var(--text-muted);
  content: ' *' / '';
}
</style>

<script setup lang="ts">
import { computed, useId } from 'vue';
import { useFieldError } from './faults';
import type { FieldProps } from './field';

const props = defineProps<FieldProps>();

const id = useId();
const formError = useFieldError(() => props.name);
const problem = computed(() => props.error || formError.value);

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
  <div class="field">
    <label :for="id" class="small" :class="{ 'visually-hidden': hideLabel }">{{ label }}</label>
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
</style>

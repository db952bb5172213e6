<script setup lang="ts">
import { type FieldProps, fieldProps } from './field';
import FormField from './FormField.vue';

const props = defineProps<FieldProps>();
const checked = defineModel<boolean>();
</script>

<template>
  <FormField v-slot="{ control }" v-bind="fieldProps(props)" class="check">
    <input v-model="checked" v-bind="control" type="checkbox" />
  </FormField>
</template>

<style scoped>
.field.check {
  gap: 0;
  padding-left: 22px;
}

.check :deep(label) {
  font-size: var(--text-body);
  font-weight: 400;
}

input {
  position: absolute;
  top: 2px;
  left: 0;
  width: 15px;
  height: 15px;
  margin: 0;
}
</style>

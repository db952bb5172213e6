<script setup lang="ts" generic="Value extends string | number | null | undefined">
import { type FieldProps, fieldProps } from './field';
import FormField from './FormField.vue';

const props = defineProps<FieldProps & { options: readonly { value: Value; label: string }[] }>();
const selected = defineModel<Value>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" v-bind="fieldProps(props)">
    <select v-model="selected" v-bind="control" class="control">
      <option v-for="(option, index) in options" :key="index" :value="option.value">
        {{ option.label }}
      </option>
    </select>
  </FormField>
</template>

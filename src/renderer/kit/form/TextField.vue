<script setup lang="ts">
import { type FieldProps, fieldProps } from './field';
import FormField from './FormField.vue';

const props = defineProps<
  FieldProps & {
    placeholder?: string;
    /** Aligns a figure to the right. It stays text, for the command to read exactly. */
    numeric?: boolean;
    /** Hides what is typed. */
    secret?: boolean;
    /** A unit after the box, such as a currency. */
    suffix?: string;
    /** More than one line. */
    rows?: number;
    /** Offered as the user types. Any other text is accepted too. */
    suggestions?: readonly string[];
  }
>();
const text = defineModel<string>();
</script>

<template>
  <FormField v-slot="{ control }" v-bind="fieldProps(props)">
    <textarea v-if="rows" v-model="text" v-bind="control" class="control" :rows :placeholder />
    <div v-else class="box">
      <input
        v-model="text"
        v-bind="control"
        class="control"
        :type="secret ? 'password' : 'text'"
        :class="{ number: numeric }"
        :placeholder
        :list="suggestions && `${control.id}-list`"
        autocomplete="off"
      />
      <span v-if="suffix" class="muted small">{{ suffix }}</span>
      <datalist v-if="suggestions" :id="`${control.id}-list`">
        <option v-for="value in suggestions" :key="value" :value />
      </datalist>
    </div>
  </FormField>
</template>

<style scoped>
.box {
  display: flex;
  gap: 6px;
  align-items: center;
  white-space: nowrap;
}

textarea {
  resize: vertical;
}
</style>

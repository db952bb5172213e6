<script setup lang="ts">
import { ref, watch } from 'vue';
import { TextField } from '@renderer/kit';
import { readTyped, showTyped } from '@domain/basics/typed-figures';

const props = defineProps<{ label: string; percent?: boolean; list?: boolean; unit?: string }>();
const value = defineModel<unknown>();

// What is being typed is left alone for as long as it means the value.
const text = ref('');
watch(
  () => JSON.stringify(value.value),
  (held) => {
    const meant = JSON.stringify(readTyped(text.value, props));
    if (held !== meant) text.value = showTyped(value.value, props);
  },
  { immediate: true },
);

function edit(typed = ''): void {
  text.value = typed;
  value.value = readTyped(typed, props);
}
</script>

<template>
  <TextField
    :label
    :class="{ list }"
    :model-value="text"
    :numeric="!list"
    :suffix="percent ? '%' : unit"
    @update:model-value="edit"
  />
</template>

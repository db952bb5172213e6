<script setup lang="ts">
import { nextTick, ref, watchEffect } from 'vue';
import { TextField } from '@renderer/kit';

const props = defineProps<{ label: string; value: string; name?: string; hideLabel?: boolean }>();
/** Sent once the name is whole, since other fields refer to it. */
const emit = defineEmits<{ rename: [name: string] }>();

const text = ref('');
watchEffect(() => (text.value = props.value));

async function finish(): Promise<void> {
  emit('rename', text.value.trim());
  await nextTick();
  text.value = props.value;
}
</script>

<template>
  <TextField v-model="text" :label :name :hide-label @change="finish" />
</template>

<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Message } from '@domain/basics/refusal';
import ErrorList from '../ErrorList.vue';
import { provideErrors } from './errors';

const { errors = [] } = defineProps<{ errors?: readonly Message[] }>();
const emit = defineEmits<{ submit: [] }>();

const form = useTemplateRef('form');
const otherErrors = provideErrors(() => errors);

watch(
  () => errors,
  () => form.value?.querySelector('[role=alert]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <form ref="form" class="stack" @submit.prevent="emit('submit')">
    <slot />
    <ErrorList :errors="otherErrors" />
  </form>
</template>

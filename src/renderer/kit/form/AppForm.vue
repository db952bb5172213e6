<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Fault } from '@domain/basics/refusal';
import FaultList from '../FaultList.vue';
import { provideFaults } from './faults';

const { faults = [] } = defineProps<{ faults?: readonly Fault[] }>();
const emit = defineEmits<{ submit: [] }>();

const form = useTemplateRef('form');
const otherFaults = provideFaults(() => faults);

watch(
  () => faults,
  () => form.value?.querySelector('[role=alert]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <form ref="form" class="stack" @submit.prevent="emit('submit')">
    <slot />
    <FaultList :faults="otherFaults" />
  </form>
</template>

<script setup lang="ts">
import { useFieldError } from '@renderer/kit/form/errors';

/** A fault that belongs to several fields together. */
const { name } = defineProps<{ name: string }>();
const problem = useFieldError(() => name);
</script>

<template>
  <p v-if="problem" class="small negative" role="alert">{{ problem }}</p>
</template>

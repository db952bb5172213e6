<script setup lang="ts">
import { AppButton, AppDialog } from '../kit';

const emit = defineEmits<{ answer: [discard: boolean] }>();
</script>

<template>
  <AppDialog title="Discard what you typed?" :width="380" @close="emit('answer', false)">
    <p>A form has changes that are not saved.</p>
    <template #actions>
      <AppButton @click="emit('answer', false)">Keep editing</AppButton>
      <AppButton variant="danger" @click="emit('answer', true)">Discard</AppButton>
    </template>
  </AppDialog>
</template>

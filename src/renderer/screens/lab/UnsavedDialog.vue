<script setup lang="ts">
import { AppButton, AppDialog } from '@renderer/kit';
import { useLab } from './store';

const lab = useLab();

function proceed(): void {
  if (lab.waiting) lab.replace(lab.waiting);
}

async function saveFirst(): Promise<void> {
  if (await lab.save()) proceed();
}
</script>

<template>
  <AppDialog title="Save this study first?" @close="lab.waiting = null">
    <p>“{{ lab.title }}” has changes that are not saved.</p>
    <p v-if="!lab.isValid" class="muted">It can be saved once its inputs are corrected.</p>
    <template #actions>
      <AppButton @click="lab.waiting = null">Cancel</AppButton>
      <AppButton @click="proceed">Discard the changes</AppButton>
      <AppButton variant="primary" :disabled="!lab.isValid" @click="saveFirst">Save</AppButton>
    </template>
  </AppDialog>
</template>

<script setup lang="ts">
import { AppButton, AppDialog } from '@renderer/kit';
import { RowTable } from '@renderer/rows';

const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <AppDialog
    title="Limits"
    description="Each is a share of net assets. They show on Overview, before a deal is booked, and at a strike."
    :width="720"
    @close="emit('close')"
  >
    <RowTable kind="limits" />
    <template #actions><AppButton @click="emit('close')">Done</AppButton></template>
  </AppDialog>
</template>

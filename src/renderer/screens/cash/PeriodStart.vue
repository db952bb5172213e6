<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import { DayField } from '@renderer/kit';

/** Blank for the start of the fund's year. */
const from = defineModel<Day>({ required: true });
</script>

<template>
  <div class="start">
    <span class="muted small">From</span>
    <DayField v-model="from" label="From" hide-label placeholder="Start of year" />
  </div>
</template>

<style scoped>
.start {
  display: flex;
  gap: 8px;
  align-items: center;
}
</style>

<script setup lang="ts">
import { ChevronsDownUp, ChevronsUpDown } from '@lucide/vue';
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Step } from '@domain/holdings/step';
import { AppButton, AppCard } from '@renderer/kit';
import WorkingStep from './WorkingStep.vue';

defineProps<{ working: Step; day: Day }>();

const openAll = ref(false);
</script>

<template>
  <AppCard :title="`How the mark of ${formatDay(day)} is made`" flush>
    <template #actions>
      <slot />
      <AppButton
        small
        :icon="openAll ? ChevronsDownUp : ChevronsUpDown"
        @click="openAll = !openAll"
      >
        {{ openAll ? 'Close all' : 'Open all' }}
      </AppButton>
    </template>
    <ul class="plain-list">
      <WorkingStep :key="String(openAll)" :step="working" :open-all />
    </ul>
  </AppCard>
</template>

<style scoped>
ul {
  margin: 0 0 -1px;
}
</style>

<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import { AppButton, AppCard, QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import LimitBars from './LimitBars.vue';

const { date } = defineProps<{ date: Day }>();
const emit = defineEmits<{ edit: [] }>();

const limits = useQuery('overview.limits', () => ({ date }));
</script>

<template>
  <AppCard title="Limits" subtitle="As shares of net assets">
    <template #actions><AppButton small @click="emit('edit')">Change…</AppButton></template>
    <QueryView v-slot="{ data }" :query="limits" label="Measuring the risk">
      <LimitBars :limits="data" />
    </QueryView>
  </AppCard>
</template>

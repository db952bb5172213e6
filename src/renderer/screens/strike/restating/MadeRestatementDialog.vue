<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import { formatDay, formatMoment } from '@domain/basics/format';
import { AppButton, AppDialog, QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import RestatementExport from './RestatementExport.vue';
import RestatementView from './RestatementView.vue';

const { date, version } = defineProps<{ date: Day; version: number }>();
const emit = defineEmits<{ close: [] }>();

const made = useQuery('nav.restatement', () => ({ date, version }));
</script>

<template>
  <AppDialog
    :title="`Restated from ${formatDay(made.data?.from ?? date)}`"
    :width="1000"
    @close="emit('close')"
  >
    <QueryView v-slot="{ data }" :query="made">
      <p>
        {{ data.signOff.by }}, {{ formatMoment(data.signOff.at) }}:
        {{ data.signOff.restatementReason }}
      </p>
      <RestatementView :restatement="data" />
    </QueryView>
    <template #actions>
      <div class="grow row"><RestatementExport :date :version /></div>
      <AppButton variant="primary" @click="emit('close')">Done</AppButton>
    </template>
  </AppDialog>
</template>

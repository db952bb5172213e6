<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { saveReport } from '@renderer/exports/reports';
import { AppButton, DataTable, QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import PeriodStart from './PeriodStart.vue';

const { span } = defineProps<{ span: { from?: Day; date: Day } }>();
const from = defineModel<Day>('from', { required: true });

const balance = useQuery('ledger.trialBalance', () => span);
</script>

<template>
  <QueryView v-slot="{ data }" :query="balance" label="Reading the ledger">
    <p class="muted">
      {{ data.status === 'draft' ? 'A draft for' : 'As struck on' }} {{ formatDay(data.date) }}.
      {{ data.table.note }}
    </p>
    <DataTable
      label="Trial balance"
      :rows="data.table.rows"
      :columns="data.table.columns"
      fill
      empty="Nothing has been posted yet."
    >
      <template #toolbar>
        <PeriodStart v-model="from" />
        <AppButton :icon="Download" @click="saveReport('trialBalance', span)">Export…</AppButton>
      </template>
    </DataTable>
  </QueryView>
</template>

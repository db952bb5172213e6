<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed } from 'vue';
import type { TrialLine } from '@domain/accounts/trial-balance';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { REPORTS } from '@renderer/exports/reports';
import { AppButton, type Column, DataTable, QueryView } from '@renderer/kit';
import { useBook, useQuery } from '@renderer/shell';
import { summed } from '../strike/columns';
import PeriodStart from './PeriodStart.vue';

const { span } = defineProps<{ span: { from?: Day; date: Day } }>();
const from = defineModel<Day>('from', { required: true });

const book = useBook();
const balance = useQuery('ledger.trialBalance', () => span);

const side = (key: 'debit' | 'credit', label: string): Column<TrialLine> => ({
  ...summed(key, `${label}, ${book.currency}`, book.currency),
  value: (line) => (Number(line[key]) === 0 ? null : line[key]),
});
const columns = computed((): Column<TrialLine>[] => [
  { key: 'code', label: 'Account' },
  { key: 'name', label: 'Name' },
  side('debit', 'Debit'),
  side('credit', 'Credit'),
]);
</script>

<template>
  <QueryView v-slot="{ data }" :query="balance" label="Reading the ledger">
    <p class="muted">
      {{ data.status === 'draft' ? 'A draft for' : 'As struck on' }} {{ formatDay(data.date) }},
      after dealing. Capital, income and expenses run from
      {{ data.from ? `the NAV of ${formatDay(data.from)}` : "the fund's beginning" }}.
    </p>
    <DataTable
      label="Trial balance"
      :rows="data.accounts"
      :columns
      fill
      empty="Nothing has been posted yet."
    >
      <template #toolbar>
        <PeriodStart v-model="from" />
        <AppButton :icon="Download" @click="REPORTS.trialBalance.save(span)">Export…</AppButton>
      </template>
    </DataTable>
  </QueryView>
</template>

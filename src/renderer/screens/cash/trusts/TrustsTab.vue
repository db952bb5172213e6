<script setup lang="ts">
import { FileUp, Plus } from '@lucide/vue';
import { ref } from 'vue';
import { DAY, money, WHOLE } from '@domain/basics/table';
import type { RowKind } from '@domain/facts/types';
import type { PremiumDue, TrustOnDay } from '@domain/reconciling/trusts';
import type { RowText } from '@main/import/cells/write-cell';
import { AppBadge, AppButton, AppTabs, DataTable, type GridColumn, QueryView } from '@renderer/kit';
import { CashIndexNotice, RowTable } from '@renderer/rows';
import { useQuery, useValuationDay } from '@renderer/shell';
import ReceivesFiles from '../ReceivesFiles.vue';
import { statusOf } from './status';
import TrustDialog from './TrustDialog.vue';

const emit = defineEmits<{ add: [kind: RowKind, preset?: RowText] }>();

const valuation = useValuationDay();
const list = useQuery('trusts.on', () => ({ date: valuation.day }));
const part = ref<'trusts' | 'due' | 'premiums' | 'trust-statements'>('trusts');
const opened = ref<string>();

const ofLast = (figure: 'date' | 'balance' | 'difference') => (trust: TrustOnDay) =>
  trust.statements.at(0)?.[figure] ?? null;

const TRUST_COLUMNS: GridColumn<TrustOnDay>[] = [
  { key: 'id', label: 'Trust' },
  { key: 'contracts', label: 'Contracts', value: ({ contracts }) => contracts.join(', ') },
  { key: 'currency', label: 'Ccy' },
  {
    key: 'expected',
    label: 'Expected now',
    format: money(),
    hint: 'With the interest that is estimated since the last statement',
  },
  { key: 'date', label: 'Last statement', format: DAY, value: ofLast('date') },
  { key: 'balance', label: 'Its balance', format: money(), value: ofLast('balance') },
  {
    key: 'difference',
    label: 'Difference',
    format: money(),
    value: ofLast('difference'),
    hint: 'What the book expected on that day, less the balance',
  },
  {
    key: 'status',
    label: 'Status',
    width: 130,
    value: ({ statements }) => statusOf(statements.at(0)).label,
  },
];

const DUE_COLUMNS: GridColumn<PremiumDue>[] = [
  { key: 'date', label: 'Due', format: DAY },
  { key: 'contract', label: 'Contract' },
  { key: 'cedant', label: 'Cedant' },
  {
    key: 'paidTo',
    label: 'Paid to',
    value: ({ paidTo }) => (paidTo === 'cash' ? 'The bank' : 'The trust'),
  },
  { key: 'currency', label: 'Ccy' },
  { key: 'amount', label: 'Net premium', format: money() },
  {
    key: 'daysLate',
    label: 'Days overdue',
    format: WHOLE,
    value: ({ daysLate }) => daysLate || null,
  },
  { key: 'record', label: '', width: 130, value: () => '' },
];

function receive({ contract, amount }: PremiumDue): void {
  emit('add', 'premiums', { contract, amount });
}
</script>

<template>
  <ReceivesFiles
    v-slot="{ choose }"
    :kind="part === 'due' || part === 'premiums' ? 'premiums' : 'trust-statements'"
  >
    <CashIndexNotice />
    <QueryView v-slot="{ data }" :query="list" label="Adding up the trusts">
      <div class="row">
        <AppTabs
          v-model="part"
          label="Parts of the trusts"
          segmented
          :tabs="[
            { value: 'trusts', label: 'Balances' },
            { value: 'trust-statements', label: 'Statements' },
            { value: 'due', label: 'Premium due', count: data.premiumDue.length },
            { value: 'premiums', label: 'Premium received' },
          ]"
        />
        <span class="grow" />
        <AppButton v-if="part === 'trusts'" :icon="Plus" @click="emit('add', 'trust-statements')"
          >Type in a statement</AppButton
        >
        <AppButton :icon="FileUp" @click="choose">
          {{ part === 'due' || part === 'premiums' ? 'Import premiums…' : 'Import a statement…' }}
        </AppButton>
      </div>
      <template v-if="part === 'trusts'">
        <DataTable
          label="Trusts"
          :rows="data.trusts"
          :columns="TRUST_COLUMNS"
          fill
          empty="No trust holds anything on this day."
          @open="opened = $event.id"
        >
          <template #cell-status="{ row, text }">
            <AppBadge :tone="statusOf(row.statements.at(0)).tone">{{ text }}</AppBadge>
          </template>
        </DataTable>
        <TrustDialog
          v-for="trust in data.trusts.filter(({ id }) => id === opened)"
          :key="trust.id"
          :trust
          :day="valuation.day"
          @close="opened = undefined"
        />
      </template>
      <DataTable
        v-else-if="part === 'due'"
        label="Premium due"
        :rows="data.premiumDue"
        :columns="DUE_COLUMNS"
        fill
        empty="No premium is due. Premium for a trust counts as paid, until an instalment of it is recorded."
        @open="receive"
      >
        <template #cell-record="{ row }">
          <AppButton small tabindex="-1" @click="receive(row)">Received…</AppButton>
        </template>
      </DataTable>
      <RowTable v-else :key="part" :kind="part" fill />
    </QueryView>
  </ReceivesFiles>
</template>

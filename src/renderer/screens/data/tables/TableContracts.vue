<script setup lang="ts">
import { AppCard, type Column, DataTable, QueryView } from '../../../kit';
import { type CallResult, useNavigation, useQuery } from '../../../shell';

type Row = CallResult<'tables.contracts'>[number];

const amount = { type: 'amount', currency: (row: Row) => row.currency } as const;
const COLUMNS: Column<Row>[] = [
  { key: 'id', label: 'Contract' },
  { key: 'name', label: 'Name' },
  { key: 'expiry', label: 'Expiry', type: 'day' },
  { key: 'currency', label: 'Currency' },
  { key: 'attachment', label: 'Attachment', ...amount },
  { key: 'limit', label: 'Limit', ...amount },
  { key: 'modelledLoss', label: 'Expected loss', ...amount },
  { key: 'lossOnLimit', label: 'Of limit', type: 'percent' },
];

const { name } = defineProps<{ name: string }>();

const navigation = useNavigation();
const contracts = useQuery('tables.contracts', () => ({ name }));
</script>

<template>
  <QueryView v-slot="{ data }" :query="contracts">
    <AppCard
      title="Contracts on this table"
      subtitle="At 100% of the layer, for the whole term and before any reported loss"
      flush
    >
      <DataTable
        label="Contracts on this table"
        :rows="data"
        :columns="COLUMNS"
        :empty="`None yet. Give a contract the loss table “${name}” to value it on this one.`"
        @open="({ id }) => navigation.go('position', { id })"
      />
    </AppCard>
  </QueryView>
</template>

<script setup lang="ts">
import { DAY, money, PERCENT } from '@domain/basics/table';
import { AppCard, type GridColumn, DataTable, QueryView } from '../../../kit';
import { type CallResult, useNavigation, useQuery } from '../../../shell';

type Row = CallResult<'tables.contracts'>[number];

const amount = { format: money(), currencyOf: (row: Row) => row.currency } as const;
const COLUMNS: GridColumn<Row>[] = [
  { key: 'id', label: 'Contract' },
  { key: 'name', label: 'Name' },
  { key: 'expiry', label: 'Expiry', format: DAY },
  { key: 'currency', label: 'Currency' },
  { key: 'attachment', label: 'Attachment', ...amount },
  { key: 'limit', label: 'Limit', ...amount },
  { key: 'modelledLoss', label: 'Expected loss', ...amount },
  { key: 'lossOnLimit', label: 'Of limit', format: PERCENT },
];

const { name, on } = defineProps<{ name: string; on?: string }>();

const navigation = useNavigation();
const contracts = useQuery('tables.contracts', () => ({ name, on }));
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

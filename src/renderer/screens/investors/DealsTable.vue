<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { computed } from 'vue';
import type { Dated } from '@domain/accounts/investor-account';
import { DAY } from '@domain/basics/table';
import type { Deal } from '@domain/nav/types';
import { saveReport } from '@renderer/exports/reports';
import { AppButton, type GridColumn, DataTable } from '@renderer/kit';
import { useBook } from '@renderer/shell';
import { dealColumns } from '../strike/columns';

const { deals, onOpen } = defineProps<{
  deals: Dated<Deal>[];
  /** Given where the deals are of many investors, who then have a column. */
  onOpen?: (deal: Deal) => void;
}>();

const { currency } = useBook();

/** Beside the dates there is room for one amount, which is that of the contract note. */
function withinTheScreen<Row>(all: GridColumn<Row>[]): GridColumn<Row>[] {
  const leftOut = ['settles', ...(all.some(({ key }) => key === 'own') ? ['amount'] : [])];
  return all.filter(({ key }) => !leftOut.includes(key));
}

const columns = computed((): GridColumn<Dated<Deal>>[] => [
  { key: 'date', label: 'Dealt', format: DAY, groupable: true },
  ...(onOpen ? [{ key: 'investor', label: 'Investor', groupable: true }] : []),
  ...withinTheScreen(dealColumns(deals, currency)),
  { key: 'note', label: '', width: 44, value: () => '' },
]);
</script>

<template>
  <DataTable
    label="Deals"
    :rows="deals"
    :columns
    fill
    :on-open
    :sort="{ key: 'date', descending: true }"
    empty="No struck NAV has dealt an order yet."
  >
    <template #cell-note="{ row: { date, investor } }">
      <AppButton
        small
        variant="quiet"
        :icon="FileText"
        label="Save the contract note"
        @click="saveReport('contractNotes', { date, investor })"
      />
    </template>
  </DataTable>
</template>

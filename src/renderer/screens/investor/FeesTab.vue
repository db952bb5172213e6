<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import type { HoldingFees } from '@domain/accounts/fee-working';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { PRICE, summed } from '@domain/basics/table';
import { AppDialog, type GridColumn, DataTable, QueryView } from '@renderer/kit';
import { useBook, useQuery } from '@renderer/shell';
import WorkingStep from '../position/WorkingStep.vue';
import { poolName } from '../strike/columns';
import StruckNavField from '../strike/StruckNavField.vue';

const { investor, lastStruck } = defineProps<{ investor: string; lastStruck: Day }>();

const { currency } = useBook();
const upTo = ref<Day>();
const fees = useQuery('investors.fees', () => ({ investor, upTo: upTo.value }));
const opened = shallowRef<HoldingFees>();

const columns: GridColumn<HoldingFees>[] = [
  { key: 'series', label: 'Series' },
  { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool) },
  { key: 'shares', label: 'Shares', format: PRICE, hint: 'Before dealing' },
  { key: 'price', label: 'Price', format: PRICE },
  {
    ...summed('managementFee', `Management fee, ${currency}`, currency),
    hint: 'Charged since the NAV before',
  },
  {
    ...summed('performanceFee', `Performance fee, ${currency}`, currency),
    hint: 'Accrued in the price. A year end makes it payable.',
  },
];
</script>

<template>
  <QueryView v-slot="{ data }" :query="fees">
    <DataTable
      label="Fees"
      :rows="data"
      :columns
      fill
      empty="This investor held no shares before this NAV's dealing."
      @open="opened = $event"
    >
      <template #toolbar>
        <span class="muted small">Open a row for its working.</span>
        <StruckNavField
          :model-value="upTo ?? lastStruck"
          prefix="In the price of"
          @update:model-value="upTo = $event"
        />
      </template>
    </DataTable>
  </QueryView>
  <AppDialog
    v-if="opened"
    :title="`Fees on ${opened.series}`"
    :description="`In the price of ${formatDay(upTo ?? lastStruck)}. Amounts are in ${currency}.`"
    :width="980"
    @close="opened = undefined"
  >
    <ul class="plain-list">
      <WorkingStep v-for="step in opened.workings" :key="step.label" :step open-all />
    </ul>
  </AppDialog>
</template>

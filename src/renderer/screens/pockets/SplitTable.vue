<script setup lang="ts">
import { computed } from 'vue';
import { summed } from '@domain/basics/table';
import type { Split } from '@domain/pockets/owners';
import type { InvestorSplits } from '@main/valuation/pocket-actions';
import { type GridColumn, DataTable } from '@renderer/kit';

const { preview, action } = defineProps<{
  preview: InvestorSplits;
  action: 'open' | 'release';
}>();

const columns = computed((): GridColumn<Split>[] => {
  const { currency, splits, names } = preview;
  const isOpening = action === 'open';
  const paid = {
    ...summed('paid', isOpening ? 'Change in payout' : 'Paid out', currency),
    hint: 'The cash that this adds to what the investor is paid that day',
  };
  return [
    { key: 'investor', label: 'Investor', value: ({ investor }) => names[investor] },
    {
      ...summed('mainBefore', isOpening ? 'With no pocket' : 'Main pool, before', currency),
      isMinor: true,
    },
    summed('pocket', isOpening ? 'Into the pocket' : 'Out of the pocket', currency),
    summed('mainAfter', 'Main pool, after', currency),
    ...(splits.some((split) => Number(split.paid) !== 0) ? [paid] : []),
  ];
});
</script>

<template>
  <DataTable label="Each investor's split" :rows="preview.splits" :columns bare :max-rows="5" />
  <p class="muted small">
    Shares times their price at that day's close, after its dealing and any accrued performance fee.
  </p>
</template>

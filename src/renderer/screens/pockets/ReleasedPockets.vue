<script setup lang="ts">
import { computed } from 'vue';
import type { Currency } from '@domain/basics/money';
import type { ReleasedPocket } from '@domain/pockets/overview';
import { type Column, DataTable } from '@renderer/kit';

const { currency } = defineProps<{ pockets: ReleasedPocket[]; currency: Currency }>();
const emit = defineEmits<{ open: [pocket: ReleasedPocket] }>();

const columns = computed((): Column<ReleasedPocket>[] => [
  { key: 'name', label: 'Side pocket' },
  { key: 'opened', label: 'Opened', type: 'day' },
  { key: 'released', label: 'Released', type: 'day' },
  { key: 'positions', label: 'Positions', value: ({ positions }) => positions.join(', ') },
  { key: 'openingValue', label: `Opened at, ${currency}`, type: 'amount', currency },
  { key: 'closingValue', label: 'Released at', type: 'amount', currency },
  { key: 'paidToLeavers', label: 'Paid to leavers', type: 'amount', currency },
]);
</script>

<template>
  <p v-if="pockets.length > 0" class="muted">
    Open a row to see the pocket at the last NAV before its release.
  </p>
  <DataTable
    label="Released pockets"
    :rows="pockets"
    :columns
    fill
    empty="No side pocket has been released."
    @open="emit('open', $event)"
  />
</template>

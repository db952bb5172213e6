<script setup lang="ts">
import { computed } from 'vue';
import type { Currency } from '@domain/basics/money';
import { DAY, money } from '@domain/basics/table';
import type { ReleasedPocket } from '@domain/pockets/overview';
import { type GridColumn, DataTable } from '@renderer/kit';

const { currency } = defineProps<{ pockets: ReleasedPocket[]; currency: Currency }>();
const emit = defineEmits<{ open: [pocket: ReleasedPocket] }>();

const columns = computed((): GridColumn<ReleasedPocket>[] => [
  { key: 'name', label: 'Side pocket' },
  { key: 'opened', label: 'Opened', format: DAY },
  { key: 'released', label: 'Released', format: DAY },
  { key: 'positions', label: 'Positions', value: ({ positions }) => positions.join(', ') },
  { key: 'openingValue', label: `Opened at, ${currency}`, format: money(currency) },
  { key: 'closingValue', label: 'Released at', format: money(currency) },
  { key: 'paidToLeavers', label: 'Paid to leavers', format: money(currency) },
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

<script setup lang="ts">
import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import type { ListedPosition } from '@domain/marks/position-on-day';
import { AppBadge, DataTable, type Tone } from '@renderer/kit';
import { isPocketed } from '@renderer/positions/labels';
import { useBook, useNavigation } from '@renderer/shell';
import { columnsOf, IS_IN_VIEW, type View } from './columns';

const EMPTY: Record<View, string> = {
  held: 'The fund holds nothing on this day. Choose another day, or look under Not held.',
  contracts: 'The fund holds no contract on this day.',
  bonds: 'The fund holds no bond on this day. A bond is held from its first trade.',
  others: 'Every contract and bond in the book is held on this day.',
};

const { positions, view, day } = defineProps<{
  positions: ListedPosition[];
  view: View;
  day: Day;
}>();

const book = useBook();
const navigation = useNavigation();
const rows = computed(() => positions.filter(IS_IN_VIEW[view]));
const columns = computed(() => columnsOf(view, day, book.currency, rows.value));

function toneOf(row: ListedPosition): Tone | undefined {
  if (row.faults.length > 0) return 'negative';
  if (row.isHeld && isPocketed(row)) return 'accent';
  return row.isHit ? 'warning' : undefined;
}
</script>

<template>
  <DataTable
    :key="view"
    label="Positions"
    :rows
    :columns
    :sort="{ key: 'id', descending: false }"
    :empty="EMPTY[view]"
    :row-tone="({ faults }) => (faults.length > 0 ? 'negative' : undefined)"
    fill
    @open="navigation.go('position', { id: $event.id })"
  >
    <template #cell-status="{ row, text }">
      <AppBadge v-if="toneOf(row)" :tone="toneOf(row)">{{ text }}</AppBadge>
      <template v-else>{{ text }}</template>
    </template>
  </DataTable>
</template>

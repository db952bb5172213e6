<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import type { ListedKind, ListedPosition } from '@domain/holdings/position-on-day';
import { AppBadge, AppTabs, DataTable, type Tone } from '@renderer/kit';
import { isPocketed } from '@renderer/positions/labels';
import { useBook, useNavigation } from '@renderer/shell';
import { columnsOf, isInView, secondColumns, type MarksView } from './columns';

const EMPTY: Partial<Record<MarksView, string>> = {
  held: 'The fund holds nothing on this day. Choose another day, or look under Not held.',
  others: 'Every position in the book is held on this day.',
};

const { positions, kinds, view, day } = defineProps<{
  positions: ListedPosition[];
  kinds: ListedKind[];
  view: MarksView;
  day: Day;
}>();

const book = useBook();
const navigation = useNavigation();
const rows = computed(() => positions.filter(isInView(view)));
const list = ref<'value' | 'second'>('value');
const secondList = computed(() => kinds.find(({ name }) => name === view)?.secondList);
const columns = computed(() => {
  const shown = { day, base: book.currency, rows: rows.value };
  const second = list.value === 'second' ? secondList.value : undefined;
  return second ? secondColumns(second.columns, rows.value) : columnsOf(view, kinds, shown);
});

function toneOf(row: ListedPosition): Tone | undefined {
  if (row.errors.length > 0) return 'negative';
  if (row.mark?.override) return 'warning';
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
    :empty="EMPTY[view] ?? 'The fund holds none of these on this day.'"
    :row-tone="({ errors }) => (errors.length > 0 ? 'negative' : undefined)"
    fill
    @open="navigation.go('position', { id: $event.id })"
  >
    <template v-if="secondList" #toolbar>
      <AppTabs
        v-model="list"
        label="Figures to show"
        segmented
        :tabs="[
          { value: 'value', label: 'Value' },
          { value: 'second', label: secondList.title },
        ]"
      />
    </template>
    <template #cell-status="{ row, text }">
      <AppBadge v-if="toneOf(row)" :tone="toneOf(row)">{{ text }}</AppBadge>
      <template v-else>{{ text }}</template>
    </template>
  </DataTable>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ListedPosition } from '@domain/holdings/position-on-day';
import { AppBadge, AppTabs, DataTable, type Tone, toneOf as toneOfChange } from '@renderer/kit';
import { isPocketed } from '@renderer/positions/labels';
import { type CallResult, useBook, useNavigation } from '@renderer/shell';
import { columnsOf, isInView, secondColumns, type MarksView } from './columns';
import TrendLine from './TrendLine.vue';
import { useStandings, useTrends } from './use-movement';

const EMPTY: Partial<Record<MarksView, string>> = {
  held: 'The fund holds nothing on this day. Choose another day, or look under Not held.',
  others: 'Every position in the book is held on this day.',
};

const { listed, view } = defineProps<{ listed: CallResult<'positions.list'>; view: MarksView }>();

const book = useBook();
const navigation = useNavigation();
const rows = computed(() => listed.positions.filter(isInView(view)));
const list = ref<'value' | 'second'>('value');
const secondList = computed(() => listed.kinds.find(({ name }) => name === view)?.secondList);
const standings = useStandings(() => (listed.hasInvestors ? listed.date : null));
const { trends, follow } = useTrends(() => (view === 'held' ? listed.date : null));
const columns = computed(() => {
  const shown = { ...listed, base: book.currency, rows: rows.value, standings: standings.value };
  const second = list.value === 'second' ? secondList.value : undefined;
  return second ? secondColumns(second.columns, rows.value) : columnsOf(view, shown);
});

function toneOf(row: ListedPosition): Tone | undefined {
  if (row.errors.length > 0) return 'negative';
  if (row.mark?.override) return 'warning';
  if (row.isHeld && isPocketed(row)) return 'accent';
  return row.harm ? 'warning' : undefined;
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
    @drawn="follow"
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
    <template #cell-move="{ row, text }">
      <span :class="toneOfChange(standings.get(row.id)?.move ?? 0)">{{ text }}</span>
    </template>
    <template #cell-trend="{ row }">
      <TrendLine v-if="trends.has(row.id)" :trend="trends.get(row.id)!" :currency="row.currency" />
    </template>
  </DataTable>
</template>

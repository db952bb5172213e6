<script setup lang="ts">
import { computed } from 'vue';
import type { Attribution, AttributionLine } from '@domain/accounts/attribution/attribution';
import { type Grouping, GROUPINGS, resultColumns, sourceColumns } from '@domain/basics/groupings';
import { usedColumns, WHOLE } from '@domain/basics/table';
import { DataTable, type GridColumn } from '@renderer/kit';
import { useNavigation, useValuationDay } from '@renderer/shell';

/** More would push the result out of a small window. */
const MOST_PARTS_WITH_CENTS = 5;

const { attribution, grouping } = defineProps<{ attribution: Attribution; grouping: Grouping }>();

const navigation = useNavigation();
const valuation = useValuationDay();
const rows = computed(() => [...attribution.by[grouping], ...attribution.others]);

const naming = computed((): GridColumn<AttributionLine>[] => {
  const name = { key: 'name', label: GROUPINGS[grouping], staysOnOneLine: true };
  if (grouping !== 'deal') return [name];
  const minor = { groupable: true, isMinor: true };
  return [
    name,
    { key: 'id', label: 'ID', isMinor: true },
    { key: 'instrument', label: 'Instrument', ...minor },
    { key: 'cedant', label: 'Cedant', ...minor },
  ];
});
const sources = computed(() => {
  const used = usedColumns(sourceColumns(attribution.currency), rows.value);
  if (used.length <= MOST_PARTS_WITH_CENTS) return used;
  return used.map((column) => ({ ...column, format: WHOLE }));
});
const columns = computed((): GridColumn<AttributionLine>[] => [
  ...naming.value,
  ...sources.value,
  ...resultColumns(attribution.currency),
  { key: 'bar', label: '', width: 76, isMinor: true },
]);

/** The bars share one scale, with losses to the left of gains. */
const scale = computed(() => {
  const points = rows.value.map(({ basisPoints }) => Number(basisPoints));
  const [low, high] = [Math.min(0, ...points), Math.max(0, ...points)];
  return { low, percent: 100 / (high - low || 1) };
});

function barOf({ basisPoints }: AttributionLine): Record<string, string> {
  const { low, percent } = scale.value;
  const points = Number(basisPoints);
  return {
    marginLeft: `${(Math.min(points, 0) - low) * percent}%`,
    width: `${Math.abs(points) * percent}%`,
    background: points < 0 ? 'var(--negative)' : 'var(--positive)',
  };
}

function open({ id }: AttributionLine): void {
  if (id === undefined) return;
  valuation.day = attribution.to;
  navigation.go('position', { id });
}
</script>

<template>
  <DataTable
    label="Result"
    :rows
    :columns
    empty="Nothing was gained or lost in this period."
    :on-open="grouping === 'deal' ? open : undefined"
    fill
  >
    <template #cell-bar="{ row }"><div class="bar" :style="barOf(row)" /></template>
  </DataTable>
</template>

<style scoped>
.bar {
  height: 10px;
  border-radius: 2px;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { remembered } from '@domain/basics/collections';
import { money } from '@domain/basics/table';
import type { Compared } from '@main/what-if/scenarios';
import { AppCard, type GridColumn, DataTable } from '../../../kit';
import { useBook, useNavigation } from '../../../shell';
import { positionColumns } from '../position-columns';

interface Row {
  id: string;
  name: string;
  /** By the scenario's place in the comparison. */
  changes: (string | undefined)[];
}

const { scenarios } = defineProps<{ scenarios: Compared[] }>();
const book = useBook();
const navigation = useNavigation();

const rows = computed(() => {
  const byId = new Map<string, Row>();
  for (const [place, { result }] of scenarios.entries()) {
    for (const { id, name, change, moved, held } of result?.positions ?? []) {
      if (!moved || held !== 'throughout') continue;
      remembered(byId, id, () => ({ id, name, changes: [] as Row['changes'] })).changes[place] =
        change;
    }
  }
  return [...byId.values()].sort((a, b) => largestMove(b) - largestMove(a));
});

function largestMove({ changes }: Row): number {
  return changes.reduce((most, change) => Math.max(most, Math.abs(Number(change))), 0);
}

const columns = computed((): GridColumn<Row>[] => [
  ...positionColumns(),
  ...scenarios.map(({ name }, place): GridColumn<Row> => ({
    key: `scenario-${place}`,
    label: name,
    format: money(book.currency),
    value: ({ changes }) => changes[place],
  })),
]);
</script>

<template>
  <AppCard :title="`Change in each mark, in ${book.currency}`" flush>
    <DataTable
      label="Change in each mark"
      :rows
      :columns
      empty="No mark moves."
      @open="({ id }) => navigation.go('position', { id })"
    />
  </AppCard>
</template>

<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Column } from '@domain/basics/table';
import type { ComparedPlan } from '@domain/what-if/plan';
import { AppButton, AppCard, DataTable, type GridColumn } from '../../../kit';
import { call, useToasts } from '../../../shell';
import type { PlanInHand } from './use-plan';

const props = defineProps<{
  plans: ComparedPlan[];
  columns: Column[];
  currency: string;
  inHand: PlanInHand;
}>();
const emit = defineEmits<{ changed: [] }>();

const toasts = useToasts();
const shown = computed((): GridColumn<ComparedPlan>[] => [
  ...props.columns.filter(
    ({ key }) => key !== 'remarks' || props.plans.some((each) => each.remarks),
  ),
  { key: 'remove', label: 'Remove', width: 80 },
]);

async function remove(name: string): Promise<void> {
  const done = await toasts.during('Removing', () => call('plans.remove', { name }));
  if (!done) return;
  emit('changed');
  const putBack = async (): Promise<void> => {
    await call('plans.save', done.result);
    emit('changed');
  };
  toasts.succeed(`Removed "${name}"`, [{ label: 'Undo', run: putBack }]);
}
</script>

<template>
  <AppCard
    title="Saved plans"
    :subtitle="`Each is valued afresh on this day, in ${currency}. Choose one to open it.`"
  >
    <DataTable
      label="Saved plans"
      :rows="plans"
      :columns="shown"
      :is-selected="({ name }) => name === inHand.name"
      bare
      @open="inHand.open($event.name, $event.choices)"
    >
      <template #cell-remove="{ row }">
        <AppButton small :icon="Trash2" :label="`Remove ${row.name}`" @click="remove(row.name)" />
      </template>
    </DataTable>
  </AppCard>
</template>

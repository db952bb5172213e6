<script setup lang="ts">
import { reactive, ref } from 'vue';
import { formatPeril } from '@domain/basics/format';
import { DayField, FormDialog, TextField } from '../../../kit';
import { useAction, useToasts } from '../../../shell';
import type { ListedTable } from './tables';

const { table } = defineProps<{ table: ListedTable }>();
const emit = defineEmits<{ close: [] }>();

const scale = useAction('tables.scale');
const effective = ref('');
const reason = ref('');
const typed = reactive(Object.fromEntries((table.perils ?? ['all']).map((peril) => [peril, '1'])));

async function submit(): Promise<void> {
  const factors = Object.entries(typed)
    .map(([peril, text]) => [peril, Number(text.replace(',', '.'))] as const)
    .filter(([, factor]) => factor !== 1);
  const done = await scale.run({
    name: table.name,
    effective: effective.value,
    factors: Object.fromEntries(factors),
    reason: reason.value.trim() || undefined,
  });
  if (!done) return;
  useToasts().succeed(`Added a version of ${table.name}`);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Your own view of ${table.name}`"
    description="A new version, with the losses of the one before multiplied. A worse view lowers the marks of its contracts."
    submit-label="Add the version"
    :action="scale"
    @submit="submit"
    @close="emit('close')"
  >
    <DayField v-model="effective" name="effective" label="First day that it values" required />
    <div class="fields">
      <TextField
        v-for="(_, peril) in typed"
        :key="peril"
        v-model="typed[peril]"
        :name="`factors.${peril}`"
        :label="table.perils ? formatPeril(String(peril)) : 'All losses'"
        suffix="×"
        numeric
        required
      />
    </div>
    <TextField v-model="reason" name="reason" label="Reason, for the history" />
  </FormDialog>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatMoney } from '@domain/basics/format';
import type { NotedPosition, ValuesView } from '@main/reconciling/values';
import { FormDialog, TextField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useBook } from '@renderer/shell';

const { position, causes, date } = defineProps<{
  position: NotedPosition;
  causes: ValuesView['causes'];
  date: Day;
}>();
const emit = defineEmits<{ close: [] }>();

const book = useBook();
const save = useAction('reconcile.note');
const note = ref(position.note?.note ?? '');
const parts = [
  ...causes.flatMap(({ cause, label }) => {
    const amount = position.causes[cause];
    return amount ? [{ label, amount }] : [];
  }),
  { label: 'Ours less theirs', amount: position.difference },
];

async function submit(): Promise<void> {
  const done = await save.run({ date, position: position.id, note: note.value });
  if (!done) return;
  announceChange('Saved the note', done.result.change);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`The break on ${position.name}`"
    description="A note carries forward until the break clears."
    submit-label="Save note"
    :action="save"
    @submit="submit"
    @close="emit('close')"
  >
    <table class="plain-table">
      <tbody>
        <tr v-for="{ label, amount } in parts" :key="label">
          <th scope="row">{{ label }}</th>
          <td class="number">{{ formatMoney(amount, book.currency) }}</td>
        </tr>
      </tbody>
    </table>
    <TextField v-model="note" name="note" label="Note" :rows="3" />
  </FormDialog>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { ListedRow } from '@main/import/listed-row';
import type { KindSpec } from '@main/import/columns/column';
import { FormDialog, TextField } from '../kit';
import { useAction } from '../shell';
import { announceChange } from './announce-change';
import { shownText } from './cells';

const FIELDS_SHOWN = 5;

const { kind, spec, row } = defineProps<{ kind: RowKind; spec: KindSpec; row: ListedRow }>();
const emit = defineEmits<{ removed: []; close: [] }>();

const remove = useAction('rows.remove');
const reason = ref('');
const fields = spec.columns.filter(({ name }) => row.cells[name]).slice(0, FIELDS_SHOWN);

async function submit(): Promise<void> {
  const done = await remove.run({ kind, id: row.id, reason: reason.value });
  if (!done) return;
  announceChange(`Removed the ${spec.one}`, done.result.change);
  emit('removed');
}
</script>

<template>
  <FormDialog
    :title="`Remove ${spec.one}`"
    description="The history keeps it, and NAVs that are already struck do not change."
    submit-label="Remove"
    danger
    :action="remove"
    @submit="submit"
    @close="emit('close')"
  >
    <table class="plain-table">
      <tbody>
        <tr v-for="field in fields" :key="field.name">
          <th scope="row">{{ field.label }}</th>
          <td>{{ shownText(field, row.cells[field.name]) }}</td>
        </tr>
      </tbody>
    </table>
    <TextField v-model="reason" name="reason" label="Reason for removing it" required />
  </FormDialog>
</template>

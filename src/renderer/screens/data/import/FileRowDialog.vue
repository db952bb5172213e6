<script setup lang="ts">
import { reactive } from 'vue';
import type { Choice } from '@main/import/choices';
import type { ImportField } from '@main/import/columns/column';
import type { PreviewRow } from '@main/import/preview';
import { AppButton, AppDialog, TextField } from '@renderer/kit';

const { row, columns } = defineProps<{ row: PreviewRow; columns: ImportField[] }>();
const emit = defineEmits<{ choose: [...choices: Choice[]]; close: [] }>();

const values = reactive({ ...row.cells });

function said(errors: PreviewRow['errors'], name: string): string | undefined {
  const own = errors.filter(({ field }) => field === name);
  return own.map(({ cause }) => cause).join(' ') || undefined;
}

function finish(choices: Choice[]): void {
  emit('choose', ...choices);
  emit('close');
}

function correct(): void {
  const altered = columns.filter(({ name }) => values[name] !== row.cells[name]);
  finish(
    altered.map(({ name }) => ({
      type: 'cell',
      column: name,
      line: row.line,
      letter: row.letter,
      value: values[name],
    })),
  );
}
</script>

<template>
  <AppDialog
    :title="`Row ${row.line} of the file`"
    description="Write each cell as it is to be booked. The file itself is not altered."
    :width="760"
    @close="emit('close')"
  >
    <form id="file-row" class="cells" @submit.prevent="correct">
      <TextField
        v-for="{ name, label } in columns"
        :key="name"
        v-model="values[name]"
        :label
        :error="said(row.errors, name)"
        :hint="said(row.notices, name)"
      />
    </form>
    <template #actions>
      <AppButton @click="finish([{ type: 'omit', line: row.line, letter: row.letter }])"
        >Leave this row out</AppButton
      >
      <span class="grow" />
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" form="file-row" variant="primary">Correct</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.cells {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  gap: 10px var(--gap);
  align-items: start;
}
</style>

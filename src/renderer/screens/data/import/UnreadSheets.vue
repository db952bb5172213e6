<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatFirstFew } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { Preview } from '@main/import/preview';
import { AppButton, AppDialog, SelectField } from '@renderer/kit';
import type { CallResult } from '@renderer/shell';

const { preview, kinds } = defineProps<{ preview: Preview; kinds: CallResult<'rows.kinds'> }>();
const emit = defineEmits<{ read: [sheet: string, kind: RowKind] }>();

const isOpen = ref(false);
const unread = computed(() =>
  preview.sheets.filter((name) => !preview.parts.some(({ sheet }) => sheet === name)),
);
const options = [
  { value: undefined, label: 'Not read' },
  ...kinds.map(({ kind, label }) => ({ value: kind, label })),
];

function read(sheet: string, kind?: RowKind): void {
  if (kind) emit('read', sheet, kind);
  isOpen.value = false;
}
</script>

<template>
  <AppButton v-if="unread.length > 0" small @click="isOpen = true">
    Not read: {{ formatFirstFew(unread, 2) }}
  </AppButton>
  <AppDialog
    v-if="isOpen"
    title="Sheets that are not read"
    description="To read one, say what it holds."
    @close="isOpen = false"
  >
    <SelectField
      v-for="sheet in unread"
      :key="sheet"
      :label="sheet"
      :model-value="undefined"
      :options
      @update:model-value="read(sheet, $event)"
    />
  </AppDialog>
</template>

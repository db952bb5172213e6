<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatFirstFew } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { Preview } from '@main/import/preview';
import { AppButton, AppDialog, SelectField } from '@renderer/kit';
import type { CallResult } from '@renderer/shell';
import KindChooser from './KindChooser.vue';

const { preview } = defineProps<{ preview: Preview; kinds: CallResult<'rows.kinds'> }>();
const emit = defineEmits<{ read: [sheet: string, kind: RowKind] }>();

const shown = ref<string>();
const names = computed(() => preview.unread.map(({ name }) => name));
const sheet = computed(() => preview.unread.find(({ name }) => name === shown.value));

function read(name: string, kind: RowKind): void {
  emit('read', name, kind);
  shown.value = undefined;
}
</script>

<template>
  <AppButton v-if="names.length > 0" small @click="shown = names[0]">
    Not read: {{ formatFirstFew(names, 2) }}
  </AppButton>
  <AppDialog
    v-if="sheet"
    title="Sheets that are not read"
    description="To read one, say what it holds."
    :width="900"
    @close="shown = undefined"
  >
    <SelectField
      v-model="shown"
      label="Sheet"
      :options="names.map((name) => ({ value: name, label: name }))"
    />
    <KindChooser :key="sheet.name" :sheet :kinds @choose="read(sheet.name, $event)" />
  </AppDialog>
</template>

<script setup lang="ts">
import { shallowRef } from 'vue';
import type { RowKind } from '@domain/facts/types';
import { chooseFiles, onDroppedFiles, useQuery } from '@renderer/shell';
import { IMPORT_FILTERS } from '../data/data-screen';
import ImportPreview from '../data/import/ImportPreview.vue';

/** Previews files of this kind as they are dropped or chosen, in place of its content. */
const { kind } = defineProps<{ kind: RowKind }>();
defineSlots<{ default(props: { choose(): Promise<void> }): unknown }>();

const kinds = useQuery('rows.kinds', () => ({}));
const files = shallowRef<string[]>([]);

function receive(more: string[]): void {
  files.value = [...new Set([...files.value, ...more])];
}

async function choose(): Promise<void> {
  receive(await chooseFiles('Import', IMPORT_FILTERS));
}

onDroppedFiles(receive);
</script>

<template>
  <ImportPreview
    v-if="files.length > 0 && kinds.data"
    :key="files[0]"
    :source="{ file: files[0], kind }"
    :kinds="kinds.data"
    :waiting="files.length - 1"
    @done="files = files.slice(1)"
  />
  <slot v-else :choose />
</template>

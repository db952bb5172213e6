<script setup lang="ts">
import { computed, ref, toRaw, watch } from 'vue';
import { remembered } from '@domain/basics/collections';
import { call, useQuery } from '@renderer/shell';
import { type ImportSource, useDataScreen } from '../data-screen';
import ImportPreview from './ImportPreview.vue';
import ImportStart from './ImportStart.vue';

const screen = useDataScreen();
const kinds = useQuery('rows.kinds', () => ({}));
const isOrdering = ref(false);
const source = computed(() => screen.queue.at(0));

/** Each source gets a preview of its own, so that no answer carries over to the next. */
const keys = new WeakMap<ImportSource, symbol>();
const keyOf = (each: ImportSource): symbol => remembered(keys, toRaw(each), () => Symbol());

/** Of files that arrive together, contracts must come before their losses, and so on. */
async function putInOrder(): Promise<void> {
  isOrdering.value = true;
  try {
    const order = (await call('rows.kinds', {})).map(({ kind }) => kind);
    const ranks = new Map<ImportSource, number>();
    for (const each of [...screen.queue]) {
      const [part] = (await call('import.preview', each)).parts;
      ranks.set(each, part ? order.indexOf(part.kind) : order.length);
    }
    screen.queue.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  } finally {
    isOrdering.value = false;
  }
}

watch(
  () => screen.queue.length,
  (length, before = 0) => (length > before + 1 ? putInOrder() : undefined),
  { immediate: true },
);
</script>

<template>
  <div class="import-tab stack" :class="{ fill: source }">
    <p v-if="isOrdering" class="muted" role="status">Reading the files…</p>
    <template v-else-if="kinds.data">
      <ImportPreview
        v-if="source"
        :key="keyOf(source)"
        :source
        :kinds="kinds.data"
        :waiting="screen.queue.length - 1"
        @done="screen.queue.shift()"
      />
      <ImportStart v-else :kinds="kinds.data" />
    </template>
  </div>
</template>

<style scoped>
.import-tab.fill {
  flex: 1;
}
</style>

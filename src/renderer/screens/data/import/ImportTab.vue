<script setup lang="ts">
import { computed, onActivated, shallowRef, toRaw, watch } from 'vue';
import { remembered } from '@domain/basics/collections';
import type { ImportOptions } from '@main/import/options';
import { useBook, useNavigation, useQuery } from '@renderer/shell';
import { type ImportSource, useDataScreen } from '../data-screen';
import { readInOrder, type BatchEntry } from './batch';
import ImportBatch from './ImportBatch.vue';
import ImportPreview from './ImportPreview.vue';
import ImportStart from './ImportStart.vue';

const book = useBook();
const navigation = useNavigation();
const screen = useDataScreen();
const kinds = useQuery('rows.kinds', () => ({}));
/** Of the queue, in the order to import it. Undefined while several files are being read. */
const readings = shallowRef<BatchEntry[] | undefined>([]);
const opened = shallowRef<ImportSource>();
let hasImportedTogether = false;

const isBatch = computed(() => !opened.value && readings.value?.some(({ obstacle }) => !obstacle));
const source = computed(() => opened.value ?? readings.value?.at(0)?.source ?? screen.queue.at(0));

/** Each source gets a preview of its own, so that no answer carries over to the next. */
const keys = new WeakMap<ImportSource, symbol>();
const keyOf = (each: ImportSource): symbol => remembered(keys, toRaw(each), () => Symbol());

/** Of the files that were put off until later. */
const answers = new WeakMap<ImportSource, ImportOptions>();

const waiting = computed(() => [...screen.queue]);
const hasKinds = computed(() => kinds.data !== undefined);

watch(
  [waiting, hasKinds],
  async ([queue], _, onCleanup) => {
    let isStale = false;
    onCleanup(() => (isStale = true));
    opened.value = undefined;
    readings.value = queue.length > 1 ? undefined : [];
    if (queue.length <= 1 || !kinds.data) return;
    const read = await readInOrder(
      queue,
      kinds.data.map(({ kind }) => kind),
    );
    if (!isStale) readings.value = read;
  },
  { immediate: true },
);

// Another tab may have brought what a file lacked, such as its loss tables, so the list is read again.
onActivated(() => {
  if (isBatch.value) screen.queue = [...screen.queue];
});

/** The week's files lead on to the NAV that they are for. */
function finish(sources: readonly ImportSource[]): void {
  const done = new Set(sources.map(toRaw));
  screen.queue = screen.queue.filter((each) => !done.has(toRaw(each)));
  if (screen.queue.length > 0) return;
  const date = book.info?.due;
  if (hasImportedTogether && date) navigation.go('strike', { date });
  hasImportedTogether = false;
}

function postpone(answered: ImportOptions): void {
  const [first, ...others] = readings.value ?? [];
  answers.set(toRaw(first.source), answered);
  readings.value = [...others, first];
}

function finishBatch(sources: readonly ImportSource[]): void {
  hasImportedTogether = true;
  finish(sources);
}
</script>

<template>
  <div class="import-tab stack" :class="{ fill: source && !isBatch }">
    <p v-if="!readings" class="muted" role="status">Reading the files…</p>
    <template v-else-if="kinds.data">
      <ImportBatch
        v-if="isBatch"
        :readings
        :kinds="kinds.data"
        @open="opened = $event"
        @imported="finishBatch"
        @cancel="screen.queue = []"
      />
      <ImportPreview
        v-else-if="source"
        :key="keyOf(source)"
        :source
        :answered="answers.get(toRaw(source))"
        :kinds="kinds.data"
        :waiting="screen.queue.length - 1"
        :has-list="opened !== undefined"
        @later="postpone"
        @back="opened = undefined"
        @done="finish([source])"
      />
      <ImportStart v-else :kinds="kinds.data" />
    </template>
  </div>
</template>

<style scoped>
.import-tab.fill {
  /* As tall as all it holds, or the footer would stop short, with rows showing beneath it. */
  flex: 1 0 auto;
}
</style>

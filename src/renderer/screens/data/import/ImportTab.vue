<script setup lang="ts">
import { computed, toRaw } from 'vue';
import { remembered } from '@domain/basics/collections';
import { useQuery } from '../../../shell';
import { type ImportSource, useDataScreen } from '../data-screen';
import ImportPreview from './ImportPreview.vue';
import ImportStart from './ImportStart.vue';

const screen = useDataScreen();
const kinds = useQuery('rows.kinds', () => ({}));
const source = computed(() => screen.queue.at(0));

/** Each source gets a preview of its own, so that no answer carries over to the next. */
const keys = new WeakMap<ImportSource, symbol>();
const keyOf = (each: ImportSource): symbol => remembered(keys, toRaw(each), () => Symbol());
</script>

<template>
  <div class="import-tab stack" :class="{ fill: source }">
    <template v-if="kinds.data">
      <ImportPreview
        v-if="source"
        :key="keyOf(source)"
        :source
        :kinds="kinds.data"
        :waiting="screen.queue.length - 1"
        @done="screen.queue.shift()"
        @later="screen.queue.push(...screen.queue.splice(0, 1))"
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

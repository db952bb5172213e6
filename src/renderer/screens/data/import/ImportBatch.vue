<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCount } from '@domain/basics/format';
import { AppButton } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { call, type CallResult, useToasts } from '@renderer/shell';
import type { ImportSource } from '../data-screen';
import type { BatchEntry } from './batch';
import BatchFile from './BatchFile.vue';

const { readings } = defineProps<{ readings: BatchEntry[]; kinds: CallResult<'rows.kinds'> }>();
const emit = defineEmits<{
  open: [source: ImportSource];
  imported: [sources: ImportSource[]];
  cancel: [];
}>();

const isBusy = ref(false);
const ready = computed(() => readings.filter(({ obstacle }) => !obstacle));

/** Each is a change of its own. One that an earlier file makes read differently is refused, and waits. */
async function importReady(): Promise<void> {
  isBusy.value = true;
  const imported: ImportSource[] = [];
  const changes: number[] = [];
  let rows = 0;
  for (const { source, name, preview } of ready.value) {
    const done = await useToasts().during(`Importing ${name}`, (options) =>
      call('import.apply', { ...source, fingerprint: preview?.fingerprint }, options),
    );
    if (!done) break;
    imported.push(source);
    rows += done.result.written;
    if (done.result.change !== null) changes.push(done.result.change);
  }
  isBusy.value = false;
  const message = `Imported ${formatCount(rows, 'row')} from ${formatCount(changes.length, 'file')}`;
  if (imported.length > 0) announceChange(message, ...changes);
  emit('imported', imported);
}
</script>

<template>
  <div class="row">
    <h2 class="grow">{{ formatCount(readings.length, 'file') }}</h2>
    <AppButton :disabled="isBusy" @click="emit('cancel')">Cancel</AppButton>
    <AppButton variant="primary" :busy="isBusy" @click="importReady">
      Import {{ formatCount(ready.length, 'file') }}
    </AppButton>
  </div>
  <div class="stack files" role="list" aria-label="Files">
    <BatchFile
      v-for="(reading, index) in readings"
      :key="index"
      :reading
      :kinds
      @open="emit('open', reading.source)"
    />
  </div>
</template>

<style scoped>
.files {
  gap: 8px;
}
</style>

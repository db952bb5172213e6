<script setup lang="ts">
import { CalendarPlus } from '@lucide/vue';
import { AppButton, ErrorList } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useQuery } from '@renderer/shell';

const missing = useQuery('calendars.missing', () => ({}));
const add = useAction('calendars.add');

async function submit(): Promise<void> {
  const done = await add.run({});
  if (done) announceChange('Added the standard calendars', done.result.change);
}
</script>

<template>
  <div v-if="missing.data" class="row">
    <p class="grow muted">
      This book lacks some days of the US government bond and TARGET calendars.
    </p>
    <AppButton small :icon="CalendarPlus" :busy="add.busy" @click="submit">
      Add the standard calendars
    </AppButton>
  </div>
  <ErrorList :errors="add.errors" title="The calendars were not added" />
</template>

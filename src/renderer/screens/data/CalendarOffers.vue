<script setup lang="ts">
import { CalendarPlus } from '@lucide/vue';
import { formatDay } from '@domain/basics/format';
import { AppButton, AppNotice, ErrorList } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useQuery } from '@renderer/shell';

const offers = useQuery('calendars.offers', () => ({}));
const add = useAction('calendars.add');
const correct = useAction('calendars.correct');

async function addCalendars(): Promise<void> {
  const done = await add.run({});
  if (done) announceChange('Added the standard calendars', done.result.change);
}

async function correctCalendar(): Promise<void> {
  const done = await correct.run({});
  if (done) announceChange('Corrected the calendar', done.result.change);
}
</script>

<template>
  <AppNotice v-if="offers.data?.wrong.length" tone="warning" title="Open on Good Friday">
    This book has the US bond market closed on {{ offers.data.wrong.map(formatDay).join(', ') }},
    when it is open.
    <template #actions>
      <AppButton small :busy="correct.busy" @click="correctCalendar"
        >Correct the calendar</AppButton
      >
    </template>
  </AppNotice>
  <ErrorList :errors="correct.errors" title="The calendar was not corrected" />
  <div v-if="offers.data?.lacking.length" class="row">
    <p class="grow muted">This book lacks days of {{ offers.data.lacking.join(', ') }}.</p>
    <AppButton small :icon="CalendarPlus" :busy="add.busy" @click="addCalendars">
      Add the standard calendars
    </AppButton>
  </div>
  <ErrorList :errors="add.errors" title="The calendars were not added" />
</template>

<script setup lang="ts">
import { Archive, Plus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { isDay } from '@domain/basics/day';
import type { RowText } from '@main/import/cells/write-cell';
import {
  AppButton,
  AppTabs,
  DayField,
  EmptyState,
  ErrorList,
  QueryView,
  ScreenPage,
} from '@renderer/kit';
import { RowDialog, RowTable } from '@renderer/rows';
import { useNavigation, useQuery, useValuationDay } from '@renderer/shell';
import EventList from './EventList.vue';
import OpenPocketDialog from './OpenPocketDialog.vue';
import PendingActions from './PendingActions.vue';
import PocketView from './PocketView.vue';
import type { Proposal } from './pockets';
import ReleasedPockets from './ReleasedPockets.vue';
import TrustTable from './TrustTable.vue';

const { tab } = defineProps<{ tab?: string }>();

const valuation = useValuationDay();
const navigation = useNavigation();
const pockets = useQuery('pockets.on', () => ({ date: valuation.day }));
const shownTab = ref(tab ?? 'events');
const isAddingEvent = ref(false);
const chosenPocket = ref<string>();
const proposal = shallowRef<Proposal>();

const tabs = computed(() => {
  const { events, open, mainPool, released } = pockets.data ?? {};
  return [
    { value: 'events', label: 'Events', count: events?.length },
    { value: 'open', label: 'Open pockets', count: open?.length },
    { value: 'main', label: 'Collateral in the main pool', count: mainPool?.length },
    { value: 'released', label: 'Released', count: released?.length },
    { value: 'buffers', label: 'Buffer table' },
  ];
});
const pocket = computed(() => {
  const open = pockets.data?.open ?? [];
  return open.find(({ name }) => name === chosenPocket.value) ?? open.at(-1);
});

/** An event that is dated after the valuation day would not be in the list. */
function showEvent({ date = '' }: RowText = {}): void {
  if (isDay(date) && date > valuation.day) valuation.day = date;
}

function showPocket(name: string, day: string): void {
  valuation.day = day;
  chosenPocket.value = name;
  shownTab.value = 'open';
}
</script>

<template>
  <ScreenPage title="Events and pockets">
    <template #actions>
      <DayField v-model="valuation.day" label="Valuation day" hide-label stepper />
      <AppButton :icon="Plus" @click="isAddingEvent = true">Add an event</AppButton>
      <AppButton
        :icon="Archive"
        :disabled="!pockets.data"
        @click="proposal = pockets.data && { date: pockets.data.nextDate, name: '', positions: [] }"
      >
        Open a side pocket…
      </AppButton>
    </template>

    <QueryView :query="pockets" label="Valuing the fund">
      <template #default="{ data }">
        <ErrorList :errors="data.errors" />
        <PendingActions :pending="data.pending" />
        <AppTabs v-model="shownTab" label="Events and pockets" :tabs />
        <template v-if="shownTab === 'open'">
          <PocketView v-if="pocket" :pocket :overview="data" @choose="chosenPocket = $event" />
          <EmptyState
            v-else
            :icon="Archive"
            title="No side pocket is open on this day"
            text="A side pocket sets apart positions whose loss is still uncertain. Those who join later have no part in it, and those who leave keep theirs."
          />
        </template>
        <EventList
          v-else-if="shownTab === 'events'"
          :overview="data"
          @propose="proposal = $event"
        />
        <template v-else-if="shownTab === 'main'">
          <p class="muted">
            Contracts that have expired and are not yet closed, or whose losses trap collateral, in
            {{ data.currency }}. Trapping limits liquidity and changes no value.
          </p>
          <TrustTable :positions="data.mainPool" :currency="data.currency" :date="data.entryDate" />
        </template>
        <ReleasedPockets
          v-else-if="shownTab === 'released'"
          :pockets="data.released"
          :currency="data.currency"
          @open="showPocket($event.name, $event.lastHeld)"
        />
        <template v-else>
          <p class="muted">
            After expiry a cedant may keep collateral against each event's loss times the factor for
            its age. The same factor gives each position's range. The step with no months is for any
            later time. Steps that name a contract replace the book's own table for that contract.
          </p>
          <div class="buffers"><RowTable kind="buffers" /></div>
        </template>
      </template>
      <template #actions>
        <AppButton small @click="navigation.go('data', { tab: 'rows' })">Go to Data</AppButton>
      </template>
    </QueryView>
    <RowDialog
      v-if="isAddingEvent"
      kind="events"
      @saved="showEvent"
      @close="isAddingEvent = false"
    />
    <OpenPocketDialog
      v-if="proposal"
      :proposal
      @opened="showPocket"
      @close="proposal = undefined"
    />
  </ScreenPage>
</template>

<style scoped>
.buffers {
  max-width: 620px;
}
</style>

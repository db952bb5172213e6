<script setup lang="ts">
import { Plus, Users } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import StatementButton from '@renderer/exports/StatementButton.vue';
import { AppButton, AppTabs, EmptyState, QueryView, ScreenPage } from '@renderer/kit';
import { RowDialog, RowTable } from '@renderer/rows';
import { useNavigation, useQuery } from '@renderer/shell';
import StruckNavField from '../strike/StruckNavField.vue';
import DealsTable from './DealsTable.vue';
import HedgesTable from './HedgesTable.vue';
import PendingOrders from './PendingOrders.vue';
import RegisterTables from './RegisterTables.vue';

const props = defineProps<{ tab?: string }>();

const navigation = useNavigation();
const tab = ref(props.tab ?? 'investors');
const upTo = ref<Day>();
const adding = ref<'classes' | 'dealing' | 'dealing-days' | 'distributions'>();
const register = useQuery('investors.register', () => ({ upTo: upTo.value }));
const orders = useQuery('investors.orders', () => ({}));
const deals = useQuery('investors.deals', () =>
  tab.value === 'deals' ? { upTo: upTo.value } : null,
);

const classes = computed(() => register.data?.classes ?? []);
const pending = computed(() => [...(orders.data?.carried ?? []), ...(orders.data?.pending ?? [])]);
const isHedged = computed(() =>
  register.data?.priced.some(({ hedge, currency }) => hedge && currency),
);
const tabs = computed(() => [
  { value: 'investors', label: 'Register', count: register.data?.investors.length },
  { value: 'series', label: 'Series', count: register.data?.series.length },
  { value: 'holdings', label: 'Holdings' },
  { value: 'orders', label: 'Pending orders', count: pending.value.length },
  { value: 'deals', label: 'Dealt' },
  ...(register.data?.hasGates ? [{ value: 'dealing-days', label: 'Gates and swings' }] : []),
  ...(register.data?.hasDistributions ? [{ value: 'distributions', label: 'Distributions' }] : []),
  { value: 'classes', label: 'Classes' },
  ...(isHedged.value ? [{ value: 'hedges', label: 'Hedges' }] : []),
  { value: 'details', label: 'Names and addresses' },
]);

const newOrder = computed(() => ({
  date: orders.data?.nextDate ?? '',
  class: classes.value.length === 1 ? classes.value[0] : '',
}));
const preset = computed(() => {
  if (adding.value === 'classes') return undefined;
  return adding.value === 'dealing-days' ? { date: newOrder.value.date } : newOrder.value;
});

function showSaved(): void {
  if (adding.value === 'dealing-days' || adding.value === 'distributions') tab.value = adding.value;
  else if (adding.value === 'dealing' && register.data?.date) tab.value = 'orders';
}
</script>

<template>
  <ScreenPage title="Investors">
    <template #actions>
      <template v-if="register.data?.date">
        <StruckNavField
          :model-value="upTo ?? register.data.date"
          prefix="After the NAV of"
          @update:model-value="upTo = $event"
        />
        <StatementButton :date="register.data.date" />
      </template>
      <AppButton
        v-if="classes.length > 0"
        variant="primary"
        :icon="Plus"
        @click="adding = 'dealing'"
      >
        Enter an order
      </AppButton>
    </template>

    <QueryView v-slot="{ data }" :query="register">
      <AppTabs v-model="tab" label="Investors" :tabs />
      <PendingOrders v-if="tab === 'orders'" :orders="pending">
        <template #toolbar>
          <AppButton @click="adding = 'dealing-days'">Set a gate or swing</AppButton>
        </template>
      </PendingOrders>
      <QueryView v-else-if="tab === 'deals'" :query="deals">
        <DealsTable
          :deals="deals.data ?? []"
          @open="navigation.go('investor', { id: $event.investor })"
        />
      </QueryView>
      <RowTable v-else-if="tab === 'classes'" kind="classes" fill>
        <template v-if="classes.length > 0" #toolbar>
          <AppButton @click="adding = 'distributions'">Declare a distribution</AppButton>
        </template>
      </RowTable>
      <RowTable
        v-else-if="tab === 'dealing-days' || tab === 'distributions'"
        :key="tab"
        :kind="tab"
        fill
      />
      <HedgesTable v-else-if="tab === 'hedges'" :classes="data.priced" />
      <RowTable v-else-if="tab === 'details'" kind="investors" fill />
      <RegisterTables v-else-if="data.date" :register="data" :by="tab" />
      <EmptyState
        v-else-if="classes.length === 0"
        :icon="Users"
        title="Start with a share class"
        text="A class sets the fees and the price of the first shares."
      >
        <AppButton variant="primary" @click="adding = 'classes'">Add a share class</AppButton>
        <AppButton @click="navigation.go('data', { tab: 'import' })">Import a file</AppButton>
      </EmptyState>
      <EmptyState
        v-else-if="pending.length === 0"
        :icon="Users"
        title="Nobody has subscribed yet"
        text="Date the first subscription on or before the fund's first contract, trade or cash entry."
      >
        <AppButton @click="adding = 'dealing'">Enter the first subscription</AppButton>
      </EmptyState>
      <EmptyState
        v-else
        :icon="Users"
        title="The first orders wait for their NAV"
        text="Shares are issued, and appear here, when the dealing date is struck."
      >
        <AppButton @click="tab = 'orders'">See the orders</AppButton>
        <AppButton @click="navigation.go('strike')">Go to the strike</AppButton>
      </EmptyState>
    </QueryView>
    <RowDialog
      v-if="adding"
      :kind="adding"
      :preset
      @saved="showSaved"
      @close="adding = undefined"
    />
  </ScreenPage>
</template>

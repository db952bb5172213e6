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
import PendingOrders from './PendingOrders.vue';
import RegisterTables from './RegisterTables.vue';

const props = defineProps<{ tab?: string }>();

const navigation = useNavigation();
const tab = ref(props.tab ?? 'investors');
const upTo = ref<Day>();
const adding = ref<'classes' | 'dealing'>();
const register = useQuery('investors.register', () => ({ upTo: upTo.value }));
const orders = useQuery('investors.orders', () => ({}));
const deals = useQuery('investors.deals', () =>
  tab.value === 'deals' ? { upTo: upTo.value } : null,
);

const classes = computed(() => register.data?.classes ?? []);
const pending = computed(() => orders.data?.pending ?? []);
const tabs = computed(() => [
  { value: 'investors', label: 'Register', count: register.data?.investors.length },
  { value: 'series', label: 'Series', count: register.data?.series.length },
  { value: 'holdings', label: 'Holdings' },
  { value: 'orders', label: 'Pending orders', count: pending.value.length },
  { value: 'deals', label: 'Dealt' },
  { value: 'classes', label: 'Classes' },
  { value: 'details', label: 'Names and addresses' },
]);

const newOrder = computed(() => ({
  date: orders.data?.nextDate ?? '',
  class: classes.value.length === 1 ? classes.value[0] : '',
}));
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
      <PendingOrders v-if="tab === 'orders'" :orders="pending" />
      <QueryView v-else-if="tab === 'deals'" :query="deals">
        <DealsTable
          :deals="deals.data ?? []"
          @open="navigation.go('investor', { id: $event.investor })"
        />
      </QueryView>
      <RowTable v-else-if="tab === 'classes'" kind="classes" fill />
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
      :preset="adding === 'dealing' ? newOrder : undefined"
      @saved="tab = adding === 'dealing' && register.data?.date ? 'orders' : tab"
      @close="adding = undefined"
    />
  </ScreenPage>
</template>

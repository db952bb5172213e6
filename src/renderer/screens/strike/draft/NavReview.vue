<script setup lang="ts">
import { computed } from 'vue';
import { isCurrency } from '@domain/basics/money';
import { AppButton, AppTabs, QueryView } from '@renderer/kit';
import { AddRateButton } from '@renderer/rows';
import { type Query, useNavigation } from '@renderer/shell';
import ApprovalNotice from '../signing/ApprovalNotice.vue';
import type { Review } from '../strike-screen';
import BridgeTab from './BridgeTab.vue';
import CashTab from './CashTab.vue';
import ChecksTab from './ChecksTab.vue';
import DealingTab from './DealingTab.vue';
import MovesSummary from './MovesSummary.vue';
import NavFigures from './NavFigures.vue';
import PositionsTab from './PositionsTab.vue';
import SeriesTab from './SeriesTab.vue';
import SignOff from './SignOff.vue';

const { review } = defineProps<{ review: Query<Review> }>();

const navigation = useNavigation();
const tab = defineModel<string>('tab', { required: true });
/** A missing rate is the one error whose place is a currency. */
const withoutRate = computed(
  () => review.errors.find(({ place = '' }) => isCurrency(place))?.place,
);

const tabs = computed(() => {
  const { strike, nav, positionCount } = review.data ?? {};
  return [
    {
      value: 'checks',
      label: strike ? 'Sign-off' : 'Moves and checks',
      count: nav?.checks.length || undefined,
    },
    { value: 'bridge', label: 'Bridge' },
    { value: 'positions', label: 'Positions', count: positionCount },
    { value: 'series', label: 'Series', count: nav?.series.length },
    { value: 'cash', label: 'Cash' },
    { value: 'dealing', label: 'Dealing', count: nav?.deals.length },
  ];
});
</script>

<template>
  <QueryView :query="review" label="Valuing the fund">
    <template #default="{ data }">
      <NavFigures :review="data" />
      <ApprovalNotice v-if="!data.strike" :date="data.nav.date" only />
      <AppTabs v-model="tab" label="Parts of the NAV" :tabs />
      <div v-if="tab === 'checks'" class="week">
        <div class="stack">
          <SignOff v-if="data.strike" :date="data.nav.date" :strike="data.strike" />
          <ChecksTab :review="data" @show-tab="tab = $event" />
        </div>
        <MovesSummary :review="data" />
      </div>
      <BridgeTab
        v-else-if="tab === 'bridge'"
        :key="`${data.bridge.from} ${data.bridge.to}`"
        :review="data"
      />
      <PositionsTab v-else-if="tab === 'positions'" :review="data" />
      <CashTab v-else-if="tab === 'cash'" :review="data" />
      <SeriesTab v-else-if="tab === 'series'" :nav="data.nav" />
      <DealingTab v-else :review="data" />
    </template>
    <template #actions>
      <AddRateButton v-if="withoutRate" :currency="withoutRate" />
      <AppButton small @click="navigation.go('data', { tab: 'import' })">Import a file</AppButton>
    </template>
  </QueryView>
</template>

<style scoped>
.week {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(270px, 1fr);
  gap: var(--gap);
  align-items: start;
}
</style>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCount, formatDay, formatFirstFew, formatMoney } from '@domain/basics/format';
import type { EventSummary } from '@domain/pockets/events';
import { AppButton, AppNotice } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useQuery } from '@renderer/shell';
import KeepDialog from '../pockets/KeepDialog.vue';
import type { Overview } from '../pockets/pockets';
import SilentDialog from './SilentDialog.vue';

const { event, overview } = defineProps<{
  event: EventSummary;
  overview: Overview;
  hasModel: boolean;
}>();

const dialog = ref<'silent' | 'keep' | 'kept' | 'price'>();
const actions = useQuery('rows.list', () =>
  event.kept ? { kind: 'pockets' as const, subject: event.event } : null,
);

const unreported = computed(() => event.silent.filter(({ reports }) => reports));
const unpriced = computed(() => event.silent.filter(({ reports }) => !reports));
const drafted = computed(() =>
  overview.open.find(({ name }) => event.pockets.includes(name) && overview.drafted.includes(name)),
);
const decision = computed(() => actions.data?.rows.find(({ cells }) => cells.action === 'keep'));
const namesOf = (positions: { id: string }[]): string =>
  formatFirstFew(positions.map(({ id }) => id));
</script>

<template>
  <AppNotice v-if="unreported.length > 0" tone="warning">
    <strong
      >{{ formatCount(unreported.length, 'position has', 'positions have') }} not reported:</strong
    >
    {{ namesOf(unreported) }}.
    <template v-if="hasModel"
      >To reserve for them, drop a vendor’s list of similar events here.</template
    >
    <template #actions>
      <AppButton small @click="dialog = 'silent'">Clear or estimate…</AppButton>
    </template>
  </AppNotice>
  <AppNotice v-if="unpriced.length > 0" tone="warning">
    <strong
      >{{ formatCount(unpriced.length, 'bond has', 'bonds have') }} had no price since:</strong
    >
    {{ namesOf(unpriced) }}. Load the brokers' bids, or set a price by hand.
    <template #actions>
      <AppButton small @click="dialog = 'price'">Set a price…</AppButton>
    </template>
  </AppNotice>
  <AppNotice v-if="event.isPocketDue || drafted">
    <template v-if="drafted"
      >Its side pocket opens when the NAV of {{ formatDay(drafted.opening.date) }} is
      struck.</template
    >
    <template v-else>
      Its range in the main pool is {{ formatMoney(event.openRange, overview.currency) }}, so a side
      pocket opens before investors next deal.
    </template>
    <template #actions>
      <AppButton small @click="dialog = 'keep'">Keep dealing without it…</AppButton>
    </template>
  </AppNotice>
  <AppNotice v-if="event.kept">
    <strong>Kept in the main pool from {{ formatDay(event.kept.date) }}:</strong>
    {{ event.kept.reason }}
    <template #actions>
      <AppButton small @click="dialog = 'kept'">Correct or remove…</AppButton>
    </template>
  </AppNotice>

  <SilentDialog
    v-if="dialog === 'silent'"
    :event="event.event"
    :silent="unreported"
    @close="dialog = undefined"
  />
  <KeepDialog
    v-if="dialog === 'keep'"
    :event="event.event"
    :date="drafted?.opening.date ?? overview.entryDate"
    @close="dialog = undefined"
  />
  <RowDialog
    v-if="dialog === 'kept' && decision"
    kind="pockets"
    :row="decision"
    @close="dialog = undefined"
  />
  <RowDialog
    v-if="dialog === 'price'"
    kind="manual-prices"
    :preset="{ date: overview.entryDate, bond: unpriced.at(0)?.id ?? '' }"
    @close="dialog = undefined"
  />
</template>

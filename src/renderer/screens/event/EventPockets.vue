<script setup lang="ts">
import { Archive } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { EventSummary } from '@domain/pockets/events';
import type { OpenPocket } from '@domain/pockets/overview';
import { EmptyState } from '@renderer/kit';
import { useValuationDay } from '@renderer/shell';
import type { Overview } from '../pockets/pockets';
import PocketView from '../pockets/PocketView.vue';
import ReleasedPockets from '../pockets/ReleasedPockets.vue';

const { event, open, overview } = defineProps<{
  event: EventSummary;
  open: OpenPocket[];
  overview: Overview;
}>();

const valuation = useValuationDay();
const chosen = ref<string>();
const pocket = computed(() => open.find(({ name }) => name === chosen.value) ?? open.at(0));
const released = computed(() =>
  overview.released.filter(({ name }) => event.pockets.includes(name)),
);
</script>

<template>
  <PocketView
    v-if="pocket"
    :pocket
    :overview="{ ...overview, open }"
    within-event
    @choose="chosen = $event"
  />
  <ReleasedPockets
    v-else-if="released.length > 0"
    :pockets="released"
    :currency="overview.currency"
    @open="valuation.day = $event.lastHeld"
  />
  <EmptyState
    v-else
    :icon="Archive"
    title="It has no side pocket on this day"
    text="One opens by itself before investors deal, if its range in the main pool is material."
  />
</template>

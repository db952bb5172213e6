<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatDay } from '@domain/basics/format';
import { QueryView, SelectField } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import type { Review } from '../strike-screen';
import BridgeView from './BridgeView.vue';

const { review } = defineProps<{ review: Review }>();

const from = ref(review.bridge.from);
const history = useQuery('nav.history', () => ({}));
const longer = useQuery('nav.bridge', () =>
  from.value && from.value !== review.bridge.from
    ? { from: from.value, to: review.nav.date }
    : null,
);

const starts = computed(() =>
  (history.data ?? [])
    .filter(({ date, superseded }) => !superseded && date < review.nav.date)
    .map(({ date }) => ({ value: date, label: `From the NAV of ${formatDay(date)}` }))
    .sort((a, b) => b.value.localeCompare(a.value)),
);
</script>

<template>
  <QueryView v-if="!longer.data" :query="longer" />
  <BridgeView :bridge="longer.data ?? review.bridge" :currency="review.nav.currency">
    <SelectField
      v-if="starts.length > 1 && review.status !== 'superseded'"
      v-model="from"
      label="Bridge from"
      hide-label
      :options="starts"
    />
  </BridgeView>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import { QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import type { Review } from '../strike-screen';
import StruckNavField from '../StruckNavField.vue';
import BridgeView from './BridgeView.vue';

const { review } = defineProps<{ review: Review }>();

const from = ref(review.bridge.from ?? undefined);
const longer = useQuery('nav.bridge', () =>
  from.value && from.value !== review.bridge.from
    ? { from: from.value, to: review.nav.date }
    : null,
);
</script>

<template>
  <QueryView v-if="!longer.data" :query="longer" />
  <BridgeView :bridge="longer.data ?? review.bridge" :currency="review.nav.currency">
    <StruckNavField
      v-if="from && !review.nav.takeOn && (review.status === 'struck' || review.status === 'draft')"
      v-model="from"
      prefix="From the NAV of"
      :before="review.nav.date"
    />
  </BridgeView>
</template>

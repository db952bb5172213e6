<script setup lang="ts">
import { computed, ref } from 'vue';
import { AppButton, AppTabs, QueryView } from '@renderer/kit';
import { useNavigation, useQuery } from '@renderer/shell';
import type { Review } from '../strike-screen';
import StruckNavField from '../StruckNavField.vue';
import BridgeView from './BridgeView.vue';

const SPANS = [
  { value: 'nav', label: 'From a NAV' },
  { value: 'month', label: 'Month' },
  { value: 'year', label: 'Year' },
] as const;

const { review } = defineProps<{ review: Review }>();

const navigation = useNavigation();
const span = ref<(typeof SPANS)[number]['value']>('nav');
const from = ref(review.bridge.from ?? undefined);
const canLookBack = computed(
  () => from.value && !review.nav.takeOn && ['struck', 'draft'].includes(review.status),
);

const fromNav = useQuery('nav.bridge', () =>
  span.value === 'nav' && from.value && from.value !== review.bridge.from
    ? { from: from.value, to: review.nav.date }
    : null,
);
const toDate = useQuery('nav.bridgeToDate', () =>
  span.value === 'nav' ? null : { span: span.value, to: review.nav.date },
);
const longer = computed(() => (span.value === 'nav' ? fromNav : toDate));

function showReturn(): void {
  const since = span.value === 'nav' ? from.value : span.value;
  navigation.go('returns', { date: review.nav.date, since });
}
</script>

<template>
  <QueryView v-if="!longer.data" :query="longer" />
  <BridgeView :bridge="longer.data ?? review.bridge" :currency="review.nav.currency">
    <div v-if="canLookBack" class="stack">
      <AppTabs v-model="span" label="Period of the bridge" :tabs="SPANS" segmented />
      <StruckNavField
        v-if="span === 'nav'"
        v-model="from"
        prefix="From the NAV of"
        :before="review.nav.date"
      />
    </div>
    <template v-if="canLookBack" #actions>
      <AppButton small @click="showReturn">What made the return</AppButton>
    </template>
  </BridgeView>
</template>

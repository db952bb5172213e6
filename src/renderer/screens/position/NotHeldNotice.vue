<script setup lang="ts">
import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { AppButton, AppNotice } from '@renderer/kit';
import { useValuationDay } from '@renderer/shell';

const { day, charted } = defineProps<{
  day: Day;
  /** From the first day held to the last. */
  charted: readonly { date: Day }[];
  isBond: boolean;
}>();
const emit = defineEmits<{ trade: [] }>();

const valuation = useValuationDay();
const nearest = computed(() => {
  const last = charted.at(-1)?.date;
  return last && day > last ? last : charted.at(0)?.date;
});
</script>

<template>
  <AppNotice tone="neutral" :title="`The fund does not hold this on ${formatDay(day)}`">
    <p v-if="isBond && !nearest">A bond is held from its first trade.</p>
    <template #actions>
      <AppButton v-if="nearest" small @click="valuation.day = nearest">
        Go to {{ formatDay(nearest) }}
      </AppButton>
      <AppButton v-else-if="isBond" small @click="emit('trade')">Record a trade</AppButton>
    </template>
  </AppNotice>
</template>

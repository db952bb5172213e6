<script setup lang="ts">
import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Recording } from '@domain/holdings/display';
import { AppButton, AppNotice } from '@renderer/kit';
import { useValuationDay } from '@renderer/shell';

const { day, charted } = defineProps<{
  day: Day;
  /** From the first day held to the last. */
  charted: readonly Day[];
  opening: Recording['opening'];
}>();
const emit = defineEmits<{ open: [] }>();

const valuation = useValuationDay();
const nearest = computed(() => {
  const last = charted.at(-1);
  return last && day > last ? last : charted.at(0);
});
</script>

<template>
  <AppNotice tone="neutral" :title="`The fund does not hold this on ${formatDay(day)}`">
    <p v-if="opening && !nearest">{{ opening.note }}</p>
    <template #actions>
      <AppButton v-if="nearest" small @click="valuation.day = nearest">
        Go to {{ formatDay(nearest) }}
      </AppButton>
      <AppButton v-else-if="opening" small @click="emit('open')">{{ opening.label }}</AppButton>
    </template>
  </AppNotice>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import { formatDay, formatMoney } from '@domain/basics/format';
import { AppButton, AppNotice } from '@renderer/kit';
import type { CallResult } from '@renderer/shell';

const { position } = defineProps<{ position: CallResult<'positions.get'> }>();
const emit = defineEmits<{ showNow: [] }>();

const valueNow = computed(() => position.struck?.valueNow ?? null);
const differs = computed(() => valueNow.value !== (position.mark?.value ?? null));
const now = computed(() => {
  if (!differs.value) return 'The book as it stands now gives the same value.';
  if (valueNow.value === null) return 'The book as it stands now gives it no value on that day.';
  return `The book as it stands now gives ${formatMoney(valueNow.value, position.currency)} for that day.`;
});
</script>

<template>
  <AppNotice
    :tone="differs ? 'warning' : 'neutral'"
    :title="`As struck in the NAV of ${formatDay(position.date)}`"
  >
    {{ now }}
    <template #actions>
      <AppButton small @click="emit('showNow')">Show it as it stands now</AppButton>
    </template>
  </AppNotice>
</template>

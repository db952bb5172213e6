<script setup lang="ts">
import { computed } from 'vue';
import { type Day, earlierOf } from '@domain/basics/day';
import { formatCount, formatDay } from '@domain/basics/format';
import type { BackDatedChange } from '@main/valuation/back-dated';
import { AppButton, AppNotice } from '@renderer/kit';

const { changes } = defineProps<{ changes: BackDatedChange[] }>();
const emit = defineEmits<{ review: [from: Day] }>();

const from = computed(() => changes.map((change) => change.from).reduce(earlierOf));
</script>

<template>
  <AppNotice v-if="changes.length > 0" tone="warning">
    {{ formatCount(changes.length, 'change reaches', 'changes reach') }} back to NAVs that were
    already struck, from {{ formatDay(from) }}. They stand unless you restate them.
    <template #actions>
      <AppButton small @click="emit('review', from)">See what would move…</AppButton>
    </template>
  </AppNotice>
</template>

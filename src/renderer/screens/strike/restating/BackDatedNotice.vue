<script setup lang="ts">
import { computed } from 'vue';
import { earlierOf } from '@domain/basics/day';
import { formatCount, formatDay } from '@domain/basics/format';
import type { BackDatedChange } from '@main/valuation/back-dated';
import { AppButton, AppNotice } from '@renderer/kit';
import { useStrikeScreen } from '../strike-screen';

const { changes } = defineProps<{ changes: BackDatedChange[] }>();

const screen = useStrikeScreen();
const from = computed(() => changes.map((change) => change.from).reduce(earlierOf));
</script>

<template>
  <AppNotice v-if="changes.length > 0" tone="warning">
    {{ formatCount(changes.length, 'change reaches', 'changes reach') }} back to the NAV of
    {{ formatDay(from) }}. Struck NAVs stand unless you restate them, and the next takes it in.
    <template #actions>
      <AppButton small @click="screen.restate()">See what would move…</AppButton>
    </template>
  </AppNotice>
</template>

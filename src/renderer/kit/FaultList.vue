<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '@domain/basics/format';
import type { Fault } from '@domain/basics/refusal';
import AppNotice from './AppNotice.vue';

const MOST_LISTED = 500;
const MOST_WITHOUT_SCROLLING = 2;

const { faults } = defineProps<{ faults: readonly Fault[]; title?: string }>();

const listed = computed(() =>
  faults.slice(0, MOST_LISTED).map(({ place, field, cause, remedy }) => ({
    where: [place, field].filter(Boolean).join(', '),
    message: `${cause} ${remedy}`,
  })),
);
</script>

<template>
  <AppNotice v-if="faults.length > 0" tone="negative" :title="title">
    <ul class="plain-list" :tabindex="faults.length > MOST_WITHOUT_SCROLLING ? 0 : undefined">
      <li v-for="({ where, message }, index) in listed" :key="index">
        <strong v-if="where">{{ where }}: </strong>{{ message }}
      </li>
      <li v-if="faults.length > MOST_LISTED">
        And {{ formatCount(faults.length - MOST_LISTED, 'more fault') }}.
      </li>
    </ul>
    <template v-if="$slots.actions" #actions><slot name="actions" /></template>
  </AppNotice>
</template>

<style scoped>
ul {
  display: grid;
  gap: 4px;
  max-height: 220px;
  overflow-y: auto;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import AppNotice from './AppNotice.vue';

const MOST_LISTED = 500;
const MOST_WITHOUT_SCROLLING = 2;

const { errors } = defineProps<{ errors: readonly Message[]; title?: string }>();

const listed = computed(() =>
  errors.slice(0, MOST_LISTED).map(({ place, field, cause, remedy }) => ({
    where: [place, field].filter(Boolean).join(', '),
    message: `${cause} ${remedy}`,
  })),
);
</script>

<template>
  <AppNotice v-if="errors.length > 0" tone="negative" :title="title">
    <ul class="plain-list" :tabindex="errors.length > MOST_WITHOUT_SCROLLING ? 0 : undefined">
      <li v-for="({ where, message }, index) in listed" :key="index">
        <strong v-if="where">{{ where }}: </strong>{{ message }}
      </li>
      <li v-if="errors.length > MOST_LISTED">
        And {{ formatCount(errors.length - MOST_LISTED, 'more error') }}.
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

<script setup lang="ts" generic="Result">
import { ref, watch } from 'vue';
import type { Query } from '../shell/use-query';
import AppButton from './AppButton.vue';
import EmptyState from './EmptyState.vue';
import ErrorList from './ErrorList.vue';
import ProgressBar from './ProgressBar.vue';

/** An answer that comes sooner than this needs no progress bar. */
const PATIENCE_MS = 400;

const { query } = defineProps<{ query: Query<Result>; label?: string }>();
defineSlots<{ default(props: { data: Result }): unknown; actions?(): unknown }>();

const isSlow = ref(false);
watch(
  () => query.loading,
  (loading, _, onCleanup) => {
    isSlow.value = false;
    if (!loading) return;
    const timer = setTimeout(() => (isSlow.value = true), PATIENCE_MS);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);
</script>

<template>
  <ProgressBar v-if="isSlow" :label="label" :progress="query.progress" @cancel="query.cancel" />
  <slot v-if="query.data !== undefined" :data="query.data" />
  <ErrorList v-else-if="query.errors.length > 0" :errors="query.errors">
    <template v-if="$slots.actions" #actions><slot name="actions" /></template>
  </ErrorList>
  <EmptyState v-else-if="query.cancelled" title="Cancelled">
    <AppButton @click="query.reload()">Run again</AppButton>
  </EmptyState>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatNumber } from '@domain/basics/format';
import { AppButton, AppNotice } from '@renderer/kit';
import type { CheckGroup, ListedCheck, Remedy } from './checks';

const MOST_UNFOLDED = 3;
const TONES = { error: 'negative', warning: 'warning', notice: 'neutral' } as const;

const { group, onRemedy } = defineProps<{
  group: CheckGroup;
  /** Without it, the checks are only read. */
  onRemedy?: (remedy: Remedy, check: ListedCheck) => void;
}>();
const emit = defineEmits<{ open: [position: string] }>();

const isOpen = ref(false);
const isAccepted = computed(() => group.checks.every(({ accepted }) => accepted));
const count = computed(() => formatNumber(group.checks.length, 0));
const folds = computed(() => group.checks.length > MOST_UNFOLDED);
const shown = computed(() => (folds.value && !isOpen.value ? [] : group.checks));
/** Said once where every check has the same. */
const advice = computed(() => {
  const [{ remedy }] = group.checks;
  return group.checks.every((check) => check.remedy === remedy) ? remedy : undefined;
});
const remedy = computed(() => onRemedy && group.remedy);
const isForEach = computed(
  () => ['add', 'show-event'].includes(remedy.value?.does ?? '') && group.checks.length > 1,
);
</script>

<template>
  <AppNotice
    :tone="isAccepted ? 'neutral' : TONES[group.severity]"
    role="group"
    :aria-label="group.title"
    :title="group.checks.length > 1 ? `${group.title} (${count})` : group.title"
  >
    <p v-for="(check, index) in shown" :key="index">
      <button
        v-if="check.position"
        type="button"
        class="link"
        @click="emit('open', check.position)"
      >
        {{ check.place }}:
      </button>
      <template v-else-if="check.place">{{ check.place }}:</template>
      {{ check.cause }} {{ advice ? '' : check.remedy }}
      <button
        v-if="remedy && isForEach"
        type="button"
        class="link"
        @click="onRemedy?.(remedy, check)"
      >
        {{ remedy.label }}
      </button>
    </p>
    <p v-if="advice" class="muted">{{ advice }}</p>
    <slot />
    <template #actions>
      <AppButton v-if="folds" small :aria-expanded="isOpen" @click="isOpen = !isOpen">
        {{ isOpen ? 'Hide them' : `Show all ${count}` }}
      </AppButton>
      <AppButton v-if="remedy && !isForEach" small @click="onRemedy?.(remedy, group.checks[0])">
        {{ remedy.label }}
      </AppButton>
    </template>
  </AppNotice>
</template>

<style scoped>
.notice {
  align-items: flex-start;
}
</style>

<script setup lang="ts">
import { Circle, CircleCheck } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import { AppBadge, AppButton, AppCard, AppNotice, ErrorList } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useNavigation, useQuery } from '@renderer/shell';
import { type TakeOnPart, PARTS, type TakeOnProgress } from './parts';

/** The kinds whose rows are as of the opening date. */
const OF_THE_DAY: RowKind[] = ['register', 'balances', 'their-values'];

const { progress } = defineProps<{ progress: TakeOnProgress }>();
const emit = defineEmits<{ choose: [kind?: RowKind]; compare: [] }>();

const navigation = useNavigation();
const adding = ref<RowKind>();
const missing = useQuery('takeOn.missing', () => ({ date: progress.date }));
const lacking = computed(() => PARTS.filter((part) => part.isNeeded && countOf(part) === 0));
const isWhole = computed(() => lacking.value.length === 0 && missing.data?.length === 0);

function countOf({ key }: TakeOnPart): number {
  return progress.counts[key];
}
</script>

<template>
  <ErrorList title="Still missing" :errors="missing.data ?? []" />
  <AppNotice v-if="isWhole && !progress.isStruck" tone="positive">
    The book has enough to value the opening date. Add whatever else the fund has, and then compare.
    <template #actions>
      <AppButton variant="primary" @click="emit('compare')">Compare with theirs</AppButton>
    </template>
  </AppNotice>

  <AppCard
    title="What was handed over"
    subtitle="Drop their files anywhere on this window, as they are. Nothing up to the opening date moves cash."
    flush
  >
    <template #actions>
      <AppButton :variant="isWhole ? 'plain' : 'primary'" @click="emit('choose')">
        Choose files…
      </AppButton>
    </template>
    <ol class="plain-list">
      <li v-for="part in PARTS" :key="part.key" :aria-label="part.title">
        <CircleCheck
          v-if="countOf(part) > 0"
          class="positive"
          :size="18"
          role="img"
          aria-label="Done"
        />
        <Circle v-else class="muted" :size="18" aria-hidden="true" />
        <strong>{{ part.title }}</strong>
        <p class="muted">{{ part.text }}</p>
        <span class="count">
          <AppButton
            v-if="countOf(part) > 0"
            small
            variant="quiet"
            @click="navigation.go('data', { kind: part.kind })"
          >
            {{ formatCount(countOf(part), ...part.unit) }}
          </AppButton>
          <AppBadge v-else-if="part.isNeeded" tone="warning">Needed</AppBadge>
          <span v-else class="muted small">Optional</span>
        </span>
        <AppButton small @click="emit('choose', part.isMixed ? undefined : part.kind)">
          Import…
        </AppButton>
        <AppButton small @click="adding = part.kind">Type in…</AppButton>
      </li>
    </ol>
  </AppCard>
  <RowDialog
    v-if="adding"
    :kind="adding"
    :preset="OF_THE_DAY.includes(adding) ? { date: progress.date } : undefined"
    @close="adding = undefined"
  />
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 18px 120px minmax(0, 1fr) 104px auto auto;
  gap: 10px;
  align-items: center;
  padding: 7px 16px;
}

li + li {
  border-top: 1px solid var(--border);
}

.count {
  justify-self: end;
}
</style>

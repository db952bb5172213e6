<script setup lang="ts">
import { Circle, CircleCheck } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { RowKind } from '@domain/facts/types';
import { AppButton, AppCard } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { type CallResult, useNavigation } from '@renderer/shell';

interface Task {
  title: string;
  text: string;
  isDone: boolean;
  isWaiting?: boolean;
  actions: Record<string, () => void>;
}

const { counts } = defineProps<{ counts: CallResult<'overview.struck'>['counts'] }>();

const navigation = useNavigation();
const adding = ref<RowKind>();
const add = (kind: RowKind) => (): void => void (adding.value = kind);

const tasks = computed((): Task[] => [
  {
    title: 'Add a share class',
    text: 'Its fees, and the price of its first shares.',
    isDone: counts.classes > 0,
    actions: { 'Add a class': add('classes') },
  },
  {
    title: 'Enter the first subscriptions',
    text: 'Date them before the first contract or trade. The valuation calendar starts on that day.',
    isDone: counts.orders > 0,
    isWaiting: counts.classes === 0,
    actions: { 'Add a subscription': add('dealing') },
  },
  {
    title: 'Bring in the contracts and cat bonds',
    text: 'Drop a spreadsheet on this window, or type them in. A bond needs its purchase too, as a trade.',
    isDone: counts.positions > 0,
    actions: {
      'Add a contract': add('contracts'),
      'Add a bond': add('bonds'),
      'Import a file': () => navigation.go('data'),
    },
  },
  {
    title: 'Strike the first NAV',
    text: 'Review the draft and its checks, sign it, and export the valuation pack.',
    isDone: false,
    isWaiting: counts.orders === 0,
    actions: { 'Review the draft': () => navigation.go('strike') },
  },
]);
const next = computed(() => tasks.value.find(({ isDone }) => !isDone));
</script>

<template>
  <AppCard title="Four steps to the first NAV" flush>
    <ol>
      <li v-for="task in tasks" :key="task.title">
        <CircleCheck v-if="task.isDone" class="positive" :size="18" role="img" aria-label="Done" />
        <Circle v-else class="muted" :size="18" aria-hidden="true" />
        <div class="grow">
          <strong>{{ task.title }}</strong>
          <p class="muted">{{ task.text }}</p>
        </div>
        <div class="row">
          <AppButton
            v-for="(run, label, index) in task.actions"
            :key="label"
            :variant="
              task === next && index === Object.keys(task.actions).length - 1 ? 'primary' : 'plain'
            "
            :disabled="task.isWaiting"
            @click="run"
          >
            {{ label }}
          </AppButton>
        </div>
      </li>
    </ol>
    <RowDialog
      v-if="adding"
      :kind="adding"
      :preset="adding === 'dealing' ? { type: 'subscription' } : undefined"
      @close="adding = undefined"
    />
  </AppCard>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
}

li {
  display: flex;
  gap: 12px;
  align-items: center;
  padding: 12px 16px;
}

li + li {
  border-top: 1px solid var(--border);
}
</style>

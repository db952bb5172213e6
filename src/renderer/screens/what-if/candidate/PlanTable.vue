<script setup lang="ts">
import { computed } from 'vue';
import { formatRate } from '@domain/basics/format';
import { shifted } from '@domain/basics/written-number';
import type { Plan, PlanLine } from '@domain/what-if/plan';
import { AppButton, DataTable, type GridColumn } from '../../../kit';
import ShareBox from './ShareBox.vue';
import type { PlanInHand } from './use-plan';

const MOST_ROWS = 11;

function offerText({ min, max }: PlanLine): string {
  return Number(min) > 0 ? `${shifted(min, 2)}–${formatRate(max)}` : formatRate(max);
}

/** The field's short forms leave room for every figure. */
const ON_SCREEN: Record<string, Partial<GridColumn<PlanLine>>> = {
  id: { width: 176, text: ({ id, cedant }) => [id, cedant].filter(Boolean).join(' · ') },
  max: {
    width: 84,
    label: 'Offer',
    hint: 'The least and the most that the fund may take.',
    text: offerText,
  },
  share: { width: 100 },
  rateOnLine: { label: 'ROL' },
  expectedLoss: { label: 'EL' },
  expectedGain: { label: 'Gain' },
  limit: { isMinor: true },
};

const { plan, inHand } = defineProps<{ plan: Plan; inHand: PlanInHand }>();
const emit = defineEmits<{ open: [name: string] }>();

const columns = computed(() =>
  plan.columns
    .filter(({ only, key }) => !only && !['cedant', 'side'].includes(key))
    .map((column): GridColumn<PlanLine> => ({ ...column, ...ON_SCREEN[column.key] })),
);
const names = computed(() => plan.lines.map(({ id }) => id));
const isTicked = (id: string): boolean => !inHand.ticked.leftOut.includes(id);
const allTicked = computed(() => names.value.every(isTicked));
</script>

<template>
  <DataTable
    label="Candidates"
    :rows="plan.lines"
    :columns
    :max-rows="MOST_ROWS"
    :bare="plan.lines.length === 1"
    @open="emit('open', $event.id)"
  >
    <template #toolbar>
      <AppButton small @click="inHand.tick(names, !allTicked)">
        {{ allTicked ? 'Untick all' : 'Tick all' }}
      </AppButton>
      <slot />
    </template>
    <template #cell-id="{ row }">
      <span class="deal">
        <input
          type="checkbox"
          :aria-label="`Include ${row.id}`"
          :checked="isTicked(row.id)"
          @change="inHand.tick([row.id], !isTicked(row.id))"
        />
        <span class="truncate">
          {{ row.id }}
          <span class="muted small">{{ row.side === 'Hedge' ? 'Hedge' : row.cedant }}</span>
        </span>
      </span>
    </template>
    <template #cell-share="{ row, text }">
      <template v-if="row.isFixed">{{ text }}</template>
      <ShareBox
        v-else
        :share="row.share"
        :label="`Share of ${row.id}`"
        @size="inHand.size(row.id, $event)"
      />
    </template>
  </DataTable>
</template>

<style scoped>
.deal {
  display: flex;
  gap: 8px;
  align-items: center;
}

.deal input {
  flex: none;
  margin: 0;
}
</style>

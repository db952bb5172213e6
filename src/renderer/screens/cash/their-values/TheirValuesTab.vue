<script setup lang="ts">
import { FileUp, Scale } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatAmount, formatDay, formatNumber } from '@domain/basics/format';
import type { Gap } from '@domain/reconciling/their-values';
import { AppButton, AppCard, EmptyState, QueryView, SelectField, StatTile } from '@renderer/kit';
import { useBook, useQuery } from '@renderer/shell';
import ReceivesFiles from '../ReceivesFiles.vue';
import BreaksTable from './BreaksTable.vue';

const book = useBook();
const dates = useQuery('reconcile.theirDates', () => ({}));
const date = ref<Day>('');
const values = useQuery('reconcile.values', () => (date.value ? { date: date.value } : null));

const options = computed(() =>
  (dates.data ?? []).toReversed().map((day) => ({ value: day, label: formatDay(day) })),
);

// A valuation that has just come in is the one to look at.
watch(
  () => dates.data ?? [],
  (now, before) => {
    const added = now.findLast((day) => !before.includes(day));
    date.value = added ?? (now.includes(date.value) ? date.value : (now.at(-1) ?? ''));
  },
);

function noteOn({ isBreak, basisPoints }: Gap): string {
  if (!isBreak) return 'Agreed';
  return basisPoints === null ? '' : `${formatNumber(basisPoints, 1)} bp of net assets`;
}
</script>

<template>
  <ReceivesFiles v-slot="{ choose }" kind="their-values">
    <AppCard v-if="dates.data?.length === 0">
      <EmptyState
        :icon="Scale"
        title="Drop another administrator's valuation here"
        text="It needs each position and its value. With quantities, prices and accrued interest, each break is split by its cause."
      >
        <AppButton variant="primary" @click="choose">Choose a valuation…</AppButton>
      </EmptyState>
    </AppCard>
    <template v-else-if="date">
      <div class="row">
        <SelectField v-model="date" label="Their valuation of" hide-label :options />
        <span class="muted grow">
          Ours less theirs.
          {{ values.data?.status === 'draft' ? 'This day is not struck, so ours is a draft.' : '' }}
        </span>
        <AppButton :icon="FileUp" @click="choose">Add a valuation…</AppButton>
      </div>
      <QueryView v-slot="{ data }" :query="values" label="Valuing the book">
        <template v-if="data">
          <div class="columns">
            <StatTile
              v-for="total in data.totals"
              :key="total.name"
              :label="total.name"
              :unit="book.currency"
              :value="formatAmount(total.difference, book.currency)"
              :note="noteOn(total)"
              :tone="total.isBreak ? 'warning' : 'positive'"
            />
          </div>
          <p v-if="data.causes.length > 0" class="muted">
            By cause:
            <template v-for="({ label, amount }, index) in data.causes" :key="label">
              {{ index > 0 ? ' · ' : '' }}{{ label }}
              <strong>{{ formatAmount(amount, book.currency) }}</strong>
            </template>
          </p>
          <BreaksTable :view="data" :date />
        </template>
      </QueryView>
    </template>
  </ReceivesFiles>
</template>

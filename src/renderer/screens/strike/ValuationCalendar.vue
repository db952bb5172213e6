<script setup lang="ts">
import { CircleCheck, CircleDashed, Clock } from '@lucide/vue';
import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay, formatNumber } from '@domain/basics/format';
import type { DateReason, ValuationDate } from '@domain/nav/calendar';
import { AppButton } from '@renderer/kit';
import type { CallResult } from '@renderer/shell';
import { useStrikeScreen } from './strike-screen';

const MOST_DUE_SHOWN = 3;
const REASONS: Record<DateReason, string> = {
  'take-on': 'opening date',
  dealing: 'dealing',
  distribution: 'distribution',
  pocket: 'side pocket',
  terms: 'last day of its fee terms',
  'year-end': 'year end',
  'month-end': 'month end',
  weekly: 'weekly',
};
const STATES = {
  struck: { icon: CircleCheck, colour: 'positive' },
  due: { icon: Clock, colour: 'warning' },
  next: { icon: CircleDashed, colour: 'muted' },
};

const { calendar } = defineProps<{ calendar: CallResult<'nav.calendar'>; shown?: Day }>();
const emit = defineEmits<{ strikeDue: [] }>();
const screen = useStrikeScreen();

const why = ({ reasons }: ValuationDate): string =>
  reasons.map((reason) => REASONS[reason]).join(', ');

const hidden = computed(() => Math.max(calendar.due.length - MOST_DUE_SHOWN, 0));
const stops = computed(() => {
  const { lastStruck, due, upcoming } = calendar;
  const next = upcoming && due.length < MOST_DUE_SHOWN ? [upcoming] : [];
  return [
    ...(lastStruck ? [{ ...STATES.struck, date: lastStruck, note: 'Last struck' }] : []),
    ...due
      .slice(0, MOST_DUE_SHOWN)
      .map((each) => ({ ...STATES.due, date: each.date, note: `Due: ${why(each)}` })),
    ...next.map((each) => ({ ...STATES.next, date: each.date, note: `Next: ${why(each)}` })),
  ];
});
</script>

<template>
  <nav class="row" aria-label="Valuation calendar">
    <button
      v-for="stop in stops"
      :key="stop.date"
      type="button"
      class="stop"
      :aria-current="stop.date === shown ? 'date' : undefined"
      @click="screen.show(stop.date)"
    >
      <component :is="stop.icon" :class="stop.colour" :size="16" aria-hidden="true" />
      <span>
        <strong>{{ formatDay(stop.date) }}</strong>
        <span class="muted small">{{ stop.note }}</span>
      </span>
    </button>
    <span class="grow muted">
      <span v-if="hidden > 0" class="more">and {{ formatNumber(hidden, 0) }} more</span>
      <template v-else-if="calendar.due.length === 0">Nothing is due.</template>
    </span>
    <AppButton v-if="calendar.due.length > 1" @click="emit('strikeDue')">
      Strike all {{ formatNumber(calendar.due.length, 0) }} due…
    </AppButton>
  </nav>
</template>

<style scoped>
.stop {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 4px 12px 4px 10px;
  line-height: 1.3;
  color: var(--text);
  text-align: left;
  cursor: pointer;
  background: var(--surface);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.stop:hover {
  background: var(--surface-hover);
}

.stop[aria-current] {
  background: var(--accent-soft);
  border-color: var(--accent);
}

/* The button beside it has the count too, and a narrow window has no room for both. */
@media (width < 1100px) {
  .more {
    display: none;
  }
}

strong {
  display: block;
}
</style>

<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import type { Concern } from '@domain/overview/attention';
import { AppButton } from '@renderer/kit';
import { type ScreenName, useNavigation, useValuationDay } from '@renderer/shell';

const MOST_NAMED = 6;

const LOOKS = {
  error: { icon: CircleAlert, tone: 'negative' },
  warning: { icon: TriangleAlert, tone: 'warning' },
  note: { icon: Info, tone: 'muted' },
};

const { day } = defineProps<{ concerns: Concern[]; day: Day; cashAgreed?: string }>();

const navigation = useNavigation();
const valuation = useValuationDay();

function showOnDay(screen: ScreenName, params?: { id: string }): void {
  valuation.day = day;
  navigation.go(screen, params);
}

const ACTIONS: Record<Concern['topic'], { label: string; run(): void }> = {
  unvalued: { label: 'Marks', run: () => showOnDay('marks') },
  check: { label: 'Review', run: () => navigation.go('strike', { date: day }) },
  due: { label: 'Strike', run: () => navigation.go('strike') },
  'back-dated': { label: 'Review', run: () => navigation.go('strike') },
  hit: { label: 'Review', run: () => navigation.go('pockets', { tab: 'events' }) },
  owed: { label: 'Settle', run: () => navigation.go('cash', { opens: 'outstanding' }) },
  releasable: { label: 'Review', run: () => navigation.go('pockets', { tab: 'main' }) },
};
</script>

<template>
  <p v-if="concerns.length === 0" class="none muted">Nothing is due, and no check fails.</p>
  <ul v-else>
    <li v-for="{ topic, severity, title, detail, positions } in concerns" :key="title + detail">
      <component
        :is="LOOKS[severity].icon"
        :class="LOOKS[severity].tone"
        :size="16"
        role="img"
        :aria-label="severity"
      />
      <div class="grow">
        <strong>{{ title }}</strong>
        <p class="small muted">{{ detail }}</p>
        <p v-if="positions.length > 0" class="positions small">
          <button
            v-for="id in positions.slice(0, MOST_NAMED)"
            :key="id"
            type="button"
            class="link"
            @click="showOnDay('position', { id })"
          >
            {{ id }}
          </button>
          <span v-if="positions.length > MOST_NAMED" class="muted">
            and {{ positions.length - MOST_NAMED }} more
          </span>
        </p>
      </div>
      <AppButton small @click="ACTIONS[topic].run">{{ ACTIONS[topic].label }}</AppButton>
    </li>
  </ul>
  <p v-if="cashAgreed" class="none muted small">
    <span class="grow">{{ cashAgreed }}</span>
    <AppButton small @click="navigation.go('cash', { opens: 'bank' })">Agree it</AppButton>
  </p>
</template>

<style scoped>
ul {
  max-height: 340px;
  margin: 0;
  padding: 0;
  overflow-y: auto;
}

li,
.none {
  display: flex;
  gap: 10px;
  align-items: start;
  padding: 8px 16px;
  overflow-wrap: anywhere;
}

li + li {
  border-top: 1px solid var(--border);
}

svg {
  margin-top: 2px;
}

strong {
  font-weight: 500;
}

.positions {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
}
</style>

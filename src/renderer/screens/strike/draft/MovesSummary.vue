<script setup lang="ts">
import { computed } from 'vue';
import { formatAmount, formatDay } from '@domain/basics/format';
import { AppCard, signed, toneOf } from '@renderer/kit';
import { type Review, useStrikeScreen } from '../strike-screen';

const MOST_MOVERS = 5;

const { review } = defineProps<{ review: Review }>();

const screen = useStrikeScreen();
const change = (amount: string): string => signed(formatAmount(amount, review.nav.currency));
const causes = computed(() => review.bridge.lines.filter(({ amount }) => Number(amount) !== 0));
const movers = computed(() => review.movers.slice(0, MOST_MOVERS));
const since = computed(() => {
  const { from, isFromTakeOn } = review.bridge;
  if (isFromTakeOn) return 'the handover';
  return from ? formatDay(from) : 'the start';
});
</script>

<template>
  <AppCard :title="`What moved since ${since}`" :subtitle="`In ${review.nav.currency}`">
    <p v-if="causes.length === 0" class="muted">Nothing has moved.</p>
    <table v-else class="plain-table" aria-label="What moved">
      <tbody>
        <tr v-for="{ cause, label, amount } in causes" :key="cause">
          <td>{{ label }}</td>
          <td class="number" :class="toneOf(amount)">{{ change(amount) }}</td>
        </tr>
      </tbody>
    </table>
    <table v-if="movers.length > 0" class="plain-table">
      <thead>
        <tr>
          <th scope="col" colspan="2">Largest moves, excluding currency</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ position, name, amount } in movers" :key="position">
          <td>
            <button type="button" class="link" @click="screen.openPosition(position)">
              {{ name }}
            </button>
          </td>
          <td class="number" :class="toneOf(amount)">{{ change(amount) }}</td>
        </tr>
      </tbody>
    </table>
  </AppCard>
</template>

<style scoped>
.link {
  text-align: left;
}
</style>

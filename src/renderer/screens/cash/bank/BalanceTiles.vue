<script setup lang="ts">
import { computed } from 'vue';
import { formatAmount, formatDay } from '@domain/basics/format';
import type { BalanceAgreed } from '@main/reconciling/bank';
import { StatTile, type Tone } from '@renderer/kit';

const { balance } = defineProps<{ balance: BalanceAgreed }>();

const amount = (figure: string): string => formatAmount(figure, balance.currency);

const accounts = computed(() =>
  balance.accounts
    .filter(({ account }) => account)
    .map(({ account, date, balance: held }) => {
      const on = date === balance.date ? '' : ` on ${formatDay(date)}`;
      return balance.accounts.length > 1
        ? `${account}: ${amount(held)}${on}`
        : `Account ${account}`;
    })
    .join('; '),
);

const verdict = computed((): { note: string; tone: Tone } => {
  if (Number(balance.difference) === 0) return { note: 'Agreed', tone: 'positive' };
  if (Number(balance.unexplained) === 0) {
    return { note: 'What is left over, or booked on another day, explains it', tone: 'warning' };
  }
  return { note: `No line explains ${amount(balance.unexplained)} of it`, tone: 'negative' };
});
</script>

<template>
  <div class="columns">
    <StatTile
      :label="`At the bank on ${formatDay(balance.date)}`"
      :unit="balance.currency"
      :value="amount(balance.bank)"
      :note="accounts"
    />
    <StatTile
      label="In the book on that day"
      :unit="balance.currency"
      :value="amount(balance.book)"
    />
    <StatTile
      label="Bank less book"
      :unit="balance.currency"
      :value="amount(balance.difference)"
      v-bind="verdict"
    />
  </div>
</template>

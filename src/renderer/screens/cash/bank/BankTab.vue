<script setup lang="ts">
import { FileUp, Landmark } from '@lucide/vue';
import { computed, ref } from 'vue';
import { unique } from '@domain/basics/collections';
import { formatDay } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { RowText } from '@main/import/cells/write-cell';
import { AppButton, AppCard, AppTabs, EmptyState, QueryView } from '@renderer/kit';
import { useQuery, useValuationDay } from '@renderer/shell';
import ReceivesFiles from '../ReceivesFiles.vue';
import BalanceTiles from './BalanceTiles.vue';
import LeftOver from './LeftOver.vue';
import MatchesTable from './MatchesTable.vue';

defineProps<{ hasAccruals: boolean }>();
const emit = defineEmits<{ add: [kind: RowKind, preset?: RowText] }>();

const valuation = useValuationDay();
const bank = useQuery('reconcile.bank', () => ({ date: valuation.day }));
const chosen = ref('');
const list = ref<'left' | 'matched'>('left');

function inCurrency(code: string) {
  const {
    balances = [],
    matches = [],
    unmatchedLines = [],
    unmatchedMovements = [],
  } = bank.data ?? {};
  const isIn = ({ currency }: { currency: string }): boolean => currency === code;
  const [lines, movements] = [unmatchedLines.filter(isIn), unmatchedMovements.filter(isIn)];
  return {
    balance: balances.find(isIn),
    matches: matches.filter((match) => [...match.lines, ...match.movements].some(isIn)),
    lines,
    movements,
    left: lines.length + movements.length,
  };
}

const currencies = computed(() => {
  const {
    balances = [],
    matches = [],
    unmatchedLines = [],
    unmatchedMovements = [],
  } = bank.data ?? {};
  const all = [
    ...balances,
    ...unmatchedLines,
    ...matches.flatMap(({ lines }) => lines),
    ...unmatchedMovements,
  ];
  return unique(all.map((each) => each.currency));
});
const currency = computed({
  get: () => (currencies.value.includes(chosen.value) ? chosen.value : currencies.value[0]),
  set: (code) => (chosen.value = code),
});
const shown = computed(() => inCurrency(currency.value));
const currencyTabs = computed(() =>
  currencies.value.map((code) => ({ value: code, label: code, count: inCurrency(code).left })),
);
const lists = computed(() => [
  { value: 'left', label: 'Left over', count: shown.value.left } as const,
  { value: 'matched', label: 'Matched', count: shown.value.matches.length } as const,
]);

/** A statement gives a balance only up to its last line, and its last days may have none. */
const unchanged = computed((): RowText | undefined => {
  const { balance, left } = shown.value;
  if (!balance || balance.date >= valuation.day || left > 0) return undefined;
  const [{ account = '' }, ...others] = balance.accounts;
  return {
    date: valuation.day,
    currency: balance.currency,
    balance: balance.bank,
    account: others.length > 0 ? '' : account,
  };
});
</script>

<template>
  <ReceivesFiles v-slot="{ choose }" kind="bank-lines">
    <QueryView v-slot="{ data }" :query="bank" label="Reading the ledger">
      <AppCard v-if="currencies.length === 0">
        <EmptyState
          :icon="Landmark"
          title="Drop a bank statement here"
          :text="
            data.from
              ? 'The statements in the book begin after this day.'
              : 'As the bank exports it. Its lines are matched to the movements of the book, and what is left can be booked in a click.'
          "
        >
          <AppButton variant="primary" @click="choose">Choose a statement…</AppButton>
          <AppButton @click="emit('add', 'bank-balances')">Record a balance</AppButton>
        </EmptyState>
      </AppCard>
      <template v-else>
        <div class="row">
          <AppTabs
            v-if="currencies.length > 1"
            v-model="currency"
            label="Currency"
            :tabs="currencyTabs"
            segmented
          />
          <AppTabs v-if="data.from" v-model="list" label="Lines" :tabs="lists" segmented />
          <span class="grow" />
          <AppButton v-if="unchanged" @click="emit('add', 'bank-balances', unchanged)">
            Unchanged on {{ formatDay(valuation.day) }}…
          </AppButton>
          <AppButton @click="emit('add', 'bank-balances', { currency })"
            >Record a balance</AppButton
          >
          <AppButton :icon="FileUp" @click="choose">Add a statement…</AppButton>
        </div>
        <BalanceTiles v-if="shown.balance" :balance="shown.balance" />
        <p v-else class="muted">
          The bank has given no {{ currency }} balance, so only lines can be agreed.
        </p>
        <MatchesTable v-if="list === 'matched'" :matches="shown.matches" :currency />
        <LeftOver
          v-else-if="data.from"
          :key="currency"
          :lines="shown.lines"
          :movements="shown.movements"
          :owing="data.owing"
          :currency
          :has-accruals
          @enter="(kind, preset) => emit('add', kind, preset)"
        />
      </template>
    </QueryView>
  </ReceivesFiles>
</template>

<script setup lang="ts">
import { ListChecks, Plus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { RowText } from '@main/import/cells/write-cell';
import { AppButton, AppTabs, DayField, ErrorList, QueryView, ScreenPage } from '@renderer/kit';
import { RowDialog, RowTable } from '@renderer/rows';
import { useQuery, useValuationDay } from '@renderer/shell';
import BankTab from './bank/BankTab.vue';
import MovementsTab from './MovementsTab.vue';
import OutstandingTab from './OutstandingTab.vue';
import TheirValuesTab from './their-values/TheirValuesTab.vue';
import TrustsTab from './trusts/TrustsTab.vue';
import TrialBalanceTab from './TrialBalanceTab.vue';

/** Each has a tab once the book has any. */
const ROW_TABS: RowKind[] = ['cash', 'accruals', 'journals', 'exchanges', 'restatement-payments'];

type View = 'movements' | 'outstanding' | 'trial-balance' | 'bank' | 'trusts' | 'theirs';

const { opens } = defineProps<{ opens?: 'outstanding' | 'bank' | 'trusts' | 'theirs' }>();

const valuation = useValuationDay();
const from = ref<Day>('');
const span = computed(() => ({ from: from.value || undefined, date: valuation.day }));
const cash = useQuery('ledger.cash', () => span.value);
const kinds = useQuery('rows.kinds', () => ({}));
const trusts = useQuery('trusts.use', () => ({}));
const tab = ref<View | RowKind>(opens ?? 'movements');
const isReconciling = ref(opens !== undefined && opens !== 'outstanding');
const adding = shallowRef<{ kind: RowKind; preset: RowText }>();

const has = (...wanted: RowKind[]): boolean =>
  kinds.data?.some(({ kind, count }) => wanted.includes(kind) && count > 0) ?? false;
const showsBank = computed(() => isReconciling.value || has('bank-lines', 'bank-balances'));
const showsTheirs = computed(() => isReconciling.value || has('their-values'));
const showsTrusts = computed(
  () => trusts.data?.isKept || (isReconciling.value && has('contracts')),
);

const tabs = computed(() => [
  { value: 'movements', label: 'Movements' } as const,
  { value: 'outstanding', label: 'Owed and owing', count: cash.data?.outstanding.length } as const,
  { value: 'trial-balance', label: 'Trial balance' } as const,
  ...(showsBank.value ? [{ value: 'bank', label: 'Bank' } as const] : []),
  ...(showsTrusts.value ? [{ value: 'trusts', label: 'Trusts' } as const] : []),
  ...(showsTheirs.value ? [{ value: 'theirs', label: 'Their valuation' } as const] : []),
  ...(kinds.data ?? [])
    .filter(({ kind, count }) => ROW_TABS.includes(kind) && count > 0)
    .map(({ kind, label }) => ({ value: kind, label })),
]);

function reconcile(): void {
  isReconciling.value = true;
  tab.value = has('bank-lines', 'bank-balances') ? 'theirs' : 'bank';
}

function add(kind: RowKind, preset: RowText = {}): void {
  adding.value = { kind, preset: { date: valuation.day, ...preset } };
}
</script>

<template>
  <ScreenPage title="Cash" subtitle="Movements, and what is owed.">
    <template #actions>
      <DayField v-model="valuation.day" label="Up to" hide-label stepper />
      <AppButton
        v-if="!isReconciling && !(showsBank && showsTheirs && showsTrusts)"
        :icon="ListChecks"
        @click="reconcile"
        >Reconcile</AppButton
      >
      <AppButton :icon="Plus" label="Add an accrual" @click="add('accruals')">Accrual</AppButton>
      <AppButton :icon="Plus" label="Add a journal" @click="add('journals')">Journal</AppButton>
      <AppButton :icon="Plus" label="Add a currency deal" @click="add('exchanges')">
        Currency deal
      </AppButton>
      <AppButton variant="primary" :icon="Plus" label="Add a cash entry" @click="add('cash')">
        Cash entry
      </AppButton>
    </template>

    <AppTabs v-model="tab" label="Parts of the ledger" :tabs />
    <QueryView
      v-if="tab === 'movements' || tab === 'outstanding'"
      v-slot="{ data }"
      :query="cash"
      label="Reading the ledger"
    >
      <ErrorList
        :errors="data.errors"
        :title="`This stops at ${formatDay(data.date)}, as later days cannot be valued`"
      />
      <MovementsTab v-if="tab === 'movements'" v-model:from="from" :view="data" />
      <OutstandingTab v-else :rows="data.outstanding" @add="add" />
    </QueryView>
    <TrialBalanceTab v-else-if="tab === 'trial-balance'" v-model:from="from" :span />
    <BankTab v-else-if="tab === 'bank'" :has-accruals="has('accruals')" @add="add" />
    <TrustsTab v-else-if="tab === 'trusts'" @add="add" />
    <TheirValuesTab v-else-if="tab === 'theirs'" />
    <RowTable v-else :key="tab" :kind="tab" fill />

    <RowDialog v-if="adding" v-bind="adding" @close="adding = undefined" />
  </ScreenPage>
</template>

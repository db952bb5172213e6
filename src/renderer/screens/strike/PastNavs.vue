<script setup lang="ts">
import { History, ShieldCheck, Undo2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount, formatMoment } from '@domain/basics/format';
import { DAY } from '@domain/basics/table';
import {
  AppButton,
  AppNotice,
  CheckField,
  type GridColumn,
  DataTable,
  ErrorList,
  ProgressBar,
  QueryView,
} from '@renderer/kit';
import { type CallResult, useAction, useBook, useQuery } from '@renderer/shell';
import { priceColumns } from './columns';
import WithdrawDialog from './signing/WithdrawDialog.vue';
import { useStrikeScreen } from './strike-screen';

type PastNav = CallResult<'nav.history'>[number];

const FINGERPRINT_SHOWN = 8;

const book = useBook();
const screen = useStrikeScreen();
const history = useQuery('nav.history', () => ({}));
const verify = useAction('book.verify');
const verified = ref<CallResult<'book.verify'> & { revision?: string }>();
const showsSuperseded = ref(true);
const isWithdrawing = ref(false);
const latest = computed(() => {
  const standing = (history.data ?? []).filter(({ superseded }) => !superseded);
  return standing
    .map(({ date }) => date)
    .sort()
    .at(-1);
});

const rows = computed(() =>
  (history.data ?? []).filter(({ superseded }) => showsSuperseded.value || !superseded).reverse(),
);
const columns = computed((): GridColumn<PastNav>[] => [
  { key: 'date', label: 'NAV', format: DAY },
  {
    key: 'version',
    label: 'Version',
    value: ({ strike, status }) => `${strike.version}${status === 'struck' ? '' : `, ${status}`}`,
  },
  ...priceColumns<PastNav>(rows.value, book.currency),
  { key: 'by', label: 'Struck by', value: ({ strike }) => strike.by },
  {
    key: 'at',
    label: 'Struck on',
    format: DAY,
    value: ({ strike }) => strike.at,
    text: ({ strike }) => formatMoment(strike.at),
  },
  {
    key: 'fingerprint',
    label: 'Fingerprint',
    value: ({ strike }) => strike.fingerprint,
    text: ({ strike }) => strike.fingerprint.slice(0, FINGERPRINT_SHOWN),
  },
]);

async function verifyBook(): Promise<void> {
  verified.value = undefined;
  const done = await verify.run({});
  verified.value = done ? { ...done.result, revision: book.info?.revision } : undefined;
}
</script>

<template>
  <ProgressBar v-if="verify.busy" :progress="verify.progress" @cancel="verify.cancel" />
  <ErrorList title="The book does not verify" :errors="verified?.errors ?? verify.errors" />
  <AppNotice
    v-if="verified?.errors.length === 0 && verified.revision === book.info?.revision"
    tone="positive"
    title="The book is sound"
  >
    None of its {{ formatCount(verified.facts, 'entry', 'entries') }} has been altered, and
    {{ formatCount(verified.strikes, 'struck NAV') }} came out the same when worked out again.
    <template v-if="verified.signatures?.signed">
      Both signatures hold on {{ formatCount(verified.signatures.signed, 'signed NAV') }}.
    </template>
  </AppNotice>
  <AppNotice v-for="note in verified?.signatures?.notes" :key="note" tone="warning">{{
    note
  }}</AppNotice>
  <AppNotice v-for="note in verified?.restores" :key="note" tone="warning">{{ note }}</AppNotice>
  <QueryView v-slot="{ data }" :query="history">
    <DataTable
      label="Past NAVs"
      :rows
      :columns
      fill
      :sort="{ key: 'date', descending: true }"
      :row-tone="(row) => (row.superseded ? 'neutral' : undefined)"
      empty="No NAV has been struck yet."
      @open="screen.show($event.date, $event.superseded ? $event.strike.version : undefined)"
    >
      <template #toolbar>
        <CheckField
          v-if="data.some(({ superseded }) => superseded)"
          v-model="showsSuperseded"
          label="Superseded versions"
        />
        <AppButton :icon="ShieldCheck" :busy="verify.busy" @click="verifyBook">
          Verify the book
        </AppButton>
        <AppButton :icon="Undo2" :disabled="!latest" @click="isWithdrawing = true">
          Withdraw the latest…
        </AppButton>
        <AppButton :icon="History" :disabled="!latest" @click="screen.restate()">
          Restate…
        </AppButton>
      </template>
    </DataTable>
  </QueryView>
  <WithdrawDialog v-if="isWithdrawing && latest" :date="latest" @close="isWithdrawing = false" />
</template>

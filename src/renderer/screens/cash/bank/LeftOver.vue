<script setup lang="ts">
import { CircleCheck } from '@lucide/vue';
import { computed, reactive, shallowRef } from 'vue';
import { unique } from '@domain/basics/collections';
import { daysBetween } from '@domain/basics/day';
import { big, sumOf } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import { DAY, money } from '@domain/basics/table';
import type { RowKind } from '@domain/facts/types';
import type { BankItem, BookItem } from '@domain/reconciling/bank-matching';
import type { RowText } from '@main/import/cells/write-cell';
import type { BookingType } from '@main/reconciling/matches';
import type { Owing } from '@main/reconciling/part-payments';
import {
  AppButton,
  AppCard,
  type GridColumn,
  DataTable,
  EmptyState,
  ErrorList,
} from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useQuery, useValuationDay } from '@renderer/shell';
import PayDialog from './PayDialog.vue';

/** A receipt this near to a coupon that has not come, in days and in size, is likely to be it. */
const NEAR_COUPON = { days: 10, share: 0.25 };

const { lines, movements, owing, currency, hasAccruals } = defineProps<{
  lines: BankItem[];
  movements: BookItem[];
  owing: Owing[];
  currency: string;
  /** An expense may then settle one, which the form asks. */
  hasAccruals: boolean;
}>();
const emit = defineEmits<{ enter: [kind: RowKind, preset: RowText] }>();

type Row = (BankItem & { side: 'bank' }) | (BookItem & { side: 'book' });
interface Picked {
  lines: BankItem[];
  movements: BookItem[];
}

const valuation = useValuationDay();
const premiumDue = useQuery('trusts.premiumDue', () => ({ date: valuation.day }));
const match = useAction('reconcile.match');
const ticked = reactive(new Set<string>());
const paying = shallowRef<BankItem>();

const rows = computed((): Row[] =>
  [
    ...lines.map((line) => ({ ...line, side: 'bank' as const })),
    ...movements.map((movement) => ({ ...movement, side: 'book' as const })),
  ].sort((a, b) => a.date.localeCompare(b.date)),
);
const picked = computed((): Picked => {
  const isTicked = ({ key }: { key: string }): boolean => ticked.has(key);
  return { lines: lines.filter(isTicked), movements: movements.filter(isTicked) };
});
const count = computed(() => picked.value.lines.length + picked.value.movements.length);
const gap = computed(() => {
  const totalOf = (side: (BankItem | BookItem)[]) => sumOf(side, ({ amount }) => amount);
  return totalOf(picked.value.lines).minus(totalOf(picked.value.movements)).toFixed();
});
const isOneCoupon = computed(
  () => picked.value.movements.map(({ type }) => type).join() === 'coupon',
);

/** The ticked lines are a part of one payment that was due. */
const isPartPaid = computed(() => {
  const [due, ...others] = picked.value.movements;
  if (picked.value.movements.length === 0 || !due.settles || others.length > 0) return false;
  return isPartOf(big(gap.value).neg().toFixed(), due.amount);
});

function isPartOf(part: string, whole: string): boolean {
  return big(part).times(whole).gt('0') && big(part).abs().lte(big(whole).abs());
}

function payableBy({ amount }: BankItem): Owing[] {
  return owing.filter((each) => each.currency === currency && isPartOf(amount, each.amount));
}

function wordsOf(row: Row): string {
  const words = 'memo' in row ? [row.memo, row.subject] : [row.text];
  return [...words, row.reference].filter(Boolean).join(', ');
}

const columns = computed((): GridColumn<Row>[] => {
  const on = (side: Row['side']) => (row: Row) => (row.side === side ? row.amount : null);
  const hasAccounts = unique(lines.map(({ account }) => account)).length > 1;
  return [
    { key: 'tick', label: '', width: 44, value: () => '' },
    { key: 'date', label: 'Date', format: DAY },
    { key: 'what', label: 'What', value: wordsOf },
    ...(hasAccounts ? [{ key: 'account', label: 'Account' }] : []),
    { key: 'bank', label: 'Only at the bank', format: money(), value: on('bank'), total: true },
    { key: 'book', label: 'Only in the book', format: money(), value: on('book'), total: true },
    { key: 'book-as', label: 'Book as', width: owing.length > 0 ? 340 : 260, value: () => '' },
  ];
});

function toggle({ key }: Row): void {
  if (!ticked.delete(key)) ticked.add(key);
}

function couponFor({ date, amount }: BankItem): BookItem | undefined {
  const near = movements.filter(
    (each) =>
      each.type === 'coupon' &&
      Math.abs(daysBetween(each.date, date)) <= NEAR_COUPON.days &&
      Math.abs(Number(amount) / Number(each.amount) - 1) <= NEAR_COUPON.share,
  );
  return near.length === 1 ? near[0] : undefined;
}

async function keep(sides: Picked, booking?: BookingType): Promise<void> {
  const keysOf = (side: { key: string }[]): string[] => side.map(({ key }) => key);
  const keys = { lines: keysOf(sides.lines), movements: keysOf(sides.movements) };
  const done = await match.run({ date: valuation.day, ...keys, booking });
  if (!done) return;
  for (const key of [...keys.lines, ...keys.movements]) ticked.delete(key);
  announceChange(done.result.summary, done.result.change);
}

function enter({ date, amount, text = '' }: BankItem, type = ''): void {
  emit('enter', 'cash', { date, type, currency, amount, note: text });
}

/** A receipt is offered as premium while any is due, for the contract whose instalment it equals. */
function asPremium({ date, amount }: BankItem): { label: string; run(): void }[] {
  const due = (premiumDue.data ?? []).filter(
    (each) => each.paidTo === 'cash' && each.currency === currency,
  );
  if (due.length === 0 || big(amount).lt('0')) return [];
  const contract = due.find((each) => big(each.amount).eq(amount))?.contract ?? '';
  return [{ label: 'Premium…', run: () => emit('enter', 'premiums', { date, amount, contract }) }];
}

function actionsFor(line: BankItem): { label: string; run(): unknown }[] {
  const coupon = couponFor(line);
  const book = (label: string, booking: BookingType, others: BookItem[] = []) => ({
    label,
    run: () => keep({ lines: [line], movements: others }, booking),
  });
  const expense = hasAccruals
    ? { label: 'Expense…', run: () => enter(line, 'expense') }
    : book('Expense', 'expense');
  const likeliest = big(line.amount).lt('0')
    ? [expense, book('Fees paid', 'fee-payment')]
    : [...(coupon ? [book('Coupon', 'coupon', [coupon])] : []), book('Interest', 'interest')];
  const payment = { label: 'Payment…', run: () => (paying.value = line) };
  return [
    ...(payableBy(line).length > 0 ? [payment] : []),
    ...asPremium(line),
    ...likeliest,
    { label: 'Other…', run: () => enter(line) },
  ];
}
</script>

<template>
  <AppCard v-if="rows.length === 0">
    <EmptyState
      :icon="CircleCheck"
      title="Nothing is left over"
      :text="`Every ${currency} line has its movement in the book.`"
    />
  </AppCard>
  <template v-else>
    <ErrorList :errors="match.errors" />
    <DataTable
      label="Left over"
      :rows
      :columns
      fill
      :is-selected="({ key }) => ticked.has(key)"
      @open="toggle"
    >
      <template #toolbar>
        <span v-if="count < 2" class="muted small">Tick several to match them.</span>
        <AppButton
          v-else-if="Number(gap) === 0"
          variant="primary"
          :busy="match.busy"
          @click="keep(picked)"
        >
          Match these {{ count }}
        </AppButton>
        <template v-else>
          <span class="warning small">Bank less book: {{ formatMoney(gap, currency) }}</span>
          <template v-if="picked.lines.length > 0">
            <AppButton v-if="isPartPaid" variant="primary" @click="keep(picked, 'unpaid')">
              Match, and leave the rest owing
            </AppButton>
            <AppButton v-if="isOneCoupon" @click="keep(picked, 'coupon')"
              >Book as the coupon received</AppButton
            >
            <AppButton v-if="Number(gap) > 0 && !isPartPaid" @click="keep(picked, 'interest')"
              >Match, and book it as interest</AppButton
            >
            <AppButton v-if="Number(gap) < 0" @click="keep(picked, 'expense')"
              >Match, and book it as an expense</AppButton
            >
          </template>
        </template>
      </template>
      <template #cell-tick="{ row }">
        <input
          type="checkbox"
          :checked="ticked.has(row.key)"
          :aria-label="`Tick ${wordsOf(row)}`"
          @change="toggle(row)"
        />
      </template>
      <template #cell-book-as="{ row }">
        <template v-if="row.side === 'bank'">
          <AppButton
            v-for="{ label, run } in actionsFor(row)"
            :key="label"
            small
            class="booking"
            :disabled="match.busy"
            @click="run"
          >
            {{ label }}
          </AppButton>
        </template>
        <AppButton
          v-else-if="row.settles"
          small
          :disabled="match.busy"
          @click="keep({ lines: [], movements: [row] }, 'unpaid')"
        >
          Not paid
        </AppButton>
      </template>
    </DataTable>
    <PayDialog
      v-if="paying"
      :line="paying"
      :owing="payableBy(paying)"
      @close="paying = undefined"
    />
  </template>
</template>

<style scoped>
.booking + .booking {
  margin-left: 6px;
}
</style>

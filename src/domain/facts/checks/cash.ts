import { big, isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import type { Fault } from '../../basics/refusal';
import type { Snapshot } from '../snapshot';
import type { Accrual, CashEntry, RestatementPayment } from '../types';
import { type Check, faultIf, unknown } from './rules';

/** A positive payment is far more often a missing sign, so a refund must say that it is one. */
export const REFUND = /refund|rebate|revers/i;

const signOfPayment: Check<CashEntry> = ({ type, amount, note = '' }) =>
  faultIf(
    (type === 'expense' || type === 'fee-payment') && big(amount).gt(ZERO) && !REFUND.test(note),
    'amount',
    `${type === 'expense' ? 'An expense' : 'A fee payment'} is money paid out, so it is negative.`,
    `Write it as -${amount}. If the money came back, put "refund" in its note.`,
  );

function settlesAccrual(entry: CashEntry, book: Snapshot): Fault[] {
  if (entry.accrual === undefined) {
    const cause = 'It is marked as final, but names no accrual to close.';
    return faultIf(entry.final === true, 'final', cause, 'Name the accrual, or clear this.');
  }
  const accrual = book.find('accruals', entry.accrual);
  if (!accrual) return [unknown('accrual', 'accrual', entry.accrual)];
  const closing = book.all('cash').find((other) => other.accrual === accrual.id && other.final);
  return [
    ...faultIf(
      entry.currency !== accrual.currency,
      'currency',
      `${accrual.id} accrues in ${accrual.currency}, and this is in ${entry.currency}.`,
      `Enter it in ${accrual.currency}, with a currency deal for what the bank changed.`,
    ),
    ...faultIf(
      entry.type !== 'expense' && entry.type !== 'interest',
      'type',
      'Only an expense or interest can settle an accrual.',
      'Change the type, or clear the accrual.',
    ),
    ...faultIf(
      closing !== undefined && closing.date < entry.date,
      'accrual',
      `${accrual.id} was closed by a final payment before ${formatDay(entry.date)}.`,
      'Mark only the last payment as final.',
    ),
  ];
}

export const checkCash: Check<CashEntry> = (entry, book) => [
  ...signOfPayment(entry, book),
  ...settlesAccrual(entry, book),
];

export const checkAccrual: Check<Accrual> = ({ from, to, amount }) => [
  ...faultIf(
    to < from,
    'to',
    `Its last day, ${formatDay(to)}, is before its first, ${formatDay(from)}.`,
    'Correct one of the two dates.',
  ),
  ...faultIf(
    isZero(big(amount)),
    'amount',
    'The amount is 0.',
    'Give it, negative for an expense.',
  ),
];

/** Taken with the investor's other payments, it may not pass what was owed, nor go the wrong way. */
export const checkRestatementPayment: Check<RestatementPayment> = (payment, book) => {
  const { investor, currency, amount } = payment;
  const inCurrency = (row: { currency: string }): boolean => row.currency === currency;
  const debts = book.about('restated-cash', investor).filter(inCurrency);
  const others = book
    .about('restatement-payments', investor)
    .filter((other) => other !== payment && inCurrency(other));
  const owed = sumOf(debts, (debt) => debt.owed).plus(sumOf(others, (other) => other.amount));
  const settles = big(amount).neg();
  const fits = settles.times(owed).gt(ZERO) && settles.abs().lte(owed.abs());
  const who = owed.lt(ZERO) ? `${investor} owes the fund` : `the fund owes ${investor}`;
  return faultIf(
    !fits,
    'amount',
    `After restatements, ${who} ${formatMoney(owed.abs().toFixed(), currency)}.`,
    'Give at most that, negative where the fund pays.',
  );
};

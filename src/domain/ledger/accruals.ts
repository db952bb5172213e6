import { groupBy, upTo } from '../basics/collections';
import { type Day, daysBetween, earlierOf } from '../basics/day';
import { type Big, fromNumber, isZero, sumOf, ZERO } from '../basics/decimal';
import { roundMoney } from '../basics/money';
import { cashAmount } from '../facts/cash-amount';
import { fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { Accrual, CashEntry } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { atRate, type Ledger } from './ledger';
import type { Place } from './types';

function accruedBy({ amount, currency, from, to }: Accrual, day: Day): Big {
  if (day < from) return ZERO;
  const passed = fromNumber(daysBetween(from, earlierOf(day, to)) + 1);
  return roundMoney(passed.times(amount).div(fromNumber(daysBetween(from, to) + 1)), currency);
}

/** Prepaid, or owed if negative. A final payment closes it, whatever had accrued. */
function balanceOn(snapshot: Snapshot, accrual: Accrual, payments: CashEntry[], day: Day): Big {
  if (payments.some(({ final }) => final)) return ZERO;
  const paid = sumOf(payments, ({ amount, currency }) => cashAmount(snapshot, amount, currency));
  return accruedBy(accrual, day).minus(paid);
}

/** Each accrual's balance at the close of `day`. */
export function accrualBalances(snapshot: Snapshot, day: Day): (Place & { amount: Big })[] {
  if (snapshot.all('accruals').length === 0) return [];
  const payments = groupBy(upTo(snapshot.all('cash'), day), ({ accrual }) => accrual);
  return snapshot.all('accruals').map((accrual) => {
    const { id: subject, currency } = accrual;
    const amount = balanceOn(snapshot, accrual, payments.get(subject) ?? [], day);
    return { account: 'accruals', subject, currency, amount };
  });
}

/** Brings each accrual to its balance on `day`, once the day's payments have been posted. */
export function postAccruals(ledger: Ledger, snapshot: Snapshot, day: Day): void {
  const bringTo = (place: Place, balance: Big): void => {
    const { subject = '', currency } = place;
    const amount = balance.minus(ledger.balanceOf(MAIN_POOL, place).amount);
    if (isZero(amount)) return;
    const accrual = snapshot.find('accruals', subject);
    const account = ZERO.lt(accrual?.amount ?? amount.neg()) ? 'interest' : 'expenses';
    const lines = [
      { account: 'accruals', subject, currency, amount } as const,
      { account, subject, currency, amount: amount.neg() } as const,
    ];
    ledger.post(
      { date: day, type: 'accrual', pool: MAIN_POOL, subject, note: accrual?.name },
      atRate(lines, fxRateOn(snapshot, currency, day), ledger.base),
    );
  };

  for (const held of ledger.balances(({ account }) => account === 'accruals')) {
    const isGone = snapshot.find('accruals', held.subject ?? '')?.currency !== held.currency;
    if (isGone) bringTo(held, ZERO);
  }
  for (const { amount, ...place } of accrualBalances(snapshot, day)) bringTo(place, amount);
}

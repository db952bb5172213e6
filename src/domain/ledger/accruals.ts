import { groupBy, upTo } from '../basics/collections';
import { type Day, daysBetween, earlierOf } from '../basics/day';
import { type Big, fromNumber, isZero, sumOf, ZERO } from '../basics/decimal';
import { roundMoney } from '../basics/money';
import { cashAmount } from '../facts/cash-amount';
import { fxRateOn } from '../facts/fx';
import { lastReleaseOf } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import type { Accrual, CashEntry } from '../facts/types';
import { atRate, type Ledger } from './ledger';
import type { Place } from './types';
import { sideOf } from './user-accounts';

type AccrualBalance = Place & { amount: Big; pocket?: string };

/** A pocket's is charged in full by its release, lest the rest fall on the main pool. */
function accruedBy(snapshot: Snapshot, accrual: Accrual, day: Day): Big {
  const { amount, currency, from, to, pocket } = accrual;
  const release = pocket === undefined ? undefined : lastReleaseOf(snapshot, pocket);
  const end = release && release.date <= day ? to : earlierOf(day, to);
  if (end < from) return ZERO;
  const passed = fromNumber(daysBetween(from, end) + 1);
  return roundMoney(passed.times(amount).div(fromNumber(daysBetween(from, to) + 1)), currency);
}

/** Prepaid, or owed if negative. A final payment closes it, whatever had accrued. */
function balanceOn(snapshot: Snapshot, accrual: Accrual, payments: CashEntry[], day: Day): Big {
  if (payments.some(({ final }) => final)) return ZERO;
  const paid = sumOf(payments, ({ amount, currency }) => cashAmount(snapshot, amount, currency));
  return accruedBy(snapshot, accrual, day).minus(paid);
}

/** Each accrual's balance at the close of `day`. */
export function accrualBalances(snapshot: Snapshot, day: Day): AccrualBalance[] {
  if (snapshot.all('accruals').length === 0) return [];
  const payments = groupBy(upTo(snapshot.all('cash'), day), ({ accrual }) => accrual);
  return snapshot.all('accruals').map((accrual) => {
    const { id: subject, currency, pocket } = accrual;
    const amount = balanceOn(snapshot, accrual, payments.get(subject) ?? [], day);
    return { account: 'accruals', subject, currency, amount, pocket };
  });
}

/** Brings each accrual to its balance on `day`, once the day's payments have been posted. */
export function postAccruals(
  ledger: Ledger,
  snapshot: Snapshot,
  day: Day,
  poolNamed: (pocket?: string) => string,
): void {
  const bringTo = (pool: string, place: Place, balance: Big): void => {
    const { subject = '', currency } = place;
    const amount = balance.minus(ledger.balanceOf(pool, place).amount);
    if (isZero(amount)) return;
    const accrual = snapshot.find('accruals', subject);
    const account = ZERO.lt(accrual?.amount ?? amount.neg()) ? 'interest' : 'expenses';
    const lines = [
      { account: 'accruals', subject, currency, amount } as const,
      { ...sideOf(snapshot, accrual ?? {}, { account, subject }), currency, amount: amount.neg() },
    ];
    ledger.post(
      { date: day, type: 'accrual', pool, subject, note: accrual?.name },
      atRate(lines, fxRateOn(snapshot, currency, day), ledger.base),
    );
  };

  for (const held of ledger.balances(({ account }) => account === 'accruals')) {
    const accrual = snapshot.find('accruals', held.subject ?? '');
    const isGone = accrual?.currency !== held.currency || poolNamed(accrual.pocket) !== held.pool;
    if (isGone) bringTo(held.pool, held, ZERO);
  }
  for (const { amount, pocket, ...place } of accrualBalances(snapshot, day)) {
    bringTo(poolNamed(pocket), place, amount);
  }
}

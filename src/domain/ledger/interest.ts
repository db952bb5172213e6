// Side pockets keep their cash in the fund's bank account, so part of its interest is theirs.
import { allocate, type Big, big, ZERO } from '../basics/decimal';
import { placesOf } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import { type Ledger, type PostingLine, reversed } from './ledger';
import type { Transaction } from './transactions';
import type { Balance } from './types';

/** `settled` are the balances after the last strike. The main pool has had all of the interest. */
export function shareInterest(
  ledger: Ledger,
  { date, row, lines: [cash, income], isReversal, pool: named }: Transaction,
  settled: readonly Balance[],
): void {
  if (row !== 'interest' || income.account !== 'interest' || named || income.class) return;
  const { currency } = cash;
  const earners = settled.filter(
    (each) => each.account === 'cash' && each.currency === currency && ZERO.lt(each.amount),
  );
  if (earners.every(({ pool }) => pool === MAIN_POOL)) return;

  const weights = earners.map(({ amount }) => big(amount));
  const amounts = allocate(cash.amount, weights, placesOf(currency));
  const baseAmounts = allocate(cash.baseAmount, weights, placesOf(ledger.base));
  for (const [index, { pool }] of earners.entries()) {
    if (pool === MAIN_POOL) continue;
    const part = linesFor(cash, amounts[index], baseAmounts[index]);
    const heading = { date, type: 'interest-shared', note: pool, isReversal } as const;
    ledger.post({ ...heading, pool: MAIN_POOL }, part.map(reversed));
    ledger.post({ ...heading, pool }, part);
  }
}

function linesFor({ currency }: PostingLine, amount: Big, baseAmount: Big): PostingLine[] {
  const cash: PostingLine = { account: 'cash', currency, amount, baseAmount };
  return [cash, { ...reversed(cash), account: 'interest' }];
}

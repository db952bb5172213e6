// Whether the fund can pay for deals on the day that they begin.
import { cashToCome, type ExpectedCashLine } from '../accounts/cash-to-come';
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, type Decimal, fromNumber, sumOf } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import { MAIN_POOL } from '../holdings/mark';
import type { PositionAtRisk } from '../holdings/stake';
import type { Nav, Predecessor } from '../nav/types';
import { sizeOf } from '../portfolio/base';

export interface DealCash {
  needed: Decimal;
  by: Day;
  /** The main pool's cash less the fees that it owes. */
  freeNow: Decimal;
  /** With the cash that is due to come and go by then, if nothing more happens. */
  free: Decimal;
}

/** `held` has the copies that the book is taken to be renewed with. */
export function freeCashOf(
  snapshot: Snapshot,
  nav: Nav,
  struck: Predecessor | undefined,
  held: readonly PositionAtRisk[],
): (needed: number, by: Day) => DealCash {
  const { date, currency } = nav;
  const now = sumOf(nav.balances, ({ pool, account, baseAmount }) =>
    pool === MAIN_POOL && ['cash', 'feesPayable'].includes(account) ? baseAmount : '0',
  );
  const toCome = cashToCome(snapshot, date, struck).lines.filter(({ pool }) => pool === MAIN_POOL);
  const copies = held.filter(({ isCopy }) => isCopy);
  return (needed, by) => {
    // A position that is renewed needs again what it gives back.
    const renewed = copies.filter(({ term }) => term.inception <= by).map(({ id }) => id);
    const isRolled = ({ id, type }: ExpectedCashLine): boolean =>
      renewed.includes(id) && ['releasable', 'maturity'].includes(type);
    const due = sumOf(
      toCome,
      (line) => (line.date <= by && !isRolled(line) && line.baseAmount) || '0',
    );
    return {
      needed: moneyText(fromNumber(needed), currency),
      by,
      freeNow: moneyText(now, currency),
      free: moneyText(now.plus(due), currency),
    };
  };
}

export function cashCautions(
  { needed, by, freeNow, free }: DealCash,
  currency: Currency,
): string[] {
  if (big(needed).lte('0')) return [];
  const needs = `${sizeOf(needed, currency)} is needed by ${formatDay(by)}`;
  if (big(needed).gt(free)) {
    const short = big(needed).minus(free).toFixed();
    return [`${needs}, which is ${sizeOf(short, currency)} more than the fund’s free cash.`];
  }
  if (big(needed).lte(freeNow)) return [];
  return [`${needs}. The fund has that only if its collateral and other cash come in on time.`];
}

/** `needs` are in the base currency. */
export function currencyCautions(
  needs: readonly { currency: Currency; cash: Decimal | null }[],
  base: Currency,
): string[] {
  const foreign = needs.filter(({ currency, cash }) => currency !== base && cash !== null);
  return [...groupBy(foreign, ({ currency }) => currency)].map(([currency, some]) => {
    const size = sizeOf(sumOf(some, ({ cash }) => cash ?? '0').toFixed(), base);
    return `${size} of the cash is needed in ${currency}.`;
  });
}

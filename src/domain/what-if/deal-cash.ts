// Whether the fund can pay for deals on the day that they begin.
import { cashToCome } from '../accounts/cash-to-come';
import type { Day } from '../basics/day';
import { big, type Decimal, fromNumber, sumOf } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import { MAIN_POOL } from '../holdings/mark';
import { positionsOf } from '../holdings/marks';
import type { Nav, Predecessor } from '../nav/types';
import { sizeOf } from '../portfolio/base';
import { cashToBegin } from './offer';

export interface DealCash {
  needed: Decimal;
  by: Day;
  /** The main pool's cash less the fees that it owes. */
  freeNow: Decimal;
  /** With the cash that is due by then if nothing more happens, less the deals that are bound. */
  free: Decimal;
}

export function freeCashOf(
  snapshot: Snapshot,
  nav: Nav,
  struck: Predecessor | undefined,
): (needed: number, by: Day) => DealCash {
  const { date, currency } = nav;
  const now = sumOf(nav.balances, ({ pool, account, baseAmount }) =>
    pool === MAIN_POOL && ['cash', 'feesPayable'].includes(account) ? baseAmount : '0',
  );
  const toCome = cashToCome(snapshot, date, struck).lines.filter(({ pool }) => pool === MAIN_POOL);
  const bound = positionsOf(snapshot).filter((position) => position.describe().start > date);
  return (needed, by) => {
    const due = sumOf(toCome, (line) => (line.date <= by && line.baseAmount) || '0');
    const first = bound.filter((position) => position.describe().start <= by);
    const committed = sumFloatsOf(first, (position) => cashToBegin(position, date));
    return {
      needed: moneyText(fromNumber(needed), currency),
      by,
      freeNow: moneyText(now, currency),
      free: moneyText(now.plus(due).minus(fromNumber(committed)), currency),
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

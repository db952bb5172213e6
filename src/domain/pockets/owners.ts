// Who owns a side pocket, and what opening or releasing it does to each of them.
import { holdingsOf } from '../accounts/investor-view';
import { groupBy, unique } from '../basics/collections';
import { type Big, type Decimal, isZero, sum, sumOf, toNumber, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import type { Nav } from '../nav/types';

export interface Owner {
  investor: string;
  value: Decimal;
  /** Of the pocket's value. Null while that is 0. */
  part: number | null;
  /** Has no shares in the main pool, and so is paid out when the pocket is released. */
  hasLeft: boolean;
}

/** One investor's wealth at a day's close, without a pocket's opening or release and with it. */
export interface Split {
  investor: string;
  mainBefore: Decimal;
  mainAfter: Decimal;
  /** What goes into the pocket, or comes out of it. */
  pocket: Decimal;
  /** How much more cash the investor is paid that day. It is less where a redeemer's is held back. */
  paid: Decimal;
}

function totalsOf<T extends { investor: string }>(
  items: T[],
  amountOf: (item: T) => Decimal,
): Map<string, Big> {
  const groups = [...groupBy(items, ({ investor }) => investor)];
  return new Map(groups.map(([investor, own]) => [investor, sumOf(own, amountOf)]));
}

function valuesIn(nav: Nav, ...pools: string[]): Map<string, Big> {
  const holdings = holdingsOf(nav).filter(({ pool }) => pools.includes(pool));
  return totalsOf(holdings, ({ value }) => value);
}

function paymentsIn(nav: Nav): Map<string, Big> {
  const redemptions = nav.deals.filter(({ type, cause }) => type === 'redemption' && !cause);
  return totalsOf(redemptions, ({ amount }) => amount);
}

export function ownersOf(nav: Nav, pocket: string): Owner[] {
  const values = valuesIn(nav, pocket);
  const stayers = valuesIn(nav, MAIN_POOL);
  const whole = sum(values.values());
  return [...values].map(([investor, value]) => ({
    investor,
    value: moneyText(value, nav.currency),
    part: isZero(whole) ? null : toNumber(value.div(whole)),
    hasLeft: !stayers.has(investor),
  }));
}

/** `before` and `after` are of one day, and only one of them has the opening or the release. */
export function splitsBetween(before: Nav, after: Nav, ...pockets: string[]): Split[] {
  const [pocketBefore, pocketAfter] = [before, after].map((nav) => valuesIn(nav, ...pockets));
  const [mainBefore, mainAfter] = [before, after].map((nav) => valuesIn(nav, MAIN_POOL));
  const [paidBefore, paidAfter] = [before, after].map(paymentsIn);
  const investors = unique(
    [pocketBefore, pocketAfter, mainBefore, mainAfter].flatMap((values) => [...values.keys()]),
  );
  return investors.sort().map((investor) => {
    const own = (amounts: Map<string, Big>): Big => amounts.get(investor) ?? ZERO;
    const text = (amount: Big): Decimal => moneyText(amount, after.currency);
    return {
      investor,
      mainBefore: text(own(mainBefore)),
      mainAfter: text(own(mainAfter)),
      pocket: text(own(pocketAfter).minus(own(pocketBefore)).abs()),
      paid: text(own(paidAfter).minus(own(paidBefore))),
    };
  });
}

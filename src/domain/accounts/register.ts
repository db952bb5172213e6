// The register of investors at one NAV, and one investor's account over many.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, type Decimal, isZero, sumOf, toNumber, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { signedAmount } from '../capital/settlement';
import { MAIN_POOL } from '../holdings/mark';
import type { Deal, Distributed, InvestorNav, Nav } from '../nav/types';
import { totalDealt } from './balance-sheet';
import type { Dated } from './investor-account';
import { holdingsOf, inCurrency, type InvestorsAt, ofInvestor } from './investor-view';
import { ownReturns } from './own-return';

export interface RegisterLine extends InvestorNav {
  value: Decimal;
  /** Of all investors' value. Null while that is 0. */
  part: number | null;
}

export interface AccountPoint extends Omit<InvestorNav, 'id'> {
  date: Day;
  /** What has come in so far, less what has been redeemed and distributed. */
  invested: Decimal;
}

/**
 * In the classes of one currency. `takenOn + subscribed − redeemed − distributed + gain = value`,
 * where transfers, switches and reinvestments count as subscribed or redeemed.
 */
export interface Lifetime {
  currency: Currency;
  /** Every currency that the investor has held shares in. */
  currencies: Currency[];
  /** What they held when the fund was taken on. */
  takenOn: Decimal;
  subscribed: Decimal;
  redeemed: Decimal;
  distributed: Decimal;
  /** After all fees. */
  gain: Decimal;
  value: Decimal;
  ownReturn: number | null;
  /** From the investor's first shares. */
  points: AccountPoint[];
}

export function registerOf({ investors, currency }: Nav): RegisterLine[] {
  const whole = sumOf(investors, ({ main, sidePockets }) => big(main).plus(sidePockets));
  return investors.map((investor) => {
    const value = big(investor.main).plus(investor.sidePockets);
    const part = isZero(whole) ? null : toNumber(value.div(whole));
    return { ...investor, value: moneyText(value, currency), part };
  });
}

export function dealsIn(navs: readonly InvestorsAt[]): Dated<Deal>[] {
  return navs.flatMap(({ date, deals }) => deals.map((deal) => ({ ...deal, date })));
}

export function distributionsIn(navs: readonly InvestorsAt[]): Dated<Distributed>[] {
  return navs.flatMap(({ date, distributions }) =>
    distributions.map((each) => ({ ...each, date })),
  );
}

function pointsOf(navs: readonly InvestorsAt[], takenOn: Decimal): AccountPoint[] {
  const first = navs.findIndex(({ register, deals }) => register.length + deals.length > 0);
  let invested = big(takenOn);
  return navs.slice(first < 0 ? navs.length : first).map((nav) => {
    const { date, currency, deals, distributions } = nav;
    invested = invested
      .plus(sumOf(deals, signedAmount))
      .minus(sumOf(distributions, ({ amount }) => amount));
    const holdings = holdingsOf(nav);
    const [main, sidePockets] = [true, false].map((isMain) => {
      const inPool = holdings.filter(({ pool }) => (pool === MAIN_POOL) === isMain);
      return moneyText(
        sumOf(inPool, ({ value }) => value),
        currency,
      );
    });
    return { date, main, sidePockets, invested: moneyText(invested, currency) };
  });
}

/** `all` are every NAV since the fund began, in order. `wanted` serves if the investor has no other. */
export function lifetimeOf(id: string, all: readonly InvestorsAt[], wanted: Currency): Lifetime {
  const theirs = all.map((nav) => ofInvestor(nav, id));
  const currencies = unique(
    theirs.flatMap(({ register }) => register.map((each) => each.currency)),
  );
  const currency = currencies.includes(wanted) ? wanted : (currencies.at(0) ?? wanted);
  const navs = theirs.map((nav) => inCurrency(nav, currency));
  const text = (amount = ZERO): Decimal => moneyText(amount, currency);

  // Only a fund that was taken on has shares in issue before its first NAV's dealing.
  const handedOver = navs.slice(0, 1).filter(({ series }) => series.length > 0);
  const takenOn = text(sumOf(handedOver.flatMap(holdingsOf), ({ value }) => value));
  const deals = dealsIn(navs);
  const points = pointsOf(navs, takenOn);
  const last = points.at(-1);
  const value = last ? big(last.main).plus(last.sidePockets) : ZERO;
  return {
    currency,
    currencies,
    takenOn,
    subscribed: text(totalDealt(deals, 'subscription')),
    redeemed: text(totalDealt(deals, 'redemption').neg()),
    distributed: text(sumOf(distributionsIn(navs), ({ amount }) => amount)),
    gain: text(value.minus(last?.invested ?? ZERO)),
    value: text(value),
    ownReturn: ownReturns(undefined, navs).get(id) ?? null,
    points,
  };
}

// The register of investors at one NAV, and one investor's account over many.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, isZero, sumOf, toNumber, ZERO } from '../basics/decimal';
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

function valueOf({ main, sidePockets, feeCredit }: Omit<InvestorNav, 'id'>): Big {
  return big(main).plus(sidePockets).plus(feeCredit);
}

export function registerOf({ investors, currency }: Nav): RegisterLine[] {
  const whole = sumOf(investors, valueOf);
  return investors.map((investor) => {
    const value = valueOf(investor);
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
    const feeCredit = moneyText(
      sumOf(nav.netted ?? [], ({ amount }) => amount),
      currency,
    );
    return { date, main, sidePockets, feeCredit, invested: moneyText(invested, currency) };
  });
}

/**
 * `all` are every NAV since the fund began, in order, and `handedOver` the register that it was
 * taken on with. `wanted` serves if the investor has no other currency.
 */
export function lifetimeOf(
  id: string,
  all: readonly InvestorsAt[],
  wanted: Currency,
  handedOver?: InvestorsAt,
): Lifetime {
  const theirs = all.map((nav) => ofInvestor(nav, id));
  const currencies = unique(
    theirs.flatMap(({ register }) => register.map((each) => each.currency)),
  );
  const currency = currencies.includes(wanted) ? wanted : (currencies.at(0) ?? wanted);
  const navs = theirs.map((nav) => inCurrency(nav, currency));
  const text = (amount = ZERO): Decimal => moneyText(amount, currency);

  const opening = handedOver && inCurrency(ofInvestor(handedOver, id), currency);
  const takenOn = text(sumOf(opening ? holdingsOf(opening) : [], ({ value }) => value));
  const deals = dealsIn(navs);
  const points = pointsOf(navs, takenOn);
  const last = points.at(-1);
  const value = last ? valueOf(last) : ZERO;
  return {
    currency,
    currencies,
    takenOn,
    subscribed: text(totalDealt(deals, 'subscription')),
    redeemed: text(totalDealt(deals, 'redemption').neg()),
    distributed: text(sumOf(distributionsIn(navs), ({ amount }) => amount)),
    gain: text(value.minus(last?.invested ?? ZERO)),
    value: text(value),
    ownReturn: ownReturns(opening, navs).get(id) ?? null,
    points,
  };
}

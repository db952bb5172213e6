// The register of investors at one NAV, and one investor's account over many.
import type { Day } from '../basics/day';
import { big, type Decimal, isZero, sumOf, toNumber, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Deal, InvestorNav, Nav } from '../nav/types';
import { totalDealt } from './balance-sheet';
import type { Dated } from './investor-account';

/** The little of a NAV that is about its investors. */
export type InvestorsAt = Pick<Nav, 'date' | 'investors' | 'deals'>;

export interface RegisterLine extends InvestorNav {
  value: Decimal;
  /** Of all investors' value. Null while that is 0. */
  part: number | null;
}

export interface AccountPoint extends Omit<InvestorNav, 'id'> {
  date: Day;
  /** Subscriptions less redemptions so far. */
  invested: Decimal;
}

/** `subscribed − redeemed + gain = value` */
export interface Lifetime {
  subscribed: Decimal;
  redeemed: Decimal;
  /** After all fees. */
  gain: Decimal;
  value: Decimal;
  deals: Dated<Deal>[];
  /** From the investor's first deal. */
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

/** `navs` are every NAV since the fund began, in order. */
export function lifetimeOf(id: string, navs: readonly InvestorsAt[], currency: Currency): Lifetime {
  const deals = dealsIn(navs).filter(({ investor }) => investor === id);
  const nothing = moneyText(ZERO, currency);
  const points = navs.flatMap(({ date, investors }): AccountPoint[] => {
    const soFar = deals.filter((deal) => deal.date <= date);
    if (soFar.length === 0) return [];
    const { main = nothing, sidePockets = nothing } = investors.find((own) => own.id === id) ?? {};
    const invested = totalDealt(soFar, 'subscription').plus(totalDealt(soFar, 'redemption'));
    return [{ date, main, sidePockets, invested: moneyText(invested, currency) }];
  });
  const last = points.at(-1);
  const value = last ? big(last.main).plus(last.sidePockets) : ZERO;
  return {
    subscribed: moneyText(totalDealt(deals, 'subscription'), currency),
    redeemed: moneyText(totalDealt(deals, 'redemption').neg(), currency),
    gain: moneyText(value.minus(last?.invested ?? ZERO), currency),
    value: moneyText(value, currency),
    deals,
    points,
  };
}

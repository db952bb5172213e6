import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Deal, Nav, SeriesNav, Transfer } from '../nav/types';
import { totalDealt } from './balance-sheet';
import { closingOf, openingOf, type Period } from '../nav/period';

export type Dated<T> = T & { date: Day };

export interface ValuedHolding extends Pick<
  SeriesNav,
  'class' | 'pool' | 'price' | 'highWaterMark'
> {
  investor: string;
  series: string;
  shares: Decimal;
  value: Decimal;
}

/** `opening + subscriptions + redemptions + gain = closing`, with redemptions negative. */
export interface InvestorAccount {
  investor: string;
  opening: Decimal;
  subscriptions: Decimal;
  redemptions: Decimal;
  /** After all fees. */
  gain: Decimal;
  closing: Decimal;
  holdings: ValuedHolding[];
  deals: Dated<Deal>[];
  transfers: Dated<Transfer>[];
}

/** The register after dealing, with each holding's value. */
export function holdingsOf(nav: Nav): ValuedHolding[] {
  return nav.register.flatMap((series) =>
    series.holdings.map(({ investor, shares }) => ({
      investor,
      series: series.name,
      class: series.class,
      pool: series.pool,
      price: series.price,
      highWaterMark: series.highWaterMark,
      shares,
      value: moneyText(big(shares).times(series.price).times(series.fxRate), nav.currency),
    })),
  );
}

function byInvestor<T extends { investor: string }>(items: T[]): Map<string, T[]> {
  return groupBy(items, (item) => item.investor);
}

function wealthIn(nav: Nav | undefined): Map<string, Big> {
  return new Map(
    nav?.investors.map(({ id, main, sidePockets }) => [id, big(main).plus(sidePockets)]),
  );
}

/** The account of everyone who held shares or dealt in the period. */
export function investorAccounts(period: Period): Map<string, InvestorAccount> {
  const last = closingOf(period);
  const dated = <T>(itemsOf: (nav: Nav) => T[]): Dated<T>[] =>
    period.navs.flatMap((nav) => itemsOf(nav).map((item) => ({ ...item, date: nav.date })));
  const allDeals = byInvestor(dated((nav) => nav.deals));
  const allTransfers = byInvestor(dated((nav) => nav.transfers));
  const allHoldings = byInvestor(holdingsOf(last));
  const [before, after] = [openingOf(period), last].map(wealthIn);
  const text = (amount: Big): Decimal => moneyText(amount, last.currency);

  const accountOf = (investor: string): InvestorAccount => {
    const deals = allDeals.get(investor) ?? [];
    const opening = before.get(investor) ?? ZERO;
    const closing = after.get(investor) ?? ZERO;
    const subscriptions = totalDealt(deals, 'subscription');
    const redemptions = totalDealt(deals, 'redemption');
    return {
      investor,
      opening: text(opening),
      subscriptions: text(subscriptions),
      redemptions: text(redemptions),
      gain: text(closing.minus(opening).minus(subscriptions).minus(redemptions)),
      closing: text(closing),
      holdings: allHoldings.get(investor) ?? [],
      deals,
      transfers: allTransfers.get(investor) ?? [],
    };
  };
  const investors = new Set([...before.keys(), ...allDeals.keys(), ...after.keys()]);
  return new Map([...investors].sort().map((investor) => [investor, accountOf(investor)]));
}

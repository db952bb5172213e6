import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, type Decimal, sumOf } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { signedAmount } from '../capital/settlement';
import { MAIN_POOL } from '../holdings/mark';
import { openingOf, type Period } from '../nav/period';
import type { Deal, Distributed, FeeCredit, FeeRefund, Transfer } from '../nav/types';
import { seriesBehind, type SeriesPart } from './fee-credits';
import {
  currenciesIn,
  holdingsOf,
  inCurrency,
  type InvestorsAt,
  type ValuedHolding,
} from './investor-view';
import { ownReturns } from './own-return';

export type Dated<T> = T & { date: Day };

/** What came into an account, or left it if negative. With `opening` and `gain` they make `closing`. */
interface Flows {
  subscriptions: Decimal;
  redemptions: Decimal;
  transferred: Decimal;
  switched: Decimal;
  distributed: Decimal;
  reinvested: Decimal;
}

export interface InvestorAccount extends Flows {
  investor: string;
  currency: Currency;
  opening: Decimal;
  /** After all fees. */
  gain: Decimal;
  closing: Decimal;
  ownReturn: number | null;
  holdings: ValuedHolding[];
  /** Part of `closing`, beside the holdings. */
  feeCredits: (FeeCredit & { behind: SeriesPart[] })[];
  refunds: Dated<FeeRefund>[];
  deals: Dated<Deal>[];
  distributions: Dated<Distributed>[];
  transfers: Dated<Transfer>[];
}

/** The series of a pocket that is released whole only change pool, so the NAV has no transfer for that. */
function releasesBy(before: InvestorsAt | undefined, nav: InvestorsAt): Transfer[] {
  const poolsNow = new Map(nav.register.map(({ name, pool }) => [name, pool]));
  const merged = new Set(
    nav.transfers.filter(({ cause }) => cause === 'merged').map(({ from }) => from),
  );
  const released = (before?.register ?? []).filter(
    ({ name, pool }) =>
      pool !== MAIN_POOL && (poolsNow.get(name) === MAIN_POOL || merged.has(name)),
  );
  const paidOut = new Set(nav.deals.filter(({ pocket }) => pocket).map(({ investor }) => investor));
  return released.flatMap(({ name, holdings }) =>
    holdings
      .filter(({ investor }) => !paidOut.has(investor))
      .map(({ investor, shares }) => ({
        investor,
        cause: 'pocket-released' as const,
        from: name,
        to: name,
        sharesOut: shares,
        sharesIn: shares,
      })),
  );
}

function byInvestor<T extends { investor: string }>(items: T[]): Map<string, T[]> {
  return groupBy(items, (item) => item.investor);
}

function flowsOf(deals: Deal[], distributions: Distributed[], currency: Currency): Flows {
  const total = (kind: Deal['type'] | Deal['cause']): Decimal => {
    const own = deals.filter(({ type, cause }) => (cause ?? type) === kind);
    return moneyText(sumOf(own, signedAmount), currency);
  };
  return {
    subscriptions: total('subscription'),
    redemptions: total('redemption'),
    transferred: total('transfer'),
    switched: total('switch'),
    distributed: moneyText(sumOf(distributions, ({ amount }) => amount).neg(), currency),
    reinvested: total('reinvestment'),
  };
}

/** The account of everyone who held shares or dealt, from the close of `start` through `navs`. */
export function accountsOver(
  start: InvestorsAt | undefined,
  navs: readonly InvestorsAt[],
): Map<string, InvestorAccount> {
  const last = navs[navs.length - 1];
  const { currency } = last;
  const dated = <T>(itemsOf: (nav: InvestorsAt) => T[]): Dated<T>[] =>
    navs.flatMap((nav) => itemsOf(nav).map((item) => ({ ...item, date: nav.date })));
  const allDeals = byInvestor(dated((nav) => nav.deals));
  const allDistributions = byInvestor(dated((nav) => nav.distributions));
  const allTransfers = byInvestor(
    dated((nav) => [...releasesBy(navs[navs.indexOf(nav) - 1] ?? start, nav), ...nav.transfers]),
  );
  const [before, after] = [start, last].map((nav) => byInvestor(nav ? holdingsOf(nav) : []));
  const returns = ownReturns(start, navs);
  const allRefunds = byInvestor(dated((nav) => nav.refunds ?? []));
  const [creditsBefore, creditsAfter] = [start, last].map((nav) => byInvestor(nav?.netted ?? []));
  const worthOf = (holdings: ValuedHolding[] = [], credits: FeeCredit[] = []): Big =>
    sumOf(holdings, ({ value }) => value).plus(sumOf(credits, ({ amount }) => amount));

  const accountOf = (investor: string): InvestorAccount => {
    const deals = allDeals.get(investor) ?? [];
    const distributions = allDistributions.get(investor) ?? [];
    const flows = flowsOf(deals, distributions, currency);
    const opening = worthOf(before.get(investor), creditsBefore.get(investor));
    const closing = worthOf(after.get(investor), creditsAfter.get(investor));
    const flowed = sumOf(Object.values(flows) as Decimal[], (amount) => amount);
    return {
      investor,
      currency,
      opening: moneyText(opening, currency),
      ...flows,
      gain: moneyText(closing.minus(opening).minus(flowed), currency),
      closing: moneyText(closing, currency),
      ownReturn: returns.get(investor) ?? null,
      holdings: after.get(investor) ?? [],
      feeCredits: (creditsAfter.get(investor) ?? []).map((credit) => ({
        ...credit,
        behind: seriesBehind(credit, after.get(investor) ?? [], last),
      })),
      refunds: allRefunds.get(investor) ?? [],
      deals,
      distributions,
      transfers: allTransfers.get(investor) ?? [],
    };
  };
  const investors = new Set([...before.keys(), ...allDeals.keys(), ...after.keys()]);
  return new Map([...investors].sort().map((investor) => [investor, accountOf(investor)]));
}

/** In the base currency, whatever the classes' own. */
export function investorAccounts(period: Period): Map<string, InvestorAccount> {
  return accountsOver(openingOf(period), period.navs);
}

/** Each investor's account in each currency that they held shares in. */
export function ownAccounts(period: Period): Map<string, InvestorAccount[]> {
  const opening = openingOf(period);
  const accounts = currenciesIn(period.navs).flatMap((currency) => {
    const navs = period.navs.map((nav) => inCurrency(nav, currency));
    return [...accountsOver(opening && inCurrency(opening, currency), navs).values()];
  });
  const grouped = byInvestor(accounts);
  return new Map([...grouped.keys()].sort().map((id) => [id, grouped.get(id) ?? []]));
}

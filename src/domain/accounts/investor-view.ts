// A NAV as its investors see it: all of it in the base currency, or one currency's classes in their own.
import { unique } from '../basics/collections';
import { big, type Decimal } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type {
  Deal,
  Distributed,
  FeeCredit,
  FeeRefund,
  Nav,
  SeriesNav,
  Transfer,
} from '../nav/types';

/** The little of a NAV that is about its investors. */
export type InvestorsAt = Pick<
  Nav,
  | 'date'
  | 'currency'
  | 'series'
  | 'register'
  | 'deals'
  | 'distributions'
  | 'transfers'
  | 'credits'
  | 'netted'
  | 'refunds'
>;

export interface ValuedHolding extends Pick<
  SeriesNav,
  'class' | 'pool' | 'price' | 'highWaterMark' | 'currency' | 'fxRate'
> {
  investor: string;
  series: string;
  shares: Decimal;
  /** In the NAV's currency. */
  value: Decimal;
  /** In its class's. */
  ownValue: Decimal;
}

export function investorsAt(nav: InvestorsAt): InvestorsAt {
  const { date, currency, series, register, deals, distributions, transfers } = nav;
  const { credits, netted, refunds } = nav;
  return {
    date,
    currency,
    series,
    register,
    deals,
    distributions,
    transfers,
    credits,
    netted,
    refunds,
  };
}

/** The register after dealing, with each holding's value. */
export function holdingsOf(nav: Pick<Nav, 'register' | 'currency'>): ValuedHolding[] {
  return nav.register.flatMap(({ name, pool, price, highWaterMark, currency, fxRate, ...series }) =>
    series.holdings.map(({ investor, shares }) => ({
      investor,
      series: name,
      class: series.class,
      pool,
      price,
      highWaterMark,
      currency,
      fxRate,
      shares,
      value: moneyText(big(shares).times(price).times(fxRate), nav.currency),
      ownValue: moneyText(big(shares).times(price), currency),
    })),
  );
}

/** The currencies of the classes that these NAVs have shares of, or deal in. */
export function currenciesIn(navs: readonly InvestorsAt[]): Currency[] {
  const all = navs.flatMap(({ series, register }) => [...series, ...register]);
  return unique(all.map(({ currency }) => currency));
}

/** With some of its figures turned from the base currency into its own. */
function inOwn<T extends { currency: Currency; fxRate: Decimal }>(
  item: T,
  ...figures: (keyof T)[]
): T {
  const turned = figures
    .filter((figure) => item[figure] !== undefined && item.fxRate !== '1')
    .map((figure) => [
      figure,
      moneyText(big(String(item[figure])).div(item.fxRate), item.currency),
    ]);
  return { ...item, ...Object.fromEntries(turned), fxRate: '1' };
}

/** Only the classes of `currency`, with their holdings' and deals' amounts in it. */
export function inCurrency(nav: InvestorsAt, currency: Currency): InvestorsAt {
  const ownSeries = <T extends SeriesNav>(all: readonly T[]): T[] =>
    all
      .filter((each) => each.currency === currency)
      .map((each) => inOwn(each, 'performanceFeeAccrued', 'shortfall'));
  const ownAmounts = <T extends Deal | Distributed>(all: readonly T[]): T[] =>
    all
      .filter(({ own }) => own.currency === currency)
      .map((each) => ({ ...each, amount: each.own.amount }));
  const series = ownSeries(nav.series);
  const names = new Set([...series, ...ownSeries(nav.register)].map(({ name }) => name));
  const isOwn = ({ from, to }: Transfer): boolean => names.has(from) || names.has(to);
  const ownFees = <T extends FeeCredit | FeeRefund>(
    all: readonly T[] = [],
    ...figures: (keyof T)[]
  ): T[] => all.filter((each) => each.currency === currency).map((each) => inOwn(each, ...figures));
  return {
    date: nav.date,
    currency,
    series,
    register: ownSeries(nav.register),
    deals: ownAmounts(nav.deals),
    distributions: ownAmounts(nav.distributions),
    transfers: nav.transfers.filter(isOwn),
    credits: ownFees(nav.credits, 'accrued', 'shortfall', 'amount'),
    netted: ownFees(nav.netted, 'accrued', 'shortfall', 'amount'),
    refunds: ownFees(nav.refunds, 'feesPaid', 'offset', 'amount'),
  };
}

/** Only what is about one investor. */
export function ofInvestor(nav: InvestorsAt, id: string): InvestorsAt {
  const own = <T extends { investor: string }>(all: readonly T[]): T[] =>
    all.filter(({ investor }) => investor === id);
  const register = nav.register.map((series) => ({ ...series, holdings: own(series.holdings) }));
  return {
    ...nav,
    register: register.filter(({ holdings }) => holdings.length > 0),
    deals: own(nav.deals),
    distributions: own(nav.distributions),
    transfers: own(nav.transfers),
    credits: own(nav.credits ?? []),
    netted: own(nav.netted ?? []),
    refunds: own(nav.refunds ?? []),
  };
}

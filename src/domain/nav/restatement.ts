// What differs between NAVs as they were struck and as today's facts would have them.
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import {
  type Big,
  big,
  type Decimal,
  fixed,
  isZero,
  max,
  ONE,
  sumOf,
  ZERO,
} from '../basics/decimal';
import { moneyText, roundMoney } from '../basics/money';
import type { Deal, Nav } from './types';

const FRACTION_PLACES = 8;

export interface RestatedFigure {
  struck: Decimal;
  restated: Decimal;
  /** `restated / struck − 1` */
  change: Decimal;
}

export interface NavMove {
  date: Day;
  netAssets: RestatedFigure;
  prices: (RestatedFigure & { class: string })[];
  /** The largest change, up or down, among the net assets and the prices. */
  error: Decimal;
  material: boolean;
}

/** One deal that was made at a wrong NAV. */
export interface Mispricing extends Pick<
  Deal,
  'investor' | 'class' | 'series' | 'type' | 'amount'
> {
  date: Day;
  /** `price` compares the series' price. `pool` compares the main pool's capital. */
  basis: 'price' | 'pool';
  measure: RestatedFigure;
  /** Positive where the fund owes the investor. */
  owed: Decimal;
}

export interface Compensation {
  investor: string;
  /** Positive where the fund owes the investor. */
  owed: Decimal;
  deals: Mispricing[];
}

export interface NavPair {
  struck: Nav;
  restated: Nav;
}

function changeOf(struck: Decimal, restated: Decimal): Big {
  if (big(struck).eq(restated)) return ZERO;
  return isZero(big(struck)) ? ONE : big(restated).minus(struck).div(big(struck).abs());
}

function figure(struck: Decimal, restated: Decimal): RestatedFigure {
  return { struck, restated, change: fixed(changeOf(struck, restated), FRACTION_PLACES) };
}

/** Undefined where the published figures are the same. */
export function moveOf({ struck, restated }: NavPair, materiality: Decimal): NavMove | undefined {
  const netAssets = figure(struck.netAssets, restated.netAssets);
  const prices = struck.classes.flatMap(({ id, price, inIssue }) => {
    const now = restated.classes.find((other) => other.id === id);
    return now && inIssue ? [{ class: id, ...figure(price, now.price) }] : [];
  });
  const figures = [netAssets, ...prices];
  const dealtTheSame = struck.netAssetsAfterDealing === restated.netAssetsAfterDealing;
  if (dealtTheSame && figures.every((each) => each.struck === each.restated)) return undefined;
  const error = figures.map((each) => big(each.change).abs()).reduce(max);
  const material = error.gte(materiality);
  return { date: struck.date, netAssets, prices, error: error.toFixed(), material };
}

/**
 * The deals of one date that the restatement shows to have been mispriced. A series' price is no
 * guide for a new series, which opens at the initial price whatever the NAV, nor once a pocket has
 * opened at a different `f`, which rescales prices without touching wealth.
 */
export function mispricings({ struck, restated }: NavPair, pricesRescaled: boolean): Mispricing[] {
  // What one investor pays another for a transfer is not the fund's affair.
  const deals = struck.deals.filter(
    ({ cause, isFeeRefund }) => cause !== 'transfer' && !isFeeRefund,
  );
  return deals.flatMap((deal) => {
    const [then, now] = [struck, restated].map((nav) =>
      nav.series.find(({ name }) => name === deal.series),
    );
    const byPrice = then && now && (!pricesRescaled || deal.pocket !== undefined);
    const measure = byPrice
      ? figure(then.price, now.price)
      : figure(struck.dealingCapital, restated.dealingCapital);
    const hasNoMeasure = !byPrice && struck.series.length === 0;
    const shortfall = changeOf(measure.struck, measure.restated).times(deal.amount);
    const owed = deal.type === 'redemption' ? shortfall : shortfall.neg();
    if (hasNoMeasure || isZero(roundMoney(owed, struck.currency))) return [];
    const { investor, series, type, amount } = deal;
    return {
      investor,
      class: deal.class,
      series,
      type,
      amount,
      measure,
      date: struck.date,
      basis: byPrice ? 'price' : 'pool',
      owed: moneyText(owed, struck.currency),
    };
  });
}

/** Whether the restatement has changed the fraction of any pocket that is open. */
export function rescalesPrices({ struck, restated }: NavPair): boolean {
  const fractions = (nav: Nav): string => nav.pools.map((pool) => pool.opening?.fraction).join();
  return fractions(struck) !== fractions(restated);
}

/** The largest part by which any deal of a NAV was mispriced. */
export function dealingError(pair: NavPair): Big {
  const deals = mispricings(pair, rescalesPrices(pair));
  return deals.map(({ measure }) => big(measure.change).abs()).reduce(max, ZERO);
}

export function compensations(deals: readonly Mispricing[], currency: string): Compensation[] {
  return [...groupBy(deals, (deal) => deal.investor)].map(([investor, own]) => ({
    investor,
    owed: moneyText(
      sumOf(own, (deal) => deal.owed),
      currency,
    ),
    deals: own,
  }));
}

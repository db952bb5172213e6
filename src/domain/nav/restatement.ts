// What differs between NAVs as they were struck and as today's facts would have them.
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, fixed, isZero, max, ONE, ZERO } from '../basics/decimal';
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
  /** The largest change, up or down, among the net assets, the prices and what anyone dealt at. */
  error: Decimal;
  material: boolean;
  /** Whether someone dealt at a price that moves materially, which stops the next strike. */
  mispricesDealing: boolean;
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
  const inDealing = dealingError({ struck, restated });
  const error = figures.map((each) => big(each.change).abs()).reduce(max, inDealing);
  return {
    date: struck.date,
    netAssets,
    prices,
    error: error.toFixed(),
    material: error.gte(materiality),
    mispricesDealing: inDealing.gt(ZERO) && inDealing.gte(materiality),
  };
}

/** Whether the restatement has changed the fraction of any pocket that is open. */
function rescalesPrices({ struck, restated }: NavPair): boolean {
  const fractions = (nav: Nav): string => nav.pools.map((pool) => pool.opening?.fraction).join();
  return fractions(struck) !== fractions(restated);
}

/**
 * A series' price is no guide for a new series, which opens at the initial price whatever the NAV,
 * nor once a pocket has opened at another fraction, which rescales prices without touching wealth.
 * The main pool's capital then stands in for it.
 */
function errorIn(deal: Deal, pair: NavPair): Big {
  const { struck, restated } = pair;
  // The part of a pocket that is released was priced with the rest of it.
  const split = struck.transfers.find(
    ({ cause, to }) => cause === 'pocket-released' && to === deal.series,
  );
  const priced = split?.from ?? deal.series;
  const [then, now] = [struck, restated].map((nav) =>
    nav.series.find(({ name }) => name === priced),
  );
  if (then && now && (deal.pocket !== undefined || !rescalesPrices(pair))) {
    return changeOf(then.price, now.price);
  }
  return struck.series.length > 0 ? changeOf(struck.dealingCapital, restated.dealingCapital) : ZERO;
}

/** The largest part by which any deal of a NAV was mispriced. */
export function dealingError(pair: NavPair): Big {
  // What one investor pays another for a transfer is not the fund's affair.
  const deals = pair.struck.deals.filter(
    ({ cause, isFeeRefund }) => cause !== 'transfer' && !isFeeRefund,
  );
  return deals.map((deal) => errorIn(deal, pair).abs()).reduce(max, ZERO);
}

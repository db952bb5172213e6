// A pool's capital belongs to its series in proportion to their `G`.
import { allocate, type Big, isZero, max, sumOf, ZERO } from '../basics/decimal';
import { placesOf } from '../basics/money';
import type { Fund, Pool } from './fund';
import type { Series } from './series';

/** A pool that was worth nothing still has owners, should it recover. */
function weightsOf(owners: readonly Series[]): Big[] {
  if (!isZero(sumOf(owners, (series) => series.capital))) {
    return owners.map((series) => series.capital);
  }
  return owners.map((series) => series.weight ?? series.shares.times(series.highWaterMark));
}

/** To the minor unit. */
function shareOut(fund: Fund, pool: Pool, capital: Big): void {
  const owners = fund.seriesIn(pool);
  if (owners.length === 0) {
    pool.unowned = capital;
    return;
  }
  const stopsAtZero = pool !== fund.main && fund.snapshot.rules.pocketsStopAtZero;
  const shared = stopsAtZero ? max(capital, ZERO) : capital;
  const weights = weightsOf(owners);
  const parts = allocate(shared, weights, placesOf(fund.currency));
  for (const [index, series] of owners.entries()) {
    series.capital = parts[index];
    series.weight = stopsAtZero && isZero(shared) ? weights[index].abs() : undefined;
  }
  pool.unowned = capital.minus(shared);
}

/** Step 1: what the valuation found each pool to be worth. */
export function shareOutValue(fund: Fund): void {
  for (const pool of fund.pools) shareOut(fund, pool, fund.worthOf(pool));
}

/** What dealing left in no series goes to those who remain, so that the series add up exactly. */
export function shareOutRemainder(fund: Fund): void {
  for (const pool of fund.pools) shareOut(fund, pool, fund.capitalOf(pool));
}

// A pool's capital belongs to its series in proportion to their `G`.
import { warning } from '../basics/check';
import { allocate, type Big, isZero, max, sumOf, ZERO } from '../basics/decimal';
import { formatClass, formatMoney } from '../basics/format';
import { placesOf } from '../basics/money';
import type { Fund, Pool } from './fund';
import { hedgeChanges } from './hedges';
import type { Series } from './series';

/** A pool that was worth nothing still has owners, should it recover. */
function weightsOf(owners: readonly Series[]): Big[] {
  if (!isZero(sumOf(owners, (series) => series.capital))) {
    return owners.map((series) => series.capital);
  }
  return owners.map(
    (series) => series.weight ?? series.shares.times(series.highWaterMark).times(series.fxRate),
  );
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

/** Each series' part of what its class's hedges have made since the NAV before. */
function hedgeParts(fund: Fund): { series: Series; part: Big }[] {
  return [...hedgeChanges(fund)].flatMap(([id, change]) => {
    const owners = fund.mainSeriesOf(id);
    if (owners.length > 0) {
      const parts = allocate(change, weightsOf(owners), placesOf(fund.currency));
      return owners.map((series, index) => ({ series, part: parts[index] }));
    }
    const amount = formatMoney(change.toFixed(), fund.currency);
    fund.checks.push(
      warning('hedge-unowned', {
        place: formatClass(id),
        cause: `Its hedges have made ${amount} since the last NAV, and it has no main-pool shares, so every class shares that.`,
        remedy: 'Close its forwards with an opposite deal.',
      }),
    );
    return [];
  });
}

/** Step 1: what the valuation found each pool to be worth. */
export function shareOutValue(fund: Fund): void {
  const hedged = hedgeParts(fund);
  shareOut(fund, fund.main, fund.worthOf(fund.main).minus(sumOf(hedged, ({ part }) => part)));
  for (const { series, part } of hedged) series.capital = series.capital.plus(part);
  for (const pocket of fund.pockets) shareOut(fund, pocket, fund.worthOf(pocket));
}

/** What dealing left in no series goes to those who remain, so that the series add up exactly. */
export function shareOutRemainder(fund: Fund): void {
  for (const pool of fund.pools) shareOut(fund, pool, fund.capitalOf(pool));
}

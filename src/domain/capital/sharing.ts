// A pool's capital belongs to its series in proportion to their `G`.
import { warning } from '../basics/check';
import { groupBy } from '../basics/collections';
import { allocate, type Big, isZero, max, sumOf, ZERO } from '../basics/decimal';
import { formatClass, formatMoney } from '../basics/format';
import { placesOf } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import type { Fund, Pool } from './fund';
import { type OwnPart, ownResults } from './own-items';
import { parentOf, writeOffDebt } from './pocket-debt';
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

/**
 * A pocket that has been wiped out goes on sharing by the weights that it had. Shared by `G`, its
 * whole recovery would go to a class whose hedge had paid it a little cash meanwhile.
 */
function partsByKeptWeights(
  fund: Fund,
  owners: readonly Series[],
  capital: Big,
): Big[] | undefined {
  const weights = owners.flatMap(({ weight }) => weight ?? []);
  if (!fund.snapshot.rules.sharesWithPockets || weights.length < owners.length) return undefined;
  const change = capital.minus(sumOf(owners, (series) => series.capital));
  const changes = allocate(change, weights, placesOf(fund.currency));
  const parts = owners.map((series, index) => series.capital.plus(changes[index]));
  return parts.every((part) => part.gte(ZERO)) ? parts : undefined;
}

function keepWeights(owners: readonly Series[]): void {
  const weights = weightsOf(owners);
  for (const [index, series] of owners.entries()) series.weight ??= weights[index].abs();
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
  const parts =
    partsByKeptWeights(fund, owners, shared) ??
    allocate(shared, weightsOf(owners), placesOf(fund.currency));
  const isWipedOut = stopsAtZero && isZero(shared);
  if (isWipedOut) keepWeights(owners);
  for (const [index, series] of owners.entries()) {
    series.capital = parts[index];
    if (!isWipedOut && !fund.snapshot.rules.sharesWithPockets) series.weight = undefined;
  }
  pool.unowned = capital.minus(shared);
}

/** Each series' part of what its class's hedges and own items have made since the NAV before. */
function ownParts(fund: Fund): OwnPart[] {
  return [...ownResults(fund)].flatMap(([id, change]) => {
    const owners = fund.snapshot.rules.sharesWithPockets
      ? fund.series.filter(({ shareClass }) => shareClass.class === id)
      : fund.mainSeriesOf(id);
    if (owners.length > 0) {
      const parts = allocate(change, weightsOf(owners), placesOf(fund.currency));
      return owners.map((series, index) => ({ series, part: parts[index] }));
    }
    const amount = formatMoney(change.toFixed(), fund.currency);
    fund.checks.push(
      warning('hedge-unowned', {
        place: formatClass(id),
        cause: `Its hedges and own items have made ${amount} since the last NAV, and it has no shares to bear it, so every class shares that.`,
        remedy: 'Close its forwards with an opposite deal, or take the class off those items.',
      }),
    );
    return [];
  });
}

function oneForEachSeries(parts: readonly OwnPart[]): OwnPart[] {
  return [...groupBy(parts, ({ series }) => series)].map(([series, own]) => ({
    series,
    part: sumOf(own, ({ part }) => part),
  }));
}

/** Step 1: what the valuation found each pool to be worth. */
export function shareOutValue(fund: Fund): void {
  const debts = fund.pockets.flatMap((pocket) => writeOffDebt(fund, pocket));
  const parts = oneForEachSeries([...ownParts(fund), ...debts]);
  for (const pocket of fund.pockets) shareOut(fund, pocket, fund.worthOf(pocket));
  const hedged = withinPocketsMeans(fund, parts);
  shareOut(fund, fund.main, fund.worthOf(fund.main).minus(sumOf(hedged, ({ part }) => part)));
  for (const { series, part } of hedged) {
    series.capital = series.capital.plus(part);
    series.hedgeResult = series.hedgeResult.plus(part);
    if (series.pool !== MAIN_POOL) series.ownCash = series.ownCash.plus(part);
  }
  for (const pocket of fund.pockets) payPocketItsPart(fund, pocket);
}

/** What a pocket cannot bear stays in the main pool, as does a gain that its creditors would take. */
function withinPocketsMeans(fund: Fund, parts: readonly OwnPart[]): OwnPart[] {
  return parts.flatMap(({ series, part }) => {
    if (series.pool === MAIN_POOL) return { series, part };
    const bearable = max(part, series.capital.neg());
    const parent = parentOf(fund, series);
    if (!parent) return { series, part: bearable };
    const borne = fund.poolOf(series).writtenOff ? ZERO : bearable;
    return [
      { series, part: borne },
      { series: parent, part: part.minus(borne) },
    ];
  });
}

/** A class's forwards and own items are in the main pool, so a pocket's part of their result moves as cash. */
function payPocketItsPart(fund: Fund, pocket: Pool): void {
  const { ledger, date } = fund;
  const part = sumOf(fund.seriesIn(pocket), (series) => series.hedgeResult);
  const heading = { date, type: 'hedge-shared', pool: MAIN_POOL, note: pocket.name } as const;
  ledger.transfer(heading, pocket.name, [ledger.line('cash', part)]);
}

/** What dealing left in no series goes to those who remain, so that the series add up exactly. */
export function shareOutRemainder(fund: Fund): void {
  for (const pool of fund.pools) shareOut(fund, pool, fund.capitalOf(pool));
}

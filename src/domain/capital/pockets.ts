import { unique } from '../basics/collections';
import { allocate, type Big, fixed, isZero, max, sum, sumOf, ZERO } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { placesOf, roundMoney, SHARE_PLACES } from '../basics/money';
import type { PocketAction } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { isHoldingKind } from '../holdings/registry';
import { payOut } from './dealing';
import { rejoinLead } from './fees';
import type { Fund, Pocket } from './fund';
import { lotOf } from './lots';
import { roundShares, type Series } from './series';

/** A pocket is never a smaller part of the main pool, so that a later recovery has owners. */
const SMALLEST_FRACTION = '0.001';
const FRACTION_PLACES = 12;

function fail(fund: Fund, action: PocketAction, cause: string, remedy: string): void {
  fund.fail('pocket', { place: `Side pocket "${action.pocket}"`, cause, remedy });
}

/** Shares that are worth nothing end with their pocket, and nobody pays in. */
function cancelWorthless(fund: Fund, pocket: Pocket): void {
  if (!fund.snapshot.rules.pocketsStopAtZero) return;
  for (const series of fund.seriesIn(pocket).filter(({ price }) => isZero(price))) {
    for (const [investor, shares] of [...series.holdings]) {
      fund.netting.noteGivenUp(series, investor, shares, ZERO);
      series.addShares(investor, shares.neg());
      const [sharesOut, sharesIn] = [shares, ZERO].map((count) => fixed(count, SHARE_PLACES));
      const from = series.name;
      fund.transfers.push({ investor, cause: 'cancelled', from, to: '', sharesOut, sharesIn });
    }
  }
  fund.dropEmptySeries();
}

export function releasePocket(fund: Fund, action: PocketAction): void {
  const pocket = fund.pockets.find(({ name }) => name === action.pocket);
  if (!pocket) {
    const cause = `It is not open on ${formatDay(fund.date)}, so it cannot be released.`;
    return fail(fund, action, cause, 'Correct or remove the release.');
  }
  const stayers = new Set(fund.seriesIn(fund.main).flatMap(({ holdings }) => [...holdings.keys()]));
  cancelWorthless(fund, pocket);
  const returning = fund.seriesIn(pocket);
  const { ledger, date } = fund;
  const heading = { date, type: 'pocket-released', pool: pocket.name, note: pocket.name } as const;
  const balances = ledger.balances(({ pool }) => pool === pocket.name);
  ledger.transfer(heading, MAIN_POOL, balances);
  fund.pockets = fund.pockets.filter((other) => other !== pocket);
  fund.main.unowned = fund.main.unowned.plus(pocket.unowned);
  fund.series = [...fund.series.filter((series) => !returning.includes(series)), ...returning];

  for (const series of returning) {
    series.pool = MAIN_POOL;
    series.issued = fund.date;
    const leavers = [...series.holdings.keys()].filter((investor) => !stayers.has(investor));
    for (const investor of leavers) {
      payOut(fund, { investor, pocket: pocket.name }, [lotOf(series, series.sharesOf(investor))]);
    }
  }
  fund.dropEmptySeries();
  for (const series of returning.filter(({ shares }) => !isZero(shares))) rejoinLead(fund, series);
}

/** Why the named positions cannot be moved, if they cannot. */
function obstacle(fund: Fund, name: string, ids: readonly string[]): [string, string] | undefined {
  if (fund.pockets.some((pocket) => pocket.name === name)) {
    return ['A pocket of this name is open already.', 'Give the new pocket another name.'];
  }
  for (const id of ids) {
    const holder = fund.pocketOf(id);
    const remedy = 'Take it out of the list of positions.';
    if (holder) return [`${id} is in the side pocket "${holder.name}" already.`, remedy];
    if (!fund.books.marks.has(id)) {
      return [`${id} is not held on ${formatDay(fund.date)}.`, remedy];
    }
  }
  return undefined;
}

export function openPocket(fund: Fund, action: PocketAction): void {
  const ids = unique(action.positions ?? []);
  const blocked = obstacle(fund, action.pocket, ids);
  if (blocked) return fail(fund, action, ...blocked);

  const positions = fund.books.accounts
    .filter(({ id }) => ids.includes(id))
    .map(({ id, baseValue, cash }) => ({ id, baseValue, cash }));
  const owners = fund.seriesIn(fund.main);
  const weights = owners.map((series) => series.capital);
  const mainCapital = sum(weights);
  const value = sumOf(positions, (position) => position.baseValue);
  if (value.gte(mainCapital)) {
    const cause = "Its positions are worth all of the main pool's capital, or more.";
    const choice = action.automatic ? 'Keep dealing without it' : 'Pocket fewer positions';
    return fail(fund, action, cause, `${choice}, or suspend dealing instead.`);
  }

  const moved = max(value, roundMoney(mainCapital.times(SMALLEST_FRACTION), fund.currency));
  const fraction = moved.div(mainCapital);
  const parts = allocate(moved, weights, placesOf(fund.currency));
  for (const [index, series] of owners.entries()) {
    splitOff(fund, series, action.pocket, fraction, parts[index]);
  }
  const seed = fund.money(moved.minus(value));
  const cause = { event: action.event, automatic: action.automatic || undefined };
  fund.pockets.push({
    name: action.pocket,
    unowned: ZERO,
    opening: {
      date: fund.date,
      ...cause,
      fraction: fixed(fraction, FRACTION_PLACES),
      seed,
      positions,
    },
  });
  fund.dropEmptySeries();
  fund.netting.admitPocketHolders();
  moveAssets(fund, action.pocket, ids, moved.minus(value));
}

function moveAssets(
  { ledger, date }: Fund,
  pocket: string,
  ids: readonly string[],
  seed: Big,
): void {
  const positions = ledger.balances(
    ({ account, subject = '' }) => isHoldingKind(account) && ids.includes(subject),
  );
  const heading = { date, type: 'pocket-opened', pool: MAIN_POOL, note: pocket } as const;
  ledger.transfer(heading, pocket, [...positions, ledger.line('cash', seed)]);
}

/** Moves a fraction of a series into a twin with the same price, mark and hurdle. */
function splitOff(fund: Fund, series: Series, pool: string, fraction: Big, capital: Big): void {
  const { shareClass, price, highWaterMark, hurdleFrom } = series;
  const name = `${series.name} (${pool})`;
  const twin = fund.openSeries({ name, shareClass, pool, price, highWaterMark, hurdleFrom });
  series.capital = series.capital.minus(capital);
  twin.capital = capital;
  for (const [investor, held] of [...series.holdings]) {
    const shares = roundShares(held.times(fraction));
    series.addShares(investor, shares.neg());
    twin.addShares(investor, shares);
    const count = fixed(shares, SHARE_PLACES);
    fund.transfers.push({
      investor,
      cause: 'pocket-opened',
      from: series.name,
      to: twin.name,
      sharesOut: count,
      sharesIn: count,
    });
  }
}

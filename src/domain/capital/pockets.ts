import { unique } from '../basics/collections';
import { allocate, type Big, big, fixed, isZero, max, sum, sumOf, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import { placesOf, roundMoney, SHARE_PLACES } from '../basics/money';
import { isPartRelease } from '../facts/pocket-actions';
import type { PocketAction } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { isHoldingKind } from '../holdings/registry';
import type { Held } from '../ledger/ledger';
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

function investorsInMainPool(fund: Fund): Set<string> {
  return new Set(fund.seriesIn(fund.main).flatMap(({ holdings }) => [...holdings.keys()]));
}

export function releasePocket(fund: Fund, action: PocketAction): void {
  const pocket = fund.pockets.find(({ name }) => name === action.pocket);
  if (!pocket) {
    const cause = `It is not open on ${formatDay(fund.date)}, so it cannot be released.`;
    return fail(fund, action, cause, 'Correct or remove the release.');
  }
  if (isPartRelease(fund.snapshot, action)) return releasePart(fund, pocket, action);
  const stayers = investorsInMainPool(fund);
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
  }
  welcomeBack(fund, pocket, returning, stayers);
}

/** Holders who have left are paid out, and the others' shares may join their class's lead. */
function welcomeBack(fund: Fund, pocket: Pocket, returning: Series[], stayers: Set<string>): void {
  for (const series of returning) {
    const leavers = [...series.holdings.keys()].filter((investor) => !stayers.has(investor));
    for (const investor of leavers) {
      payOut(fund, { investor, pocket: pocket.name }, [lotOf(series, series.sharesOf(investor))]);
    }
  }
  fund.dropEmptySeries();
  for (const series of returning.filter(({ shares }) => !isZero(shares))) rejoinLead(fund, series);
}

/** Why a part that is worth `value` cannot leave, if it cannot. */
function obstacleToPart(
  fund: Fund,
  pocket: Pocket,
  { positions = [], amount = '0' }: PocketAction,
  value: Big,
): [string, string] | undefined {
  const money = (figure: Big): string => formatMoney(figure.toFixed(), fund.currency);
  const absent = positions.find((id) => fund.pocketOf(id) !== pocket);
  if (absent) return [`${absent} is not in it on ${formatDay(fund.date)}.`, 'Leave it out.'];
  const cash = max(
    fund.ledger.total(pocket.name, (account) => account === 'cash'),
    ZERO,
  );
  if (cash.lt(amount)) return [`It has only ${money(cash)} of cash.`, 'Release at most that.'];
  const capital = sumOf(fund.seriesIn(pocket), (series) => series.capital);
  if (value.lt(ZERO)) return ['The part is worth less than nothing.', 'Release cash with it.'];
  if (value.lt(capital)) return undefined;
  const cause = `The part is worth ${money(value)}, and the whole pocket ${money(capital)} after what it owes.`;
  return [cause, 'Release less, or release all of it.'];
}

/** The same fraction of every holding returns. The pocket's fees payable stay with the rest. */
function releasePart(fund: Fund, pocket: Pocket, action: PocketAction): void {
  const { ledger, date } = fund;
  const { positions: ids = [], amount = '0' } = action;
  const isOfPosition = ({ pool, account, subject = '' }: Held): boolean =>
    pool === pocket.name &&
    ids.includes(subject) &&
    (isHoldingKind(account) || account === 'unsettledTrades');
  const cash = ledger.line('cash', roundMoney(big(amount), fund.currency));
  const leaving = [...ledger.balances(isOfPosition), cash];
  const value = sumOf(leaving, ({ baseAmount }) => baseAmount);
  const blocked = obstacleToPart(fund, pocket, action, value);
  if (blocked) return fail(fund, action, ...blocked);

  const stayers = investorsInMainPool(fund);
  const owners = fund.seriesIn(pocket);
  const weights = owners.map((series) => series.capital);
  const fraction = value.div(sum(weights));
  const capitals = allocate(value, weights, placesOf(fund.currency));
  const returning = owners.map((series, index) => {
    const twin = { name: `${series.name} ${date}`, pool: MAIN_POOL };
    return splitOff(fund, series, twin, fraction, capitals[index]);
  });
  const heading = { date, type: 'pocket-released', pool: pocket.name, note: pocket.name } as const;
  ledger.transfer(heading, MAIN_POOL, leaving);

  const { positions, parts = [] } = pocket.opening;
  const gone = positions.filter(({ id }) => ids.includes(id));
  const part = { date, fraction: fixed(fraction, FRACTION_PLACES), value: fund.money(value) };
  pocket.opening = {
    ...pocket.opening,
    positions: positions.filter((position) => !gone.includes(position)),
    parts: [...parts, { ...part, positions: gone }],
  };
  welcomeBack(fund, pocket, returning, stayers);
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
    const twin = { name: `${series.name} (${action.pocket})`, pool: action.pocket };
    splitOff(fund, series, twin, fraction, parts[index]);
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
function splitOff(
  fund: Fund,
  series: Series,
  { name, pool }: Pick<Series, 'name' | 'pool'>,
  fraction: Big,
  capital: Big,
): Series {
  const { shareClass, price, highWaterMark, hurdleFrom } = series;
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
      cause: pool === MAIN_POOL ? 'pocket-released' : 'pocket-opened',
      from: series.name,
      to: twin.name,
      sharesOut: count,
      sharesIn: count,
    });
  }
  return twin;
}

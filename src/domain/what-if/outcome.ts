// Two NAVs side by side: the book as it is, and as it would be.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { FactSet } from '../facts/types';
import type { Trust } from '../holdings/kind';
import { claimsInTrust, trustOf } from '../holdings/marks';
import { MAIN_POOL, type Mark } from '../holdings/mark';
import { signedAmount } from '../capital/settlement';
import type { Nav } from '../nav/types';
import { eventSummaries } from '../pockets/events';
import { hasComeBack } from '../capital/ranges';
import { convert } from '../facts/fx';
import { type Base, baseOf, positionsValue, shareOf } from '../portfolio/base';

export interface Move {
  before: Decimal;
  after: Decimal;
  change: Decimal;
}

/** Null on a day when it is not in issue. `change` is a fraction. */
export interface PriceMove {
  name: string;
  class: string;
  pool: string;
  before: Decimal | null;
  after: Decimal | null;
  change: number | null;
}

/** Amounts are in the base currency, and 0 on a day when it is not held. */
export interface PositionMove extends Move, Pick<Mark, 'id' | 'name' | 'kind' | 'pool'> {
  /** A move of date can pass its inception, or its repayment or final release. */
  held: 'throughout' | 'new' | 'closed';
  trappedBefore: Decimal;
  trappedAfter: Decimal;
  /** Whether the scenario's losses would put it in a new side pocket before anyone next deals. */
  pocketed: boolean;
  /** Whether its value, its trapped collateral or its pool would change. */
  moved: boolean;
}

export interface ScenarioEffect {
  date: Day;
  valuedOn: Day;
  currency: Currency;
  base: Base;
  /** Before each day's dealing. */
  netAssets: Move;
  positionsValue: Move;
  /** The change in net assets, less subscriptions and redemptions between the two days. */
  gain: Decimal;
  gainShare: number | null;
  /** The part of `gain` that the move of date would bring with no other change. */
  gainFromDate: Decimal;
  /** The published price of each class in issue. */
  classes: PriceMove[];
  series: PriceMove[];
  /** The largest move first. */
  positions: PositionMove[];
  /** `share` is of the main pool's capital, or of the positions' value with no investors. */
  pocket: { positions: string[]; value: Decimal; share: number | null };
  trapped: Move;
  /** What moves `trapped`: the changes' claims, what they lock up beside those, and the date. */
  collateral: { lost: Decimal; onlyTrapped: Decimal; fromDate: Decimal };
}

export interface Valuations {
  before: Nav;
  /** The book without the changes, on the scenario's day. */
  unchanged: Nav;
  after: Nav;
}

export function outcomeOf(navs: Valuations, added: FactSet, changed: Snapshot): ScenarioEffect {
  const { before, unchanged, after } = navs;
  const { currency } = changed.settings;
  const base = baseOf(before, 'before dealing');
  const positions = positionMoves(navs, added, changed);
  const gainBy = (nav: Nav): Decimal => moneyText(gains(nav).minus(gains(before)), currency);
  const total = (amountOf: (position: PositionMove) => Decimal): Decimal =>
    moneyText(sumOf(positions, amountOf), currency);

  const value = total((position) => (position.pocketed ? position.after : '0'));
  const whole =
    base.measure === 'net-assets' ? beforePocketing(after, positions) : positionsValue(after);
  const pocketed = positions.filter((position) => position.pocketed).map(({ id }) => id);
  const trappedBefore = total((position) => position.trappedBefore);
  const trappedAfter = total((position) => position.trappedAfter);
  return {
    date: before.date,
    valuedOn: after.date,
    currency,
    base,
    netAssets: moveOf(before.netAssets, after.netAssets, currency),
    positionsValue: moveOf(positionsValue(before), positionsValue(after), currency),
    gain: gainBy(after),
    gainShare: shareOf(gainBy(after), base.amount),
    gainFromDate: gainBy(unchanged),
    classes: classMoves(before, after),
    series: seriesMoves(before, after),
    positions,
    pocket: { positions: pocketed, value, share: shareOf(value, whole) },
    trapped: moveOf(trappedBefore, trappedAfter, currency),
    collateral: collateralOf(navs),
  };
}

/** The main pool's capital, with what the scenario's own pockets have taken from it already. */
function beforePocketing({ pools, dealingCapital }: Nav, positions: PositionMove[]): Decimal {
  const taken = pools.filter(
    ({ name, opening }) =>
      opening && positions.some(({ pocketed, pool }) => pocketed && pool === name),
  );
  return sumOf(taken, ({ capital }) => capital)
    .plus(dealingCapital)
    .toFixed();
}

/** Those that a dealing day has pocketed for the scenario's events, or that the next one would. */
function pocketedBy(
  { unchanged, after }: Valuations,
  added: FactSet,
  changed: Snapshot,
): Set<string> {
  const events = new Set(added.losses?.map(({ event }) => event));
  if (events.size === 0) return new Set();
  const inPockets = ({ positions }: Nav): string[] =>
    positions.filter(({ pool }) => pool !== MAIN_POOL).map(({ id }) => id);
  const anyway = inPockets(unchanged);
  const taken = inPockets(after).filter((id) => !anyway.includes(id));
  const due = eventSummaries(changed, after)
    .filter(({ event, isPocketDue }) => isPocketDue && events.has(event))
    .flatMap(({ event, lines }) =>
      lines
        .filter(({ pool, range = '0' }) => pool === MAIN_POOL && ZERO.lt(range))
        .filter(({ id }) => !hasComeBack(changed, { position: id, event }, after.date)),
    );
  return new Set([...taken, ...due.map(({ id }) => id)]);
}

function inTrust({ positions, currency }: Nav, amountOf: (trust: Trust) => Big): Big {
  return sumOf(positions, (mark) => {
    const trust = trustOf(mark);
    return trust ? convert(amountOf(trust), mark.fxRate, currency) : ZERO;
  });
}

function collateralOf({ before, unchanged, after }: Valuations): ScenarioEffect['collateral'] {
  const rise = (from: Nav, to: Nav, amountOf: (trust: Trust) => Big): Decimal =>
    moneyText(inTrust(to, amountOf).minus(inTrust(from, amountOf)), after.currency);
  return {
    lost: rise(unchanged, after, claimsInTrust),
    onlyTrapped: rise(unchanged, after, (trust) => big(trust.trapped).minus(claimsInTrust(trust))),
    fromDate: rise(before, unchanged, (trust) => big(trust.trapped)),
  };
}

function moveOf(before: Decimal, after: Decimal, currency: Currency): Move {
  return { before, after, change: moneyText(big(after).minus(before), currency) };
}

/** Net assets before the day's dealing, less all that investors had put in by then. */
function gains({ netAssets, totals, deals }: Nav): Big {
  const today = sumOf(deals, signedAmount);
  return big(netAssets).minus(totals.subscriptions).plus(totals.redemptions).plus(today);
}

/** The entries of two lists, matched by key. Either side may be missing. */
function paired<T>(
  before: readonly T[],
  after: readonly T[],
  keyOf: (item: T) => string,
): { either: T; was?: T; now?: T }[] {
  const [was, now] = [before, after].map((all) => new Map(all.map((item) => [keyOf(item), item])));
  return unique([...now.keys(), ...was.keys()]).map((key) => ({
    either: (now.get(key) ?? was.get(key)) as T,
    was: was.get(key),
    now: now.get(key),
  }));
}

function growth(before: Decimal | undefined, after: Decimal | undefined): number | null {
  if (before === undefined || after === undefined) return null;
  return shareOf(big(after).minus(before).toFixed(), before);
}

function classMoves(before: Nav, after: Nav): PriceMove[] {
  const [earlier, later] = [before, after].map((nav) => nav.classes.filter((each) => each.inIssue));
  return paired(earlier, later, ({ id }) => id).map(({ either, was, now }) => ({
    name: either.id,
    class: either.id,
    pool: MAIN_POOL,
    before: was?.price ?? null,
    after: now?.price ?? null,
    change: growth(was?.linkedPrice, now?.linkedPrice),
  }));
}

function seriesMoves(before: Nav, after: Nav): PriceMove[] {
  return paired(before.series, after.series, ({ name }) => name).map(({ either, was, now }) => ({
    name: either.name,
    class: either.class,
    pool: either.pool,
    before: was?.price ?? null,
    after: now?.price ?? null,
    change: growth(was?.price, now?.price),
  }));
}

/** The positions that some facts report a loss on, write down or price. */
export function positionsNamed(added: FactSet): Set<string> {
  const bondFacts = [...(added.writedowns ?? []), ...(added['manual-prices'] ?? [])];
  return new Set([
    ...(added.losses ?? []).map(({ contract }) => contract),
    ...bondFacts.map(({ bond }) => bond),
  ]);
}

function positionMoves(navs: Valuations, added: FactSet, changed: Snapshot): PositionMove[] {
  const { currency } = changed.settings;
  const nothing = moneyText(ZERO, currency);
  const trappedIn = (mark: Mark | undefined): Decimal =>
    mark
      ? moneyText(convert(trustOf(mark)?.trapped ?? '0', mark.fxRate, currency), currency)
      : nothing;
  const toPocket = pocketedBy(navs, added, changed);

  const pairs = paired(navs.before.positions, navs.after.positions, ({ id }) => id);
  const moves = pairs.map(({ either: { id, name, kind, pool }, was, now }): PositionMove => {
    const move = moveOf(was?.baseValue ?? nothing, now?.baseValue ?? nothing, currency);
    const [trappedBefore, trappedAfter] = [was, now].map(trappedIn);
    const pocketed = toPocket.has(id);
    const moved = pocketed || move.change !== nothing || trappedAfter !== trappedBefore;
    const held = heldWhen(was, now);
    return { id, name, kind, pool, held, ...move, trappedBefore, trappedAfter, pocketed, moved };
  });
  return moves.sort((a, b) => big(b.change).abs().cmp(big(a.change).abs()));
}

function heldWhen(was: Mark | undefined, now: Mark | undefined): PositionMove['held'] {
  if (!now) return 'closed';
  return was ? 'throughout' : 'new';
}

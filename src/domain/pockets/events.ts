// What each event has done to the fund, as one NAV has it. Totals are in the base currency.
import { groupBy, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, isZero, sumOf, ZERO } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { hasComeBack } from '../capital/ranges';
import { bookingRate, convert } from '../facts/fx';
import { isModelled } from '../facts/modelled';
import { decisionToKeep, pocketMoves } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import type { LossEvent } from '../facts/types';
import { type EventExposure, eventExposures } from '../holdings/event-exposure';
import { amountReported, eventsOn, type CountedReport, reportsOn } from '../holdings/loss-reports';
import { MAIN_POOL, type Mark } from '../holdings/mark';
import {
  claimsInTrust,
  estimatesOn,
  hitsOn,
  isHit,
  positionNamed,
  positionsOf,
} from '../holdings/marks';
import type { Position } from '../holdings/position';
import type { LossEstimate } from '../holdings/range';
import { kindOf } from '../holdings/registry';
import type { Nav } from '../nav/types';
import { trustInBase } from './overview';

/** One position's part in an event. */
export interface EventLine extends Pick<Position, 'id' | 'name' | 'currency'> {
  /** Absent once it is closed. */
  pool?: string;
  /** Where its figures come from. */
  basis: string;
  /** These two are as reported, in the position's currency. */
  reported?: Decimal;
  high?: Decimal;
  /** Negative for what a hedge recovers. */
  cost: Decimal;
  value?: Decimal;
  lowest?: Decimal;
  highest?: Decimal;
  range?: Decimal;
}

export interface SilentPosition extends Pick<Position, 'id' | 'name' | 'currency'> {
  type: string;
  /** Absent for one that takes a price in place of a report: what its report's loss means. */
  reports?: string;
}

export interface EventSummary extends LossEvent {
  cost: Decimal;
  range: Decimal;
  /** The part of the range that a dealing day would weigh, and whether it would pocket that. */
  openRange: Decimal;
  isPocketDue: boolean;
  /** The net assets of its open pockets, and what cedants can keep on the contracts that it reached. */
  pocketed: Decimal;
  trapped: Decimal;
  /** The two parts of that: unpaid claims, and what is trapped but not lost. */
  trappedForClaims: Decimal;
  onlyTrapped: Decimal;
  lines: EventLine[];
  silent: SilentPosition[];
  /** Open or released. */
  pockets: string[];
  kept?: { date: Day; reason?: string };
}

interface Book {
  snapshot: Snapshot;
  nav: Nav;
  marks: Map<string, Mark>;
  /** Each event's standing reports, with their ranges where the position is held. */
  reported: Map<string, { position: Position; report: CountedReport; estimate?: LossEstimate }[]>;
}

function inBase({ snapshot, nav }: Book, currency: Currency, amount: Big): Decimal {
  return moneyText(
    convert(amount, bookingRate(snapshot, currency, nav.date), nav.currency),
    nav.currency,
  );
}

function lineOf(book: Book, { id, name, currency }: Position, basis: string, cost: Big): EventLine {
  const mark = book.marks.get(id);
  return {
    id,
    name,
    currency,
    basis,
    pool: mark?.pool,
    value: mark?.baseValue,
    cost: inBase(book, currency, cost),
  };
}

export function basisOf(report: CountedReport): string {
  const when = formatDay(report.reportedDate);
  if (report.advisedOn) return `Advised on ${report.advisedOn}, ${when}`;
  if (isModelled(report)) return `Modelled, ${when}`;
  if (report.reserve !== undefined) return `Reserve of ${when}`;
  if (!isZero(amountReported(report))) return `Advised, ${when}`;
  return ZERO.lt(report.high ?? '0') ? `Exposed, ${when}` : `Cleared, ${when}`;
}

function reportedLines(book: Book, event: string): EventLine[] {
  return (book.reported.get(event) ?? []).map(({ position, report, estimate }) => {
    const cost = kindOf(position).claimsOn?.(position, book.nav.date, event).incurred ?? ZERO;
    const figure = (name: 'lowest' | 'highest' | 'range'): Decimal | undefined =>
      estimate && inBase(book, position.currency, estimate[name]);
    return {
      ...lineOf(book, position, basisOf(report), cost),
      reported: amountReported(report).toFixed(),
      high: report.high,
      lowest: figure('lowest'),
      highest: figure('highest'),
      range: figure('range'),
    };
  });
}

function pricedLines(book: Book, { event, exposed }: EventExposure): EventLine[] {
  const { snapshot, nav } = book;
  const writtenDown = snapshot
    .all('writedowns')
    .flatMap((each) => (each.event === event.event ? positionNamed(snapshot, each.bond) : []));
  return unique([...exposed, ...writtenDown]).flatMap((position) => {
    const fall = kindOf(position).priceFallOn?.(position, event, nav.date);
    return fall ? lineOf(book, position, fall.basis, fall.amount) : [];
  });
}

/** Those that name the event, and those that name none and hold a position that it has reached. */
function pocketsFor(
  { snapshot, nav }: Book,
  { event, date }: LossEvent,
  lines: EventLine[],
): string[] {
  const reached = lines
    .filter(({ cost, range = '0' }) => !ZERO.eq(cost) || !ZERO.eq(range))
    .map(({ id }) => id);
  const openings = pocketMoves(snapshot).filter(
    (each) => each.action === 'open' && each.date >= date && each.date <= nav.date,
  );
  const own = openings.filter((each) =>
    each.event === undefined
      ? each.positions?.some((id) => reached.includes(id))
      : each.event === event,
  );
  const holding = lines.flatMap(({ id, pool = MAIN_POOL }) =>
    reached.includes(id) && pool !== MAIN_POOL ? pool : [],
  );
  return unique([...own.map(({ pocket }) => pocket), ...holding]);
}

function silentOf(position: Position): SilentPosition {
  const { id, name, currency } = position;
  const { type, reportsOf } = position.describe();
  return { id, name, currency, type, reports: reportsOf };
}

function summaryOf(book: Book, exposure: EventExposure): EventSummary {
  const { snapshot, nav } = book;
  const { event } = exposure;
  const lines = [...reportedLines(book, event.event), ...pricedLines(book, exposure)];
  const total = (some: EventLine[], figure: 'cost' | 'range'): Decimal =>
    moneyText(
      sumOf(some, (line) => line[figure] ?? '0'),
      nav.currency,
    );
  const open = lines.filter(
    ({ id, pool }) =>
      pool === MAIN_POOL && !hasComeBack(snapshot, { position: id, event: event.event }, nav.date),
  );
  const pockets = pocketsFor(book, event, lines);
  const trusts = lines.flatMap(({ id, reported = '0' }) => {
    const mark = book.marks.get(id);
    const isReached =
      mark &&
      (ZERO.lt(reported) ||
        hitsOn(snapshot, mark, nav.date).some((hit) => hit.event?.name === event.event));
    return (isReached && trustInBase(mark, nav.currency)) || [];
  });
  const trapped = sumOf(trusts, (trust) => trust.trapped);
  const owed = sumOf(trusts, claimsInTrust);
  const openRange = total(open, 'range');
  const kept = decisionToKeep(snapshot, event.event, nav.date);
  const { materiality, pocketsByHand } = snapshot.policyOn(nav.date);
  const isMaterial =
    ZERO.lt(openRange) && big(nav.pools[0].capital).times(materiality).lte(openRange);
  return {
    ...event,
    cost: total(lines, 'cost'),
    range: total(lines, 'range'),
    openRange,
    isPocketDue: isMaterial && !kept && !pocketsByHand,
    lines,
    silent: exposure.silent.map(silentOf),
    pockets,
    pocketed: moneyText(
      sumOf(nav.pools, ({ name, netAssets }) => (pockets.includes(name) ? netAssets : ZERO)),
      nav.currency,
    ),
    trapped: moneyText(trapped, nav.currency),
    trappedForClaims: moneyText(owed, nav.currency),
    onlyTrapped: moneyText(trapped.minus(owed), nav.currency),
    kept: kept && { date: kept.date, reason: kept.reason },
  };
}

/** Every event up to the NAV's day, the latest first. */
export function eventSummaries(snapshot: Snapshot, nav: Nav): EventSummary[] {
  const marks = new Map(nav.positions.map((mark) => [mark.id, mark]));
  const reports = positionsOf(snapshot).flatMap((position) => {
    const estimates = marks.has(position.id) ? estimatesOn(position, nav.date) : [];
    return eventsOn(reportsOn(snapshot, position.id), nav.date).map((report) => ({
      position,
      report,
      estimate: estimates.find((each) => each.report.event === report.event),
    }));
  });
  const book = { snapshot, nav, marks, reported: groupBy(reports, ({ report }) => report.event) };
  const held = nav.positions.map(({ id }) => positionNamed(snapshot, id));
  return eventExposures(snapshot, held, nav.date)
    .map((exposure) => summaryOf(book, exposure))
    .reverse();
}

/** The main-pool positions that show a loss which no event accounts for. */
export function unexplainedHits(
  snapshot: Snapshot,
  nav: Nav,
  events: readonly EventSummary[],
): string[] {
  const explained = new Set(events.flatMap(({ lines }) => lines.map(({ id }) => id)));
  return nav.positions
    .filter(
      (mark) =>
        mark.pool === MAIN_POOL && !explained.has(mark.id) && isHit(snapshot, mark, nav.date),
    )
    .map(({ id }) => id);
}

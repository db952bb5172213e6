// What each event has cost each position: paid, outstanding and IBNR.
import { groupBy } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { type Big, big, isZero, max, min, ZERO } from '../basics/decimal';
import { convert, fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import { type CountedReport, reportsOn } from '../holdings/loss-reports';
import type { Mark } from '../holdings/mark';
import { findPosition } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { kindOf } from '../holdings/registry';
import { closingOf, openingOf, type Period } from '../nav/period';
import type { Nav } from '../nav/types';

/** How much higher the sensitivity takes each loss to be. */
export const LOSS_RISE = '0.1';

/** The fund's share, in the base currency at the closing rate. A recovery is negative. */
export interface Reserve {
  event: string;
  eventDate: Day;
  position: string;
  cedant?: string;
  /** It has been settled, so all that it cost is paid. */
  isClosed: boolean;
  paid: Big;
  outstanding: Big;
  ibnr: Big;
  /** The sum of those three. */
  incurred: Big;
  /** What it was taken to cost on the position's first report. */
  first: Big;
  firstReported: Day;
  /** What `LOSS_RISE` more would cost, on top of the same rise in earlier events. */
  costOfMore: Big;
}

function between(amount: Big, one: Big, other: Big): Big {
  return min(max(amount, min(one, other)), max(one, other));
}

function byEventDate(a: Pick<Reserve, 'event' | 'eventDate'>, b: typeof a): number {
  return compareDays(a.eventDate, b.eventDate) || a.event.localeCompare(b.event, 'en');
}

function firstReports({ snapshot, id }: Position, day: Day): CountedReport[] {
  const counted = reportsOn(snapshot, id).filter(({ countsFrom }) => countsFrom <= day);
  const byEvent = groupBy(counted, ({ event }) => event);
  return [...byEvent.values()].map(([first]) => first).sort(byEventDate);
}

function reservesOf(position: Position, mark: Mark | undefined, nav: Nav): Reserve[] {
  const kind = kindOf(position);
  const { date } = nav;
  const firsts = kind.claimsOn ? firstReports(position, date) : [];
  if (firsts.length === 0) return [];
  const rate = fxRateOn(position.snapshot, position.currency, date);
  const inBase = (amount = ZERO): Big => convert(amount, rate, nav.currency);
  const { cedant, canOwe } = position.describe();

  const costOfFirst = (count: number): Big => {
    if (!mark || count === 0) return ZERO;
    const events = firsts.slice(0, count).map(({ event }) => event);
    const cost = kind.costOfGreaterLosses?.(position, date, events, LOSS_RISE) ?? ZERO;
    return inBase(canOwe ? cost : min(cost, big(mark.value)));
  };

  return firsts.map(({ event, eventDate, countsFrom, reportedDate }, index) => {
    const claims = kind.claimsOn?.(position, date, event);
    const incurred = inBase(claims?.incurred);
    const paid = mark ? inBase(claims?.paid) : incurred;
    const unpaid = incurred.minus(paid);
    const ibnr = between(inBase(kind.ibnrOn?.(position, date, event)), ZERO, unpaid);
    return {
      event,
      eventDate,
      position: position.id,
      cedant,
      isClosed: !mark,
      paid,
      outstanding: unpaid.minus(ibnr),
      ibnr,
      incurred,
      first: inBase(kind.claimsOn?.(position, countsFrom, event).incurred),
      firstReported: reportedDate,
      costOfMore: costOfFirst(index + 1).minus(costOfFirst(index)),
    };
  });
}

/** At the period's end, for each event on a position that was held at some time in the period. */
export function reservesOver(period: Period, snapshot: Snapshot): Reserve[] {
  const [opening, nav] = [openingOf(period), closingOf(period)];
  const marks = new Map(nav.positions.map((mark) => [mark.id, mark]));
  const closedBefore = new Set(opening?.accounts.map(({ id }) => id));
  for (const { id } of [...(opening?.positions ?? []), ...nav.positions]) closedBefore.delete(id);

  const all = nav.accounts
    .flatMap(({ id }) => findPosition(snapshot, id) ?? [])
    .flatMap((position) => reservesOf(position, marks.get(position.id), nav))
    .filter(({ incurred, paid, first, costOfMore }) =>
      [incurred, paid, first, costOfMore].some((amount) => !isZero(amount)),
    );
  const live = all.filter(({ position }) => !closedBefore.has(position));
  const events = new Set(live.map(({ event }) => event));
  return all
    .filter(({ event }) => events.has(event))
    .sort((a, b) => byEventDate(a, b) || a.position.localeCompare(b.position, 'en'));
}

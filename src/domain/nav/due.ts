// Which orders and pocket actions a strike carries out.
import { type Check, warning } from '../basics/check';
import { countUpTo, missingFrom, upTo } from '../basics/collections';
import type { Day } from '../basics/day';
import { formatDay } from '../basics/format';
import { describeOrder } from '../capital/dealing';
import { canonical } from '../facts/identity';
import { openingDateOf } from '../facts/opening-date';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, PocketAction } from '../facts/types';
import { isPaidInAdvance } from '../ledger/transactions';
import type { Predecessor, UnsettledOrder } from './types';

export interface Due {
  dealing: Dealing[];
  pockets: PocketAction[];
  /** The last NAV's, each on the settle date that its order has now. */
  unsettled: UnsettledOrder[];
  checks: Check[];
}

interface Entries<T> {
  now: readonly T[];
  seen: readonly T[];
  likeness(entry: T): string;
  describe(entry: T): string;
}

/** Equal for two orders that deal alike, however they are labelled and whenever they are paid. */
export function orderLikeness({ reference, settleDate, ...order }: Dealing): string {
  return canonical(order);
}

function describeAction({ pocket, action, date }: PocketAction): string {
  return `The ${action === 'open' ? 'opening' : 'release'} of "${pocket}" on ${formatDay(date)}`;
}

function changedAfterStrike(place: string, date: Day): Check {
  return {
    severity: 'error',
    code: 'dealt-entry-changed',
    place,
    cause: 'A struck NAV carried it out, and it has since been changed or removed.',
    remedy: `Restate from ${formatDay(date)}, or undo that change.`,
  };
}

function dueEntries<T extends { date: Day }>(
  { now, seen, likeness, describe }: Entries<T>,
  period: { after: Day; date: Day },
  checks: Check[],
): T[] {
  const earlier = upTo(now, period.after);
  const done = upTo(seen, period.after);
  const late = missingFrom(earlier, done, likeness);
  for (const entry of missingFrom(done, earlier, likeness)) {
    checks.push(changedAfterStrike(describe(entry), entry.date));
  }
  for (const entry of late) {
    const cause = `It was entered after ${formatDay(period.after)} was struck, so this NAV carries it out.`;
    const remedy = `To carry it out on its own date, restate from ${formatDay(entry.date)}.`;
    checks.push(warning('late-entry', { place: describe(entry), cause, remedy }));
  }
  return [...late, ...upTo(now, period.date).slice(earlier.length)];
}

function isFor(owed: UnsettledOrder, order: Dealing): boolean {
  const isSameDeal = owed.investor === order.investor && owed.class === order.class;
  const isSameDays = owed.ordered === order.date && owed.settles === order.settleDate;
  return isSameDeal && isSameDays && owed.type === order.type;
}

/** A payment that is still awaited can be given another day. One that was posted cannot. */
function redated(
  orders: Entries<Dealing>,
  { nav }: Predecessor,
  checks: Check[],
): UnsettledOrder[] {
  const [now, done] = [orders.now, orders.seen].map((all) => upTo(all, nav.date));
  const withDay = (order: Dealing): string =>
    orderLikeness(order) + (order.settleDate ?? order.date);
  const replacements = missingFrom(now, done, withDay);
  const unsettled = [...nav.unsettled];
  for (const old of missingFrom(done, now, withDay)) {
    const place = replacements.findIndex((other) => orderLikeness(other) === orderLikeness(old));
    if (place < 0) continue;
    const [order] = replacements.splice(place, 1);
    const index = unsettled.findIndex((owed) => isFor(owed, old));
    if (index < 0 || isPaidInAdvance(order)) {
      checks.push(changedAfterStrike(describeOrder(old), old.date));
    } else unsettled[index] = { ...unsettled[index], settles: order.settleDate ?? order.date };
  }
  return unsettled;
}

export function dueOn(snapshot: Snapshot, date: Day, previous: Predecessor | undefined): Due {
  const period = { after: previous?.nav.date ?? '', date };
  const seen = previous?.seen ?? snapshot;
  const checks: Check[] = [];
  // The register of a fund that was taken on holds all that was done up to its opening date.
  const opening = openingDateOf(snapshot) ?? '';
  const sinceOpening = <T extends { date: Day }>(all: readonly T[]): readonly T[] =>
    all.slice(countUpTo(all, opening));
  const orders = {
    now: snapshot.all('dealing'),
    seen: seen.all('dealing'),
    likeness: orderLikeness,
    describe: describeOrder,
  };
  const actions = {
    now: sinceOpening(snapshot.all('pockets')),
    seen: sinceOpening(seen.all('pockets')),
    likeness: canonical,
    describe: describeAction,
  };
  return {
    dealing: dueEntries(orders, period, checks),
    pockets: dueEntries<PocketAction>(actions, period, checks),
    unsettled: previous ? redated(orders, previous, checks) : [],
    checks,
  };
}

// Which orders, distributions and pocket actions a strike carries out.
import { type Check, warning } from '../basics/check';
import { countUpTo, missingFrom, unique, upTo } from '../basics/collections';
import { type Day, laterOf } from '../basics/day';
import { formatClass, formatDay } from '../basics/format';
import { describeOrder } from '../capital/lots';
import { classCurrency, classMethod } from '../facts/class-terms';
import { asDealt } from '../facts/dealing-dates';
import { canonical } from '../facts/identity';
import { openingDateOf } from '../facts/opening-date';
import { pocketMoves } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, Distribution, PocketAction } from '../facts/types';
import { isPaidInAdvance } from '../ledger/transactions';
import type { Order, Predecessor, UnsettledOrder } from './types';

export interface Due {
  dealing: Dealing[];
  /** What gates have put off, whether to this day or to a later one. */
  carried: Order[];
  distributions: Distribution[];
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
  /** Whether one that is entered after its date was struck stops the next strike. */
  mayNotBeLate?: boolean;
}

/** Equal for two orders that deal alike, however they are labelled and whenever they are paid. */
export function orderLikeness(order: Dealing): string {
  const { reference, settleDate, holdbackDate, received, ...dealt } = order;
  return canonical(dealt);
}

function actionLikeness({ reason, event, automatic, ...action }: PocketAction): string {
  return canonical(action);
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

function carriedOutLate(place: string, date: Day, struck: Day): Check {
  const cause = `It was entered after ${formatDay(struck)} was struck, so this NAV carries it out.`;
  const remedy = `To carry it out on its own date, restate from ${formatDay(date)}.`;
  return warning('late-entry', { place, cause, remedy });
}

function refusedAsLate(place: string, date: Day, struck: Day): Check {
  return {
    severity: 'error',
    code: 'entered-late',
    place,
    cause: `It was entered after ${formatDay(struck)} was struck, so it has missed its own NAV.`,
    remedy: `Restate from ${formatDay(date)}, or give it a date after ${formatDay(struck)}.`,
  };
}

function dueEntries<T extends { date: Day }>(
  { now, seen, likeness, describe, mayNotBeLate }: Entries<T>,
  period: { after: Day; date: Day },
  checks: Check[],
): T[] {
  const earlier = upTo(now, period.after);
  const done = upTo(seen, period.after);
  const late = missingFrom(earlier, done, likeness);
  for (const entry of missingFrom(done, earlier, likeness)) {
    checks.push(changedAfterStrike(describe(entry), entry.date));
  }
  const lateEntry = mayNotBeLate ? refusedAsLate : carriedOutLate;
  checks.push(...late.map((entry) => lateEntry(describe(entry), entry.date, period.after)));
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

/** A holdback follows its order's holdback date, unless it has been paid on the old one. */
function withHoldbackDates(
  due: Pick<Due, 'unsettled' | 'carried'>,
  orders: Entries<Dealing>,
  { nav }: Predecessor,
  checks: Check[],
): Pick<Due, 'unsettled' | 'carried'> {
  const [now, done] = [orders.now, orders.seen].map((all) =>
    upTo(all, nav.date).filter(({ holdback }) => holdback),
  );
  const withDay = (order: Dealing): string => orderLikeness(order) + (order.holdbackDate ?? '');
  const replacements = missingFrom(now, done, withDay);
  let { unsettled, carried } = due;
  for (const old of missingFrom(done, now, withDay)) {
    const place = replacements.findIndex((other) => orderLikeness(other) === orderLikeness(old));
    if (place < 0) continue;
    const [{ holdbackDate }] = replacements.splice(place, 1);
    if (old.holdbackDate && old.holdbackDate <= nav.date) {
      checks.push(changedAfterStrike(describeOrder(old), old.date));
    }
    const dayFor = (day: Day | undefined, dealt: Day): Day | undefined =>
      day && laterOf(day, dealt);
    const isOfIt = (part: Pick<Order, 'investor' | 'class'>, ordered: Day | undefined): boolean =>
      part.investor === old.investor && part.class === old.class && ordered === old.date;
    unsettled = unsettled.map((owed) => {
      const { type, ordered, carriedFrom = ordered, settles } = owed;
      const isMoved =
        type === 'holdback' &&
        isOfIt(owed, carriedFrom) &&
        settles === dayFor(old.holdbackDate, ordered);
      return isMoved ? { ...owed, settles: dayFor(holdbackDate, ordered) } : owed;
    });
    carried = carried.map((rest) =>
      rest.holdback && isOfIt(rest, rest.carriedFrom)
        ? { ...rest, holdbackDate: dayFor(holdbackDate, rest.date) }
        : rest,
    );
  }
  return { unsettled, carried };
}

function distributionLikeness({ payDate, ...distribution }: Distribution): string {
  return canonical(distribution);
}

/** A distribution that is still unpaid follows its row's pay date. One that was paid cannot. */
function withPayDates(
  unsettled: readonly UnsettledOrder[],
  distributions: Entries<Distribution>,
  { nav }: Predecessor,
  checks: Check[],
): UnsettledOrder[] {
  let redated = [...unsettled];
  for (const old of upTo(distributions.seen, nav.date)) {
    const { date, class: id, payDate = date } = old;
    const now = distributions.now.find((other) => other.date === date && other.class === id);
    const settles = now?.payDate ?? date;
    if (!now || settles === payDate) continue;
    if (payDate <= nav.date) checks.push(changedAfterStrike(distributions.describe(old), date));
    redated = redated.map((owed) => {
      const isOfIt = owed.type === 'distribution' && owed.class === id && owed.ordered === date;
      return isOfIt ? { ...owed, settles } : owed;
    });
  }
  return redated;
}

/** A gate, a swing, and a class's currency and method have fixed shares that are in issue. */
function changedTerms(snapshot: Snapshot, { nav, seen }: Predecessor): Check[] {
  const [now, then] = [snapshot, seen].map((book) => upTo(book.all('dealing-days'), nav.date));
  const hasDealt = (day: Day): boolean =>
    seen.all('dealing').some(({ date }) => date === day) ||
    then.some(({ carryTo }) => carryTo === day);
  const changed = [...missingFrom(now, then, canonical), ...missingFrom(then, now, canonical)];
  const days = unique(changed.map(({ date }) => date)).filter(hasDealt);
  const classes = unique(nav.register.map((series) => series.class)).filter((id) =>
    [classCurrency, classMethod].some((term) => term(snapshot, id) !== term(seen, id)),
  );
  const firstOrderOf = (id: string): Day =>
    seen.find('register', id)?.date ??
    seen.all('dealing').find((order) => order.class === id || order.to === id)?.date ??
    nav.date;
  return [
    ...days.map((day) => changedAfterStrike(`The gate or swing of ${formatDay(day)}`, day)),
    ...classes.map((id) =>
      changedAfterStrike(`The currency or method of ${formatClass(id)}`, firstOrderOf(id)),
    ),
  ];
}

/** Whether anyone subscribes, redeems or switches. A transfer is between two investors. */
export function isDealingDay({ dealing, carried }: Due, date: Day): boolean {
  const orders = [...dealing, ...carried.filter((order) => order.date <= date)];
  return orders.some(({ type }) => type !== 'transfer');
}

export function dueOn(book: Snapshot, date: Day, last: Predecessor | undefined): Due {
  const snapshot = asDealt(book);
  const previous = last && { nav: last.nav, seen: asDealt(last.seen) };
  const period = { after: previous?.nav.date ?? '', date };
  const seen = previous?.seen ?? snapshot;
  const checks = previous ? changedTerms(snapshot, previous) : [];
  // The register of a fund that was taken on holds all that was done up to its opening date.
  const opening = openingDateOf(snapshot) ?? '';
  const sinceOpening = <T extends { date: Day }>(all: readonly T[]): readonly T[] =>
    all.slice(countUpTo(all, opening));
  const orders = {
    now: snapshot.all('dealing'),
    seen: seen.all('dealing'),
    likeness: orderLikeness,
    describe: describeOrder,
    mayNotBeLate: snapshot.rules.stopsStaleDealing,
  };
  const actions = {
    now: sinceOpening(pocketMoves(snapshot)),
    seen: sinceOpening(pocketMoves(seen)),
    likeness: actionLikeness,
    describe: describeAction,
    mayNotBeLate: snapshot.rules.stopsStaleDealing,
  };
  const distributions = {
    now: sinceOpening(snapshot.all('distributions')),
    seen: sinceOpening(seen.all('distributions')),
    likeness: distributionLikeness,
    describe: (each: Distribution) =>
      `The distribution of ${formatClass(each.class)} on ${formatDay(each.date)}`,
  };
  const entered = {
    dealing: dueEntries(orders, period, checks),
    distributions: dueEntries<Distribution>(distributions, period, checks),
    pockets: dueEntries<PocketAction>(actions, period, checks),
  };
  if (!previous) return { ...entered, carried: [], unsettled: [], checks };
  const unsettled = withPayDates(
    redated(orders, previous, checks),
    distributions,
    previous,
    checks,
  );
  const waiting = { unsettled, carried: previous.nav.carried };
  return { ...entered, ...withHoldbackDates(waiting, orders, previous, checks), checks };
}

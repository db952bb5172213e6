import { setImmediate } from 'node:timers/promises';
import { type Day, earlierOf } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import { bridgeBetween } from '@domain/nav/bridge';
import { firstDealingDate } from '@domain/nav/calendar';
import type { Predecessor } from '@domain/nav/due';
import { draftNav, nextNav } from '@domain/nav/nav';
import type { Check, Nav, NavView } from '@domain/nav/types';
import type { Book } from '../book/book';
import { recordOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { Cancelled } from '../jobs/job';
import { warmTables } from './warm';

export function asPredecessor(book: Book, row: StrikeRow | undefined): Predecessor | undefined {
  return row && { nav: book.strikes.navOf(row), seen: book.snapshotAt(row.lastFact) };
}

/** The struck NAV that one on `date` starts from. */
export function predecessorOf(book: Book, date: Day): Predecessor | undefined {
  return asPredecessor(book, book.strikes.before(date));
}

/** Lets the window draw, and the user cancel, between the steps of a long valuation. */
export async function pause(context: Context, label: string, done: number): Promise<void> {
  context.report({ label, done });
  await setImmediate();
  if (context.signal.aborted) throw new Cancelled();
}

/** The NAV on each of `dates` in turn, each from the one before. */
export async function* rollForward(
  context: Context,
  snapshot: Snapshot,
  dates: readonly Day[],
): AsyncGenerator<Nav> {
  if (dates.length === 0) return;
  let previous = predecessorOf(context.session.book, dates[0]);
  await warmTables(context, snapshot, dates[0], dates.at(-1));
  for (const [index, date] of dates.entries()) {
    await pause(context, `Valuing ${formatDay(date)}`, index / dates.length);
    previous = { nav: nextNav(snapshot, date, previous), seen: snapshot };
    yield previous.nav;
  }
}

/**
 * The NAV that `snapshot` gives for `date`, from the last one struck before it. A snapshot with
 * added facts gives the NAV as it would be with them.
 */
export async function draftOn(context: Context, snapshot: Snapshot, date: Day): Promise<NavView> {
  const { book } = context.session;
  const previous = predecessorOf(book, date);
  const start = previous?.nav.date ?? firstDealingDate(snapshot) ?? date;
  await warmTables(context, snapshot, earlierOf(start, date), date);
  const nav = draftNav(snapshot, date, previous);
  const last = book.strikes.last();
  if (last && last.date >= date) nav.checks.unshift(struckAlready(date, last.date));
  return { status: 'draft', strike: null, nav, bridge: bridgeBetween(previous?.nav, nav) };
}

function struckAlready(date: Day, last: Day): Check {
  return {
    severity: 'error',
    code: 'out-of-order',
    place: formatDay(date),
    cause: `NAVs are struck in order, and the book is struck up to ${formatDay(last)} already.`,
    remedy: 'Choose a later date. To change a struck NAV, restate it.',
  };
}

function struckView(book: Book, row: StrikeRow): NavView {
  const nav = book.strikes.navOf(row);
  const previous = book.strikes.byId(row.previous);
  const bridge = bridgeBetween(previous && book.strikes.navOf(previous), nav);
  return { status: row.superseded ? 'superseded' : 'struck', strike: recordOf(row), nav, bridge };
}

// Several screens ask for the same draft, and a strike takes the one that was reviewed.
const lastDrafts = new WeakMap<Snapshot, { key: string; view: NavView }>();

export async function currentDraft(context: Context, date: Day): Promise<NavView> {
  const { book } = context.session;
  const snapshot = book.snapshot();
  const key = `${book.revision} ${date}`;
  const last = lastDrafts.get(snapshot);
  if (last?.key === key) return last.view;
  const view = await draftOn(context, snapshot, date);
  lastDrafts.set(snapshot, { key, view });
  return view;
}

/** The struck NAV on `date`, or a draft if there is none. */
export async function navOn(context: Context, date: Day, version?: number): Promise<NavView> {
  const { book } = context.session;
  const row = book.strikes.on(date, version);
  if (row) return struckView(book, row);
  if (version === undefined) return currentDraft(context, date);
  throw new Refusal({
    place: formatDay(date),
    cause: `No version ${version} of this NAV was struck.`,
    remedy: 'Leave the version out to get the one that stands.',
  });
}

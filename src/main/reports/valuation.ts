// Gathers from the book what the reports on one NAV are made from.
import { type Period, yearEndBefore } from '@domain/accounts/period';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Snapshot } from '@domain/facts/snapshot';
import { requiredDates } from '@domain/nav/calendar';
import type { Headline, Nav, NavView } from '@domain/nav/types';
import type { Book } from '../book/book';
import { headlineIn, headlineOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { navOn, pause, rollForward } from '../valuation/navs';

export interface Valuation extends NavView {
  /** The facts that the NAV saw. */
  snapshot: Snapshot;
  /** The book as it is now, for an investor's present name and address. */
  present: Snapshot;
  /** The fund's year up to this NAV. */
  year: Period;
  /** Every NAV that led to this one, and this one. */
  headlines: Headline[];
}

/** The struck NAV on `date`, or a draft if there is none. */
export async function valuationOn(
  context: Context,
  date: Day,
  version?: number,
): Promise<Valuation> {
  const { book } = context.session;
  const present = book.snapshot();
  const view = await navOn(context, date, version);
  const { strike, nav } = view;
  const snapshot = strike ? book.snapshotAt(strike.lastFact) : present;
  const struck = strike
    ? lineageOf(book, book.strikes.on(date, strike.version)).slice(0, -1)
    : lineageOf(book, book.strikes.before(date));
  const unstruck = strike ? [] : await draftsBetween(context, snapshot, struck.at(-1)?.date, date);

  const yearEnd = yearEndBefore(date, snapshot.settings);
  const openingDate = struck.findLast((row) => row.date <= yearEnd)?.date ?? '';
  const recent = struck.filter((row) => row.date >= openingDate);
  const navs = [...(await readNavs(context, recent)), ...unstruck, nav];
  const year = {
    opening: navs.findLast((each) => each.date <= yearEnd),
    navs: navs.filter((each) => each.date > yearEnd),
  };
  const headlines = [...struck.map(headlineIn), ...[...unstruck, nav].map(headlineOf)];
  return { ...view, snapshot, present, year, headlines };
}

/** The strikes that `last` was rolled forward from, in the versions that it saw, and then `last`. */
function lineageOf(book: Book, last: StrikeRow | undefined): StrikeRow[] {
  const rows: StrikeRow[] = [];
  for (let row = last; row; row = book.strikes.byId(row.previous)) rows.push(row);
  return rows.reverse();
}

async function readNavs(context: Context, rows: StrikeRow[]): Promise<Nav[]> {
  const navs: Nav[] = [];
  for (const row of rows) {
    await pause(context, `Reading ${formatDay(row.date)}`, navs.length / rows.length);
    navs.push(context.session.book.strikes.navOf(row));
  }
  return navs;
}

/** The unstruck dealing dates and year ends that a draft on `date` rolls through. */
async function draftsBetween(
  context: Context,
  snapshot: Snapshot,
  lastStruck: Day | undefined,
  date: Day,
): Promise<Nav[]> {
  const dates = requiredDates(snapshot, lastStruck, date).filter((day) => day < date);
  const navs: Nav[] = [];
  for await (const nav of rollForward(context, snapshot, dates)) navs.push(nav);
  return navs;
}

// Runs of NAVs, read from the book and drafted past its last strike.
import type { SeenPeriod } from '@domain/accounts/seen-period';
import { addDays, type Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { yearEndBefore } from '@domain/facts/fund-year';
import { openingOf } from '@domain/nav/period';
import type { Predecessor } from '@domain/nav/types';
import type { Book } from '../book/book';
import type { StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { currentDrafts, struckRow, withFactsSeen } from './navs';
import { pause } from './pause';

export interface BookPeriod extends SeenPeriod {
  /** Every struck NAV that led to the last, with it if it is struck. */
  lineage: StrikeRow[];
}

/** The strikes that `last` was rolled forward from, in the versions that it saw, and then `last`. */
export function lineageOf(book: Book, last: StrikeRow | undefined): StrikeRow[] {
  const byId = new Map(book.strikes.all().map((row) => [row.id, row]));
  const rows: StrikeRow[] = [];
  for (let row = last; row; row = byId.get(row.previous ?? 0)) rows.push(row);
  return rows.reverse();
}

/** The NAVs after the day `after`, up to that of `date`. It opens with the last on or before `after`. */
export async function periodTo(
  context: Context,
  after: Day,
  date: Day,
  version?: number,
): Promise<BookPeriod> {
  const { book } = context.session;
  const row = version === undefined ? book.strikes.on(date) : struckRow(book, date, version);
  const lineage = lineageOf(book, row ?? book.strikes.before(date));
  const isEarlier = (day: Day): boolean => day <= after && day < date;
  const rows = lineage.slice(
    Math.max(
      lineage.findLastIndex((each) => isEarlier(each.date)),
      0,
    ),
  );

  const all: Predecessor[] = [];
  for (const each of rows) {
    await pause(context, `Reading ${formatDay(each.date)}`, all.length / rows.length);
    all.push(withFactsSeen(book, each));
  }
  const drafts = row ? [] : (await currentDrafts(context, date)).period.navs;
  all.push(...drafts.map((nav) => ({ nav, seen: book.snapshot() })));

  const start = all.findLastIndex(({ nav }) => isEarlier(nav.date));
  const navs = all.slice(start + 1).map(({ nav }) => nav);
  if (start >= 0) return { opening: all[start].nav, navs, seen: all.slice(start), lineage };
  const opening = openingOf({ navs });
  return { opening, navs, seen: opening ? [{ ...all[0], nav: opening }, ...all] : all, lineage };
}

/** From the start of the fund's year, unless another first day is given. */
interface Span {
  from?: Day;
  date: Day;
}

export function dayBefore({ session }: Context, { from, date }: Span): Day {
  return from ? addDays(from, -1) : yearEndBefore(session.book.snapshot(), date);
}

/** Figures that are read off a span's NAVs, with whether its last is struck. */
export async function figuresOver<Figures>(
  context: Context,
  span: Span,
  figuresOf: (period: SeenPeriod) => Figures,
): Promise<Figures & { status: 'struck' | 'draft' }> {
  const period = await periodTo(context, dayBefore(context, span), span.date);
  const status = context.session.book.strikes.on(span.date) ? 'struck' : 'draft';
  return { ...figuresOf(period), status };
}

// The register, which is always that of a struck NAV. Nothing here writes to the book.
import { z } from 'zod';
import { classIds } from '@domain/capital/terms';
import { holdingsOf } from '@domain/accounts/investor-account';
import { dealsIn, type InvestorsAt, lifetimeOf, registerOf } from '@domain/accounts/register';
import { remembered } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Nav } from '@domain/nav/types';
import type { Book } from '../book/book';
import type { StrikeRow } from '../book/strike-log';
import { pause } from '../valuation/navs';
import { nextValuationDate, pendingRows } from '../valuation/pending';
import type { Context } from '../session/context';
import { command, day, filledText, noInput } from './command';

/** The last NAV struck on or before this day, or the last of all. */
const upTo = day.optional();

// A struck NAV never changes, and reading years of them is slow.
const extracts = new WeakMap<Book, Map<number, InvestorsAt>>();

function rowsUpTo(book: Book, last: Day | undefined): StrikeRow[] {
  return book.strikes.current().filter(({ date }) => last === undefined || date <= last);
}

function struckNav(book: Book, last: Day | undefined): Nav | undefined {
  const row = rowsUpTo(book, last).at(-1);
  return row && book.strikes.navOf(row);
}

async function investorsOverTime(context: Context, last?: Day): Promise<InvestorsAt[]> {
  const { book } = context.session;
  const known = remembered(extracts, book, () => new Map<number, InvestorsAt>());
  const rows = rowsUpTo(book, last);
  const unread = rows.filter(({ id }) => !known.has(id));
  for (const [index, row] of unread.entries()) {
    await pause(context, `Reading ${formatDay(row.date)}`, index / unread.length);
    const { date, investors, deals } = book.strikes.navOf(row);
    known.set(row.id, { date, investors, deals });
  }
  return rows.flatMap(({ id }) => known.get(id) ?? []);
}

export const investorCommands = {
  /** `date` is null, and the lists are empty, until a NAV has been struck. */
  'investors.register': command(z.strictObject({ upTo }), ({ session: { book } }, input) => {
    const nav = struckNav(book, input.upTo);
    const snapshot = book.snapshot();
    return {
      date: nav?.date ?? null,
      investors: (nav ? registerOf(nav) : []).map((line) => ({
        ...line,
        name: snapshot.find('investors', line.id)?.name,
      })),
      netAssets: nav?.netAssetsAfterDealing ?? null,
      holdings: nav ? holdingsOf(nav) : [],
      series: nav?.register ?? [],
      classes: classIds(snapshot),
    };
  }),

  /** The orders that wait for a strike, and the date that a new one would most likely have. */
  'investors.orders': command(noInput, ({ session }) => ({
    pending: pendingRows(session.book, 'dealing'),
    nextDate: nextValuationDate(session.book, session.today()),
  })),

  'investors.deals': command(z.strictObject({ upTo }), async (context, input) =>
    dealsIn(await investorsOverTime(context, input.upTo)),
  ),

  'investors.account': command(
    z.strictObject({ investor: filledText, upTo }),
    async (context, { investor, ...input }) => {
      const { book } = context.session;
      const navs = await investorsOverTime(context, input.upTo);
      const nav = struckNav(book, input.upTo);
      const snapshot = book.snapshot();
      return {
        date: nav?.date ?? null,
        details: snapshot.find('investors', investor),
        holdings: (nav ? holdingsOf(nav) : []).filter((holding) => holding.investor === investor),
        ...lifetimeOf(investor, navs, snapshot.settings.currency),
      };
    },
  ),
};

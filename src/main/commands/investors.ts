// The register, which is always that of a struck NAV. Nothing here writes to the book.
import { z } from 'zod';
import { classIds } from '@domain/capital/terms';
import { exampleOf } from '@domain/accounts/class-example';
import { creditWorkings, refundWorking } from '@domain/accounts/fee-credits';
import { feesOf } from '@domain/accounts/fee-working';
import { investorAccounts } from '@domain/accounts/investor-account';
import {
  holdingsOf,
  investorsAt,
  type InvestorsAt,
  ofInvestor,
} from '@domain/accounts/investor-view';
import { dealsIn, distributionsIn, lifetimeOf, registerOf } from '@domain/accounts/register';
import { remembered } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { checkClass } from '@domain/checks/capital';
import { classCurrency } from '@domain/facts/class-terms';
import type { ShareClass } from '@domain/facts/types';
import { openingDateOf } from '@domain/facts/opening-date';
import { openingOf } from '@domain/nav/period';
import type { Nav } from '@domain/nav/types';
import type { Book } from '../book/book';
import type { StrikeRow } from '../book/strike-log';
import { readForm } from '../import/form-row';
import { valuationOn } from '../reports/valuation';
import { factsSeenBy } from '../valuation/navs';
import { pause } from '../valuation/pause';
import { nextValuationDate, pendingRows } from '../valuation/pending';
import type { Context } from '../session/context';
import { command, day, filledText, noInput } from './command';
import { navVersion } from './nav';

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
    known.set(row.id, investorsAt(book.strikes.navOf(row)));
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
      priced: nav?.classes ?? [],
      hasGates: snapshot.all('dealing-days').length > 0,
      hasDistributions: snapshot.all('distributions').length > 0,
    };
  }),

  /** The orders that wait for a strike, and the date that a new one would most likely have. */
  'investors.orders': command(noInput, ({ session }) => {
    const { book } = session;
    const snapshot = book.snapshot();
    const withCurrency = <T extends { fact: { class: string } }>(
      row: T,
    ): T & { currency: string } => ({
      ...row,
      currency: classCurrency(snapshot, row.fact.class),
    });
    return {
      pending: pendingRows(book, 'dealing').map(withCurrency),
      carried: (struckNav(book, undefined)?.carried ?? []).map((fact) => withCurrency({ fact })),
      nextDate: nextValuationDate(book, session.today()),
    };
  }),

  'investors.deals': command(z.strictObject({ upTo }), async (context, input) =>
    dealsIn(await investorsOverTime(context, input.upTo)),
  ),

  /** Its totals are for the classes of one currency: that asked for, if the investor has any. */
  'investors.account': command(
    z.strictObject({ investor: filledText, upTo, currency: filledText.optional() }),
    async (context, { investor, ...input }) => {
      const { book } = context.session;
      const navs = await investorsOverTime(context, input.upTo);
      const theirs = navs.map((nav) => ofInvestor(nav, investor));
      const last = theirs.at(-1);
      const snapshot = book.snapshot();
      const first = struckNav(book, openingDateOf(snapshot) ?? '');
      const handedOver = first && openingOf({ navs: [first] });
      return {
        date: last?.date ?? null,
        details: snapshot.find('investors', investor),
        holdings: last ? holdingsOf(last) : [],
        deals: dealsIn(theirs),
        distributions: distributionsIn(theirs),
        ...lifetimeOf(investor, navs, input.currency ?? snapshot.settings.currency, handedOver),
      };
    },
  ),

  /** The fees behind the price of each of an investor's holdings, with their workings. */
  'investors.fees': command(
    z.strictObject({ investor: filledText, upTo }),
    ({ session: { book } }, input) => {
      const row = rowsUpTo(book, input.upTo).at(-1);
      if (!row) return [];
      const previous = book.strikes.byId(row.previous);
      const before = previous && book.strikes.navOf(previous);
      return feesOf(input.investor, book.strikes.navOf(row), before, factsSeenBy(book, row));
    },
  ),

  /** An investor's fee credits at a NAV, and every refund up to it, with their workings. */
  'investors.feeCredits': command(
    z.strictObject({ investor: filledText, upTo }),
    async (context, { investor, ...input }) => {
      const navs = await investorsOverTime(context, input.upTo);
      const last = navs.at(-1);
      const refunds = navs.flatMap(({ date, currency, refunds: all = [] }) =>
        all
          .filter((each) => each.investor === investor)
          .map((each) => refundWorking({ ...each, date }, currency)),
      );
      return { credits: last ? creditWorkings(last, investor) : [], refunds };
    },
  ),

  /** Everyone who gets a statement, which includes those who have left during the fund's year. */
  'investors.inYear': command(
    z.strictObject({ date: day, version: navVersion }),
    async (context, { date, version }) => {
      const { year } = await valuationOn(context, date, version);
      return [...investorAccounts(year).keys()];
    },
  ),

  /** What the terms in a class's form would charge. `values` is text, by column name. */
  'investors.classExample': command(
    z.strictObject({ values: z.record(z.string(), z.string()) }),
    ({ session: { book } }, { values }) => {
      const snapshot = book.snapshot();
      const terms = readForm('classes', values, snapshot) as ShareClass;
      refuseAny(checkClass(terms, snapshot.with({ classes: [terms] })));
      return exampleOf(terms, snapshot);
    },
  ),
};

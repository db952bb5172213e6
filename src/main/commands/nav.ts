// Reading NAVs. Nothing here writes to the book.
import { z } from 'zod';
import { addDays } from '@domain/basics/day';
import { bridgeOver } from '@domain/nav/bridge';
import { LOOK_AHEAD_DAYS, valuationDates } from '@domain/nav/calendar';
import { headlineIn, recordOf, statusOf } from '../book/strike-log';
import { standingApproval } from '../valuation/approving';
import { backDatedChanges } from '../valuation/back-dated';
import { navOn } from '../valuation/navs';
import { dayBefore, periodTo } from '../valuation/periods';
import { planRestatement } from '../valuation/restating';
import { verifyBook } from '../valuation/verifying';
import { command, day, noInput } from './command';

export const navVersion = z.int().positive().optional();

export const navCommands = {
  /** The whole record of the struck NAV, or of a draft, for the command line. It is refused if a rate or a price is missing. */
  'nav.on': command(z.strictObject({ date: day, version: navVersion }), (context, input) =>
    navOn(context, input.date, input.version),
  ),

  /** Every version of every struck NAV, in the order struck. */
  'nav.history': command(noInput, ({ session }) =>
    session.book.strikes.all().map((row) => ({
      ...headlineIn(row),
      status: statusOf(row),
      superseded: statusOf(row) !== 'struck',
      strike: recordOf(row),
    })),
  ),

  'nav.bridge': command(z.strictObject({ from: day, to: day }), async (context, { from, to }) =>
    bridgeOver(await periodTo(context, from, to)),
  ),

  /** From the last NAV before the calendar month, or the fund's year, that `to` is in. */
  'nav.bridgeToDate': command(
    z.strictObject({ span: z.enum(['month', 'year']), to: day }),
    async (context, { span, to }) => {
      const from = span === 'month' ? `${to.slice(0, 7)}-01` : undefined;
      return bridgeOver(await periodTo(context, dayBefore(context, { from, date: to }), to));
    },
  ),

  /** What is due up to a day, today unless given, and what stands in its way. */
  'nav.calendar': command(z.strictObject({ upTo: day.optional() }), ({ session }, input) => {
    const { book } = session;
    const upTo = input.upTo ?? session.today();
    const lastStruck = book.strikes.last()?.date;
    const horizon = addDays(lastStruck && lastStruck > upTo ? lastStruck : upTo, LOOK_AHEAD_DAYS);
    const dates = valuationDates(book.snapshot(), lastStruck, horizon);
    return {
      lastStruck: lastStruck ?? null,
      due: dates.filter(({ date }) => date <= upTo),
      upcoming: dates.find(({ date }) => date > upTo) ?? null,
      approval: standingApproval(book) ?? null,
      backDated: backDatedChanges(book, 'recent'),
    };
  }),

  /** Every change that a NAV which stands was struck without, though it reaches back to it. */
  'nav.backDated': command(noInput, ({ session }) => backDatedChanges(session.book, 'all')),

  /** Which struck NAVs the back-dated changes would have moved. It values each of them again. */
  'nav.impact': command(noInput, async (context) => {
    const changes = backDatedChanges(context.session.book, 'all');
    const from = changes
      .map((change) => change.from)
      .sort()
      .at(0);
    const plan = from === undefined ? undefined : await planRestatement(context, from);
    return { changes, restatement: plan?.restatement ?? null };
  }),

  'book.verify': command(noInput, verifyBook),
};

import { z } from 'zod';
import { cashToCome } from '@domain/accounts/cash-to-come';
import { addDays, daysBetween } from '@domain/basics/day';
import { sumOf } from '@domain/basics/decimal';
import { formatCount } from '@domain/basics/format';
import { moneyText } from '@domain/basics/money';
import { findPosition, markPositions, tablesNeeded } from '@domain/holdings/marks';
import { TREND_DAYS, trendOf } from '@domain/holdings/trend';
import { standingsIn } from '@domain/overview/movers';
import { dailyMarksOver } from '../valuation/daily-marks';
import { draftOn, predecessorOf } from '../valuation/navs';
import { warmExposures, warmTables } from '../valuation/warm';
import { command, day } from './command';

const MOST_DAILY_MARKS = 3660;

export const dayRange = z
  .strictObject({ from: day, to: day })
  .refine(({ from, to }) => from <= to, { path: ['to'], error: 'This is before the first day' })
  .refine(({ from, to }) => daysBetween(from, to) < MOST_DAILY_MARKS, {
    path: ['to'],
    error: `Daily marks cover at most ${formatCount(MOST_DAILY_MARKS, 'day')} at a time`,
  });

export const markCommands = {
  /** A position that cannot be valued is left out and named in `errors`, and there is no total. */
  'marks.on': command(z.strictObject({ date: day }), async (context, { date }) => {
    const snapshot = context.session.book.snapshot();
    await warmTables(context, snapshot, date);
    const { currency } = snapshot.settings;
    const { marks, errors } = markPositions(snapshot, date);
    const sum = sumOf(marks, (mark) => mark.baseValue);
    const total = errors.length === 0 ? moneyText(sum, currency) : null;
    return { date, currency, total, positions: marks, errors };
  }),

  /** Over the twelve months after `date`. */
  'marks.cashToCome': command(z.strictObject({ date: day }), async (context, { date }) => {
    const { book } = context.session;
    const snapshot = book.snapshot();
    await warmTables(context, snapshot, date);
    return cashToCome(snapshot, date, predecessorOf(book, addDays(date, 1)));
  }),

  /** Read off a draft of the day, so that a move is what the bridge from the last NAV would show. */
  'marks.standings': command(z.strictObject({ date: day }), async (context, { date }) => {
    const draft = await draftOn(context, context.session.book.snapshot(), date);
    return { date, standings: standingsIn(draft) };
  }),

  /** Only of the positions that are asked for, such as those in view. */
  'marks.trends': command(
    z.strictObject({ date: day, ids: z.array(z.string()) }),
    async (context, { date, ids }) => {
      const snapshot = context.session.book.snapshot();
      const positions = ids.flatMap((id) => findPosition(snapshot, id) ?? []);
      await warmExposures(context, tablesNeeded(positions, addDays(date, -TREND_DAYS), date));
      return { date, trends: positions.flatMap((position) => trendOf(position, date) ?? []) };
    },
  ),

  'marks.daily': command(dayRange, (context, { from, to }) => dailyMarksOver(context, from, to)),
};

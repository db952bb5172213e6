// Agreeing the book with the bank, and with another administrator.
import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { theirDates } from '@domain/reconciling/their-values';
import { writeChecked } from '../book/checked-write';
import { bankAndBook, bankView } from '../reconciling/bank';
import { BOOKINGS, matched, paidBy, parted } from '../reconciling/matches';
import { valuesView } from '../reconciling/values';
import { command, day, filledText, noInput } from './command';

const onDay = z.strictObject({ date: day });
/** Lines and movements by their keys, as `reconcile.bank` listed them for that date. */
const picked = onDay.extend({ lines: z.array(z.string()), movements: z.array(z.string()) });

const BOOKED = {
  interest: 'interest',
  expense: 'an expense',
  'fee-payment': 'fees paid',
  coupon: 'a coupon received',
  unpaid: 'a shortfall',
};

export const reconcileCommands = {
  'reconcile.bank': command(onDay, (context, { date }) => bankView(context, date)),

  /** Keeps a match, and books what the two sides differ by as `booking`. */
  'reconcile.match': command(
    picked.extend({ booking: z.enum(BOOKINGS).optional() }),
    async (context, { date, booking, ...keys }) => {
      const { session } = context;
      const rows = matched(session.book, await bankAndBook(context, date), keys, booking);
      const isBooked = booking && rows.some(({ kind }) => kind !== 'bank-matches');
      const summary = isBooked ? `Booked ${BOOKED[booking]} from the bank` : 'Matched bank lines';
      return { summary, change: writeChecked(session.book, session.change(summary), rows) };
    },
  ),

  /** Books a line as a payment of something that `reconcile.bank` listed as owing. */
  'reconcile.pay': command(
    onDay.extend({ line: z.string(), owing: filledText }),
    async (context, { date, line, owing }) => {
      const { session } = context;
      const rows = paidBy(session.book, await bankAndBook(context, date), line, owing);
      const summary = 'Booked a payment from the bank';
      return { summary, change: writeChecked(session.book, session.change(summary), rows) };
    },
  ),

  'reconcile.unmatch': command(picked, async (context, { date, ...keys }) => {
    const { session } = context;
    const rows = parted(session.book, await bankAndBook(context, date), keys);
    return { change: writeChecked(session.book, session.change('Undid a bank match'), rows) };
  }),

  'reconcile.theirDates': command(noInput, ({ session }) => theirDates(session.book.snapshot())),

  'reconcile.values': command(onDay, (context, { date }) => valuesView(context, date)),

  /** A blank note ends the one that was carried forward. */
  'reconcile.note': command(
    onDay.extend({ position: filledText, note: z.string().trim().max(2000) }),
    ({ session }, after) => {
      const { date, position } = after;
      const old = session.book.facts
        .standing('break-notes')
        .find(({ fact }) => fact.date === date && fact.position === position);
      if (old?.fact.note === after.note) return { change: null };
      const made = session.change(`Noted the break on ${position}, ${formatDay(date)}`);
      const row = { kind: 'break-notes', before: old?.fact, after, replaces: old?.id } as const;
      return { change: writeChecked(session.book, made, [row]) };
    },
  ),
};

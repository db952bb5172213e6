// Agreeing each trust to its trustee's statements.
import { z } from 'zod';
import type { Day } from '@domain/basics/day';
import { big } from '@domain/basics/decimal';
import { formatDay } from '@domain/basics/format';
import { moneyText } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import type { TrustBreak } from '@domain/facts/types';
import { type AgreedStatement, agreedStatements } from '@domain/holdings/contract/agreement';
import {
  currenciesWithoutIncome,
  expectedParts,
  keepsTrusts,
  lastStatements,
  premiumDueOn,
  trustsOn,
} from '@domain/reconciling/trusts';
import { writeChecked } from '../book/checked-write';
import type { Session } from '../session/session';
import { command, day, filledText, noInput } from './command';

const onDay = z.strictObject({ date: day });
const statement = onDay.extend({ trust: filledText });

function statementOf({ book }: Session, trust: string, date: Day): AgreedStatement {
  const found = agreedStatements(book.snapshot(), trust, date).at(-1);
  if (found?.date === date) return found;
  const cause = `The trust "${trust}" has no statement of ${formatDay(date)}.`;
  throw new Refusal({ cause, remedy: 'Open it again from the list.' });
}

function amendBreak(session: Session, summary: string, made: TrustBreak): { change: number } {
  const { book } = session;
  const { date, trust } = made;
  const old = book.facts
    .standing('trust-breaks')
    .find(({ fact }) => fact.date === date && fact.trust === trust);
  const after = { ...old?.fact, ...made };
  const row = { kind: 'trust-breaks', before: old?.fact, after, replaces: old?.id } as const;
  const change = session.change(`${summary} of ${trust}, ${formatDay(date)}`);
  return { change: writeChecked(book, change, [row]) };
}

export const trustCommands = {
  'trusts.use': command(noInput, ({ session }) => {
    const snapshot = session.book.snapshot();
    return { isKept: keepsTrusts(snapshot), withoutIncome: currenciesWithoutIncome(snapshot) };
  }),

  'trusts.on': command(onDay, ({ session }, { date }) => {
    const snapshot = session.book.snapshot();
    return { trusts: trustsOn(snapshot, date), premiumDue: premiumDueOn(snapshot, date) };
  }),

  'trusts.premiumDue': command(onDay, ({ session }, { date }) =>
    premiumDueOn(session.book.snapshot(), date),
  ),

  'trusts.lastStatements': command(onDay, ({ session }, { date }) =>
    lastStatements(session.book.snapshot(), date),
  ),

  'trusts.expected': command(statement, ({ session }, { trust, date }) =>
    expectedParts(session.book.snapshot(), trust, date),
  ),

  /** A shortfall is booked as income below 0. With `isBooked` false, a booking is taken back. */
  'trusts.bookBreak': command(
    statement.extend({ isBooked: z.boolean().default(true) }),
    ({ session }, { trust, date, isBooked }) => {
      const { booked = '0', difference, currency } = statementOf(session, trust, date);
      if (!isBooked)
        return amendBreak(session, 'Took back the income on the break', {
          trust,
          date,
          income: undefined,
        });
      if (expectedParts(session.book.snapshot(), trust, date).length === 0) {
        const cause = `No contract of "${trust}" is open on ${formatDay(date)} to earn it.`;
        throw new Refusal({ cause, remedy: 'Add it to the final release, as interest.' });
      }
      const income = moneyText(big(booked).minus(difference), currency);
      return amendBreak(session, 'Booked as income the break', { trust, date, income });
    },
  ),

  /** A blank note ends the one that was carried forward. */
  'trusts.noteBreak': command(
    statement.extend({ note: z.string().trim().max(2000) }),
    ({ session }, made) => {
      statementOf(session, made.trust, made.date);
      return amendBreak(session, 'Noted the break', made);
    },
  ),
};

import {
  type CashBook,
  cashBooksOf,
  cashMovementsOf,
  type Outstanding,
  outstandingOn,
} from '@domain/accounts/cash-book';
import type { Day } from '@domain/basics/day';
import { type Message, Refusal } from '@domain/basics/refusal';
import type { CashMovement } from '@domain/ledger/cash-movements';
import { closingOf } from '@domain/nav/period';
import type { Context } from '../session/context';
import { periodTo, type SeenPeriod } from './periods';

export interface CashView {
  /** The NAV whose cash the books open with. Null from the fund's beginning. */
  from: Day | null;
  date: Day;
  /** What is dated after this has not been struck. */
  lastStruck: Day | null;
  books: CashBook[];
  outstanding: Outstanding[];
  /** Why it stops at the last struck NAV, short of the day that was asked for. */
  errors: Message[];
}

export function cashMovementsOver({ opening, seen }: SeenPeriod): CashMovement[] {
  return seen.flatMap((to, index) => {
    if (index === 0) return opening ? [] : cashMovementsOf(undefined, to);
    return cashMovementsOf(seen[index - 1], to);
  });
}

export async function cashView(context: Context, after: Day, date: Day): Promise<CashView> {
  const { strikes } = context.session.book;
  try {
    const period = await periodTo(context, after, date);
    const closing = closingOf(period);
    return {
      from: period.opening?.date ?? null,
      date,
      lastStruck: period.lineage.at(-1)?.date ?? null,
      books: cashBooksOf(period.opening, closing, cashMovementsOver(period)),
      outstanding: outstandingOn(period.seen[period.seen.length - 1]),
      errors: [],
    };
  } catch (error) {
    const struck = strikes.on(date) ? undefined : strikes.before(date);
    if (!(error instanceof Refusal) || !struck) throw error;
    return { ...(await cashView(context, after, struck.date)), errors: error.errors };
  }
}

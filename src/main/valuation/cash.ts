import {
  type CashBook,
  cashBooksOf,
  cashMovementsOf,
  type Outstanding,
  outstandingOn,
} from '@domain/accounts/cash-book';
import type { SeenPeriod } from '@domain/accounts/seen-period';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { type Message, Refusal } from '@domain/basics/refusal';
import type { CashMovement } from '@domain/ledger/cash-movements';
import { closingOf } from '@domain/nav/period';
import type { Nav } from '@domain/nav/types';
import type { Book } from '../book/book';
import type { StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { withFactsSeen } from './navs';
import { pause } from './pause';
import { lineageOf, periodTo } from './periods';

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

/** What the NAVs after the day `after`, up to that of `date`, moved at the bank. */
export async function cashMovementsAfter(
  context: Context,
  after: Day,
  date: Day,
): Promise<{ nav: Nav; movements: CashMovement[] }> {
  const { book } = context.session;
  const lineage = lineageOf(book, book.strikes.before(date));
  const latest = await periodTo(context, lineage.at(-1)?.date ?? '', date);
  const movements: CashMovement[] = [];
  for (const [index, row] of lineage.entries()) {
    if (row.date <= after) continue;
    const kept = book.strikes.cashOf(row);
    if (!kept) await pause(context, `Reading ${formatDay(row.date)}`, index / lineage.length);
    movements.push(...(kept ?? cashInRecord(book, row)));
  }
  return { nav: closingOf(latest), movements: [...movements, ...cashMovementsOver(latest)] };
}

function cashInRecord(book: Book, row: StrikeRow): CashMovement[] {
  const previous = book.strikes.byId(row.previous);
  return cashMovementsOf(previous && withFactsSeen(book, previous), withFactsSeen(book, row));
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

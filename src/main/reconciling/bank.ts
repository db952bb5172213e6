// The bank's lines and balances beside the ledger's cash, with all that has been entered so far.
import { standingMovements } from '@domain/accounts/cash-book';
import { unique, upTo } from '@domain/basics/collections';
import { addDays, type Day, laterOf } from '@domain/basics/day';
import { type Big, big, type Decimal, sumOf } from '@domain/basics/decimal';
import { type Currency, moneyText } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import { openingDateOf } from '@domain/facts/opening-date';
import type { Snapshot } from '@domain/facts/snapshot';
import type { BankBalance, BankLine } from '@domain/facts/types';
import type { CashMovement } from '@domain/ledger/cash-movements';
import { besideBook, type Reconciliation } from '@domain/nav/reconciliation';
import type { Nav } from '@domain/nav/types';
import { atBankOn, bankCurrencies, statedBalances } from '@domain/nav/bank-balances';
import {
  dateOfMatch,
  keyedLines,
  keyedMovements,
  type BankItem,
  type MatchedItems,
  matchBank,
  type Matching,
  MOST_DAYS_APART,
  type BookItem,
} from '@domain/reconciling/bank-matching';
import { withRolloversNetted } from '@domain/reconciling/rollovers';
import type { Context } from '../session/context';
import { cashMovementsAfter } from '../valuation/cash';
import { type Owing, owingOn } from './part-payments';

export interface BalanceAgreed extends Reconciliation {
  accounts: BankBalance[];
  /** The part of the difference that is neither left over nor on its way. */
  unexplained: Decimal;
}

export interface BankView {
  /** The first line's day. Null in a book with no lines. */
  from: Day | null;
  balances: BalanceAgreed[];
  matches: MatchedItems[];
  unmatchedLines: BankItem[];
  unmatchedMovements: BookItem[];
  /** What a line that is left over may be a payment of. */
  owing: Owing[];
}

export interface BankAndBook {
  nav: Nav;
  movements: CashMovement[];
  matching: Matching;
}

/** The balances of a fund that was taken on hold all that moved up to its opening date. */
function sinceOpening<T extends BankLine | CashMovement>(
  snapshot: Snapshot,
  all: readonly T[],
): T[] {
  const opening = openingDateOf(snapshot) ?? '';
  return all.filter(({ date }) => date > opening);
}

/**
 * It runs past `date`, since a line may match a later movement, and past the last strike, since
 * only a draft holds what was entered late. Where those days cannot be valued it stops short.
 */
async function movementsAround(
  context: Context,
  after: Day,
  date: Day,
): Promise<Omit<BankAndBook, 'matching'>> {
  const struck = context.session.book.strikes.last()?.date;
  const firstDraft = struck ? addDays(struck, 1) : date;
  const further = [addDays(date, MOST_DAYS_APART), date].map((day) => laterOf(day, firstDraft));
  for (const end of unique(further)) {
    try {
      return await cashMovementsAfter(context, after, end);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return cashMovementsAfter(context, after, laterOf(date, struck ?? date));
}

/** `earliest` is the first day whose cash is wanted, beside those of the lines. */
export async function bankAndBook(
  context: Context,
  date: Day,
  earliest = date,
): Promise<BankAndBook> {
  const snapshot = context.session.book.snapshot();
  const [lines, kept] = [
    sinceOpening(snapshot, snapshot.all('bank-lines')),
    snapshot.all('bank-matches'),
  ];
  const [first] = [earliest, lines.at(0)?.date ?? date, kept.at(0)?.date ?? date].sort();
  const after = addDays(first, -MOST_DAYS_APART - 1);
  const { nav, movements: posted } = await movementsAround(context, after, date);
  const standing = standingMovements(posted).filter((each) => each.date > after);
  const movements = withRolloversNetted(snapshot, standing);
  const matching = matchBank(
    keyedLines(lines),
    keyedMovements(sinceOpening(snapshot, movements)),
    kept,
  );
  return { nav, movements, matching };
}

/** What the bank had moved by `day` and the book had not, less the reverse. */
function aheadOfBook(view: Omit<BankView, 'balances'>, currency: Currency, day: Day): Big {
  const totalOf = (items: (BankItem | BookItem)[]): Big =>
    sumOf(
      items.filter((item) => item.currency === currency && item.date <= day),
      ({ amount }) => amount,
    );
  const lines = [...view.unmatchedLines, ...view.matches.flatMap((match) => match.lines)];
  const moved = [...view.unmatchedMovements, ...view.matches.flatMap((match) => match.movements)];
  return totalOf(lines).minus(totalOf(moved));
}

/** A movement from just before the first line may be one of several that a left-over line pays. */
function mayBePartOfLine({ date, currency, amount }: BookItem, lines: BankItem[]): boolean {
  return lines.some(
    (line) =>
      line.currency === currency &&
      line.date <= addDays(date, MOST_DAYS_APART) &&
      big(line.amount).div(amount).gt('1'),
  );
}

export async function bankView(context: Context, date: Day): Promise<BankView> {
  const snapshot = context.session.book.snapshot();
  const from = snapshot.all('bank-lines').at(0)?.date ?? null;
  const statements = bankCurrencies(snapshot).flatMap((currency) => {
    const statement = atBankOn(statedBalances(snapshot, currency), date);
    return statement ? [{ currency, statement }] : [];
  });
  if (!from && statements.length === 0) {
    return {
      from,
      balances: [],
      matches: [],
      unmatchedLines: [],
      unmatchedMovements: [],
      owing: [],
    };
  }

  const earliest = statements.map(({ statement }) => statement.date).sort()[0];
  const { nav, movements, matching } = await bankAndBook(context, date, earliest);
  const all = {
    from,
    matches: matching.matches,
    unmatchedLines: upTo(matching.lines, date),
    unmatchedMovements: upTo(matching.movements, date).filter(
      (each) => from && (each.date >= from || mayBePartOfLine(each, matching.lines)),
    ),
    owing: owingOn(nav, snapshot),
  };
  const balances = statements.map(({ currency, statement }) => {
    const beside = besideBook(currency, statement, nav, movements);
    const rest = big(beside.difference).minus(aheadOfBook(all, currency, statement.date));
    return { ...beside, accounts: statement.accounts, unexplained: moneyText(rest, currency) };
  });
  return { ...all, balances, matches: all.matches.filter((match) => dateOfMatch(match) <= date) };
}

// Two statements that share some days may word the same line otherwise, or list a day in another order.
import { groupBy } from '@domain/basics/collections';
import type { BankLine } from '@domain/facts/types';
import { accountOf } from '@domain/nav/bank-balances';
import type { GradedRow } from './graded';
import { factOf } from '../typed-row';

const dayOf = ({ date, currency }: BankLine): string => `${date} ${currency}`;

function differ(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

/** Lines of one day that pass through none of the same balances are of two accounts, or two parts of it. */
function shareNoBalance(a: readonly BankLine[], b: readonly BankLine[]): boolean {
  if (![...a, ...b].every(({ balance }) => balance !== undefined)) return false;
  return !a.some((line) => b.some(({ balance }) => balance === line.balance));
}

/** Each of the book's lines answers for one of the file's that has its day and amount. */
export function gradeBankLines(rows: readonly GradedRow[], inBook: readonly BankLine[]): void {
  const lineOf = (row: GradedRow): BankLine => factOf<'bank-lines'>(row);
  const bookDays = groupBy(inBook, dayOf);
  for (const [day, ofDay] of groupBy(rows, (row) => dayOf(lineOf(row)))) {
    const known = bookDays.get(day) ?? [];
    const spare = new Set(shareNoBalance(ofDay.map(lineOf), known) ? [] : known);
    const claim = (row: GradedRow, needsText: boolean): boolean => {
      const account = accountOf(lineOf(row));
      const { amount, reference, text } = lineOf(row);
      const twin = [...spare].find(
        (old) =>
          old.amount === amount &&
          !differ(accountOf(old), account) &&
          !differ(old.reference, reference) &&
          (!needsText || old.text === text),
      );
      return twin !== undefined && spare.delete(twin);
    };
    const reworded = ofDay.filter((row) => !claim(row, true));
    const added = reworded.filter((row) => !claim(row, false));
    for (const row of ofDay) row.status = added.includes(row) ? 'new' : 'unchanged';
  }
}

// What every bank's format comes to: a sheet of bank lines, under the template's own headings.
import type { Day } from '@domain/basics/day';
import { big, type Decimal, sumOf } from '@domain/basics/decimal';
import { Refusal } from '@domain/basics/refusal';
import { checkCount } from '../../limits';
import { type Sheet, type SheetCell, tidy } from '../../sheet';

export interface BankStatement {
  account: string;
  currency: string;
  opening?: Decimal;
  closing?: Decimal;
  lines: { date: Day; amount: Decimal; text?: string; reference?: string }[];
}

const HEADINGS = ['date', 'currency', 'amount', 'text', 'reference', 'account', 'balance'];

/** `read` gives the file's statements, and throws at what its library cannot make out. */
export function sheetOf(format: string, read: () => BankStatement[]): Sheet {
  let records: SheetCell[][];
  try {
    records = read().flatMap(recordsOf);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal({
      cause: `This ${format} statement is cut short or damaged, or its lines do not lead to its closing balance.`,
      remedy: 'Download it again, or as CSV.',
    });
  }
  checkCount(records.length, 'rows');
  const rows = [HEADINGS, ...records].map((cells, index) => ({ line: index + 1, cells }));
  return { name: '', isHidden: false, rows };
}

function recordsOf({ account, currency, opening, closing, lines }: BankStatement): SheetCell[][] {
  const moved = sumOf(lines, ({ amount }) => amount);
  if (opening && closing && !moved.plus(opening).eq(closing)) throw new Error('Lines are missing');
  let balance = opening ? big(opening) : closing && big(closing).minus(moved);
  const figure = (number: Decimal): SheetCell => ({ text: number, number });
  return lines
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .map(({ date, amount, text = '', reference = '' }) => {
      balance &&= balance.plus(amount);
      const words = [text, reference, account].map(tidy);
      const after = balance ? figure(balance.toFixed()) : '';
      return [date, currency, figure(big(amount).toFixed()), ...words, after];
    });
}

import type { Message } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RowKind } from '@domain/facts/types';
import type { Book } from '../../book/book';
import type { Names } from '../names';
import type { Question } from '../question';
import { factOf, type FileRow } from '../typed-row';
import { anotherBroker, costsAsIncome, whichIndex } from './book-questions';
import { Comparer } from './comparer';
import type { GradedPart, GradedRow } from './graded';
import { dropOtherMarks } from './marked-names';
import { gradeBankLines } from './overlap';
import { cautionsOnPrices, noBondKnown, standingQuotes } from './unpriced';
import { ordersAtOdds, tradesAtOdds, valuesAtOdds } from './values';

/** What one kind needs beyond the usual when it is set beside a book, in the order in which each is used. */
interface GradingRules {
  /** Mends the names in its rows, and gives cautions. */
  rename?(rows: FileRow[], names: Names): string[];
  /** The rows that are not the book's affair, and how they are counted. */
  skips?: { what: string; why: string; test(row: FileRow, names: Names, book: Snapshot): boolean };
  /** In place of comparing each row with the book's of the same key. */
  grade?(rows: GradedRow[], book: Book): void;
  differences?(part: GradedPart, book: Snapshot): Message[];
  errors?(part: GradedPart): Message[];
  questions?(part: GradedPart, book: Snapshot): Question[];
  cautions?(rows: GradedRow[], book: Snapshot): string[];
}

function isBooked(row: FileRow, _names: Names, book: Snapshot): boolean {
  const { id, inception, type } = factOf<'candidates'>(row);
  if (type === 'bond') return book.about('trades', id).length > 0;
  return inception !== undefined && book.find('contracts', id)?.inception === inception;
}

export const GRADING_RULES: Partial<Record<RowKind, GradingRules>> = {
  candidates: { skips: { what: 'candidate', why: 'that the fund has booked', test: isBooked } },
  trades: { differences: tradesAtOdds },
  prices: {
    rename: dropOtherMarks,
    skips: {
      what: 'bond',
      why: 'that the fund does not hold',
      test: ({ values: { bond }, otherIds = [] }, names) =>
        typeof bond === 'string' && !names.bond([bond, ...otherIds]),
    },
    grade: (rows, book) => new Comparer('prices', standingQuotes(book, rows)).gradeAll(rows),
    errors: noBondKnown,
    questions: anotherBroker,
    cautions: cautionsOnPrices,
  },
  rates: { questions: whichIndex },
  accruals: { questions: costsAsIncome },
  'bank-lines': { grade: (rows, book) => gradeBankLines(rows, book.snapshot().all('bank-lines')) },
  fx: {
    skips: {
      what: 'rate',
      why: "for the fund's own currency",
      test: ({ values }, _names, book) =>
        values.currency === book.settings.currency && values.rate === '1',
    },
  },
  'their-values': { differences: valuesAtOdds },
  dealing: { differences: ordersAtOdds },
};

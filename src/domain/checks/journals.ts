import { unique } from '../basics/collections';
import { isZero, sumOf } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import type { Message } from '../basics/refusal';
import { cashAmount } from '../facts/cash-amount';
import { CASH_ACCOUNT, type Journal, journalOf } from '../facts/journals';
import { openingDateOf } from '../facts/opening-date';
import type { Snapshot } from '../facts/snapshot';
import type { JournalLine, UserAccount } from '../facts/types';
import { errorIf, type RowCheck } from '../facts/validation';
import { bearerErrors } from './bearers';

export function isCashAccount(name?: string): boolean {
  return name?.toLowerCase() === CASH_ACCOUNT.toLowerCase();
}

/** Whether the user has added it as an asset or a liability. */
export function isBalanceAccount(book: Snapshot, name = ''): boolean {
  const type = book.find('accounts', name)?.type;
  return type === 'asset' || type === 'liability';
}

export const checkAccount: RowCheck<UserAccount> = ({ account }) =>
  errorIf(
    isCashAccount(account),
    'account',
    'The book has a cash account already.',
    'Journals can name it as Cash, without adding it.',
  );

function balances(
  { reference, lines }: Journal,
  { currency }: JournalLine,
  book: Snapshot,
): Message[] {
  const own = lines.filter((line) => line.currency === currency);
  const gap = sumOf(own, ({ amount }) => cashAmount(book, amount, currency));
  return errorIf(
    !isZero(gap),
    'amount',
    `The lines of journal ${reference} add up to ${formatMoney(gap.toFixed(), currency)}, and not to 0.`,
    'Give all of its lines one date, with debits positive and credits negative.',
  );
}

function agrees(
  { reference, lines }: Journal,
  field: 'pocket' | 'reverseOn',
  column: string,
): Message[] {
  return errorIf(
    unique(lines.flatMap((line) => line[field] ?? [])).length > 1,
    column,
    `The lines of journal ${reference} differ in this.`,
    'Give it once, or split the journal.',
  );
}

function classErrors({ lines }: Journal, line: JournalLine, book: Snapshot): Message[] {
  const isResult = ({ account }: JournalLine): boolean =>
    account !== CASH_ACCOUNT && !isBalanceAccount(book, account);
  return errorIf(
    line.class !== undefined &&
      !lines.some((other) => isResult(other) && other.class === line.class),
    'class',
    'A class bears income or an expense, and no such line of this journal names it.',
    'Name the class on the line of the income or the expense.',
  );
}

export const checkJournalLine: RowCheck<JournalLine> = (line, book) => {
  const journal = journalOf(book, line);
  const { date, account, reverseOn } = line;
  const opening = openingDateOf(book) ?? '';
  return [
    ...errorIf(
      account !== CASH_ACCOUNT && !book.find('accounts', account),
      'account',
      `The book has no account of yours named "${account}".`,
      'Add it under Accounts, or name Cash. Positions, capital and fees have rows of their own.',
    ),
    ...balances(journal, line, book),
    ...agrees(journal, 'pocket', 'pocket'),
    ...agrees(journal, 'reverseOn', 'reverse_on'),
    ...bearerErrors({ pocket: journal.pocket, class: line.class }, date, book),
    ...classErrors(journal, line, book),
    ...errorIf(
      reverseOn !== undefined && reverseOn <= date,
      'reverse_on',
      'It would be reversed no later than it is posted.',
      'Give a later day.',
    ),
    ...(reverseOn && reverseOn > date
      ? bearerErrors({ pocket: journal.pocket }, reverseOn, book)
      : []),
    ...errorIf(
      date <= opening,
      'date',
      `The opening balances hold all that happened up to ${formatDay(opening)}.`,
      'Enter it among them, or give it a later date.',
    ),
  ];
};

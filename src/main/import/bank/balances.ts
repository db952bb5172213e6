// A statement's balances: the rows that open and close it, and the one that runs beside its lines.
import { groupBy } from '@domain/basics/collections';
import { type Big, big, sumOf } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import type { DecimalMark } from '@domain/basics/written-number';
import type { BankLine } from '@domain/facts/types';
import { figureIn } from '../../sheets/cells/figure';
import type { Heading } from '../../sheets/layout/headings';
import { filledTexts, type SheetRow, textOf } from '../../sheets/sheet';
import { MONEY_IN, MONEY_OUT } from '../columns/column';
import { NO_AMOUNT } from '../qualifiers/qualifier';
import type { Layout } from '../layout/header';
import { isHeaded } from '../layout/match';
import type { FileRow } from '../read-records';
import { factOf } from '../typed-row';

const BALANCE = String.raw`(?:ledger |book |account |cash )?bal(?:ance|\.)?`;
/** The whole of a cell, but for a date: "Interest on closing balance" is a line. */
const phrase = (words: string): RegExp =>
  new RegExp(String.raw`^(?:${words})(?::|,? (?:as |at |on |per |am |\(|\d).*)?$`, 'i');
const OPENING = phrase(
  `(?:opening|beginning|starting|previous) ${BALANCE}|(?:bal(?:ance|\\.)? )?(?:brought (?:forward|fwd|down)|b/(?:f|fwd|d))|balance forward|anfangssaldo|alter kontostand`,
);
const CLOSING = phrase(
  `(?:closing|ending|final|new) ${BALANCE}|(?:bal(?:ance|\\.)? )?(?:carried (?:forward|fwd|down)|c/(?:f|fwd|d))|(?:end|schluss)saldo|neuer kontostand`,
);
const SAYS_BALANCE = /balance|sald|solde|kontostand|übertrag|vortrag|残高|繰越/i;
const SIDE = /^(.*\d\)?) ?(dr|cr)\.?$/i;

const says = (row: SheetRow, words: RegExp): boolean =>
  filledTexts(row).some((text) => words.test(text));

/** By its words, or by having a balance and no amount. */
export function isBalanceRow(row: SheetRow, { header, match }: Layout): boolean {
  const under = (name: string) => [...match.sources].find(([column]) => column.name === name)?.[1];
  const textUnder = (heading?: Heading): string => textOf(heading && row.cells[heading.index]);
  const amount = under('amount');
  const sides = header.headings.filter((each) => isHeaded(each, [...MONEY_IN, ...MONEY_OUT]));
  const hasNoAmount = [amount, ...sides].every((each) => NO_AMOUNT.test(textUnder(each)));
  // A cash entry with a type and an amount is an entry, whatever its note says.
  const type = textUnder(under('type'));
  const hasType = type !== '' && !OPENING.test(type) && !CLOSING.test(type);
  if (says(row, OPENING) || says(row, CLOSING)) return hasNoAmount || !hasType;
  const balance = under('balance') ?? header.headings.find((each) => isHeaded(each, ['balance']));
  if (!amount || !balance || !textUnder(balance) || !hasNoAmount || hasType) return false;
  // Any other row with a new balance is a line that has lost its amount.
  const text = textUnder(under('text') ?? under('note'));
  if (text === '' || SAYS_BALANCE.test(text)) return true;
  const above = header.below.findLast(({ line }) => line < row.line);
  return textOf(above?.cells[balance.index]) === textUnder(balance);
}

/** The row's figure under the running balance, or else its last. One under the debits is owed. */
function balanceIn(row: SheetRow, { header, match }: Layout, mark?: DecimalMark): Big | undefined {
  const isTitle = header.above.includes(row);
  const own = [...match.sources].filter(([{ name }]) => name === 'balance' || name === 'amount');
  const sides = header.headings.filter((each) => isHeaded(each, [...MONEY_IN, ...MONEY_OUT]));
  const headings = [...sides, ...own.map(([, heading]) => heading)];
  const places = isTitle ? [row.cells.findLastIndex(Boolean)] : headings.map(({ index }) => index);
  for (const index of places.sort((a, b) => b - a)) {
    const cell = row.cells[index] ?? '';
    const [, digits, side = ''] = SIDE.exec(textOf(cell)) ?? [];
    const figure = figureIn(digits || cell, mark);
    if (!figure || !('value' in figure)) continue;
    const isDebit =
      !isTitle && sides.some((each) => each.index === index && isHeaded(each, MONEY_OUT));
    return isDebit || /dr/i.test(side) ? big(figure.value).abs().neg() : big(figure.value);
  }
  return undefined;
}

const lineOf = (row: FileRow): BankLine => factOf<'bank-lines'>(row);

/** The first row whose balance is not the one before it plus what has moved. */
function firstMisfit(rows: readonly FileRow[]): FileRow | undefined {
  let running: Big | undefined;
  return rows.find((row) => {
    const { amount, balance } = lineOf(row);
    const expected = running?.plus(amount);
    running = balance ? big(balance) : expected;
    return balance !== undefined && expected !== undefined && !expected.eq(balance);
  });
}

function oldestFirst(rows: FileRow[]): FileRow[] {
  const [first, last] = [rows[0], rows[rows.length - 1]].map((row) => lineOf(row).date);
  const isBackward =
    first === last ? firstMisfit(rows) && !firstMisfit(rows.toReversed()) : first > last;
  return isBackward ? rows.toReversed() : rows;
}

export interface BankStatement {
  /** Each account's, oldest first. The last has its balance, if the statement gives any. */
  rows: FileRow[];
  errors: Message[];
  notes: string[];
}

/** Its lines must lead from its opening balance to its closing one, or some are missing. */
function withEnds(rows: FileRow[], opening?: Big, closing?: Big): Message[] {
  const moved = sumOf(rows, (row) => lineOf(row).amount);
  const reached = opening?.plus(moved);
  const last = rows[rows.length - 1];
  if (opening && reached && closing && !reached.eq(closing)) {
    const [from, to, stated] = [opening, reached, closing].map((each) =>
      formatMoney(each.toFixed(), lineOf(last).currency),
    );
    const cause = `The lines lead from the opening balance of ${from} to ${to}, but the closing balance is ${stated}.`;
    return [{ cause, remedy: 'Export the whole statement, with none of its lines left out.' }];
  }
  const end = closing ?? reached;
  if (end && !lineOf(last).balance) last.values.balance = end.toFixed();
  return [];
}

/** `isWhole` is false once the user has left rows out. */
export function statementOf(
  read: FileRow[],
  layout: Layout,
  mark: DecimalMark | undefined,
  isWhole: boolean,
): BankStatement {
  if (read.some(({ errors }) => errors.length > 0)) return { rows: read, errors: [], notes: [] };
  const byAccount = groupBy(read, (row) => `${lineOf(row).currency} ${lineOf(row).account}`);
  const accounts = [...byAccount.values()].map(oldestFirst);
  const notes = accounts
    .flatMap((rows) => firstMisfit(rows) ?? [])
    .map(
      ({ line }) =>
        `The balance in row ${line} does not follow from the line before it, so a line may be missing.`,
    );

  // Balances that are carried from page to page come more than once, and say nothing of the ends.
  const [opening, closing] = [OPENING, CLOSING].map((words) => {
    const rows = [...layout.header.above, ...layout.header.below].filter((row) => says(row, words));
    const [only, ...others] = rows.flatMap((row) => balanceIn(row, layout, mark) ?? []);
    return others.every((other) => other.eq(only)) ? only : undefined;
  });
  const errors = accounts.length === 1 && isWhole ? withEnds(accounts[0], opening, closing) : [];
  return { rows: accounts.flat(), errors, notes };
}

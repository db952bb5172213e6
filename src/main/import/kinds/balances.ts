// A statement's balances: the rows that open and close it, and the one that runs beside its lines.
import { groupBy } from '@domain/basics/collections';
import { type Big, big, sumOf, ZERO } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import type { BankLine } from '@domain/facts/types';
import { couldBeDate } from '../../sheets/cells/date';
import type { Heading } from '../../sheets/layout/headings';
import { isValue } from '../../sheets/layout/values';
import { isHeaded } from '../../sheets/recipe/match';
import { ACCEPT_DIFFERENCE } from '../../sheets/recipe/totals';
import { filledTexts, type SheetRow, textOf } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { MONEY_IN, MONEY_OUT } from '../columns/column';
import { RUNNING_BALANCE } from '../columns/reconciling-kinds';
import { type Question, questionOn } from '../question';
import { type Layout, NO_AMOUNT, type Proposal } from '../recipe/proposal';
import { SUFFIX } from '../recipe/signs';
import { factOf, type FileRow } from '../typed-row';
import { byDate, firstMisfit, type Link, oldestFirst, ordersOf } from './chain';
import type { Proof, ReadingRules } from './rules';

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

const says = (row: SheetRow, words: RegExp): boolean =>
  filledTexts(row).some((text) => words.test(text));

const lineOf = (row: FileRow): BankLine => factOf<'bank-lines'>(row);

interface Entry extends Link {
  row?: FileRow;
}

function sidesOf({ header }: Layout): Heading[] {
  return header.headings.filter((each) => isHeaded(each, [...MONEY_IN, ...MONEY_OUT]));
}

/** A row states a balance by its words, or by having one and no amount. `prove` checks each. */
const leavesOut: ReadingRules['leavesOut'] = (layout) => {
  const { sources } = layout.match;
  const amounts = [sources.get('amount'), ...sidesOf(layout)];
  let before = '';
  return (row) => {
    const textUnder = (heading?: Heading): string => textOf(heading && row.cells[heading.index]);
    const [type, balance] = ['type', 'balance'].map((name) => textUnder(sources.get(name)));
    const isUnmoved = balance === before;
    before = balance;
    const hasNoAmount = amounts.every((each) => NO_AMOUNT.test(textUnder(each)));
    // A cash entry with a type and an amount is an entry, whatever its note says.
    const hasType = type !== '' && !OPENING.test(type) && !CLOSING.test(type);
    if (says(row, OPENING) || says(row, CLOSING))
      return hasNoAmount || !hasType ? 'balance' : undefined;
    if (!amounts[0] || !balance || !hasNoAmount || hasType) return undefined;
    // Any other row with a new balance is a line that has lost its amount.
    const text = textUnder(sources.get('text') ?? sources.get('note'));
    const isBare =
      text === '' &&
      row.cells.filter((cell) => isValue(cell) && !couldBeDate(textOf(cell))).length <= 1;
    return isBare || isUnmoved || SAYS_BALANCE.test(text) ? 'balance' : undefined;
  };
};

/** The row's figure under the running balance, or else its last. One under the debits is owed. */
function balanceIn(row: SheetRow, proposal: Proposal): Big | undefined {
  const { header, match, recipe } = proposal;
  const isTitle = header.above.includes(row);
  const [own, sides] = [
    ['balance', 'amount'].flatMap((name) => match.sources.get(name) ?? []),
    sidesOf(proposal),
  ];
  const places = isTitle
    ? [row.cells.findLastIndex(Boolean)]
    : [...own, ...sides].map(({ index }) => index);
  const { style } = recipe.fields[match.sources.has('balance') ? 'balance' : 'amount'];
  for (const index of places) {
    const [, digits, side = ''] = SUFFIX.exec(textOf(row.cells[index])) ?? [];
    const figure = readCell(digits || (row.cells[index] ?? ''), RUNNING_BALANCE, style);
    if (typeof figure !== 'string') continue;
    const isDebit =
      !isTitle && sides.some((each) => each.index === index && isHeaded(each, MONEY_OUT));
    return isDebit || /dr/i.test(side) ? big(figure).abs().neg() : big(figure);
  }
  return undefined;
}

function entryOf(row: FileRow): Entry {
  const { date, amount, balance = row.checks?.balance as string | undefined } = lineOf(row);
  return {
    row,
    line: row.line,
    date,
    amount: big(amount),
    balance: balance ? big(balance) : undefined,
  };
}

interface Statement {
  entries: Entry[];
  opening: Entry[];
  closing: Entry[];
}

/** Each account's lines, with the balance rows that stand nearest to them. */
function statementsIn(rows: FileRow[], proposal: Proposal): Statement[] {
  // A cash entry's account is its heading in the accounts, and no bank's.
  const parting =
    proposal.match.kind === 'cash' ? (['currency'] as const) : (['currency', 'account'] as const);
  const accountOf = (row: FileRow): string => parting.map((name) => lineOf(row)[name]).join(' ');
  const accounts = groupBy(rows, accountOf);
  const { header, body, match } = proposal;
  const titles =
    accounts.size === 1
      ? header.above.filter((row) => says(row, OPENING) || says(row, CLOSING))
      : [];
  const stated = [
    ...titles,
    ...body.leftOut.flatMap(({ row, why }) => (why === 'balance' ? row : [])),
  ];
  const byAccount = groupBy(stated, (row) => {
    const names = parting.map((name) => textOf(row.cells[match.sources.get(name)?.index ?? -1]));
    const fitting = rows.filter((each) => names.every((name) => accountOf(each).includes(name)));
    const [above, below] = [
      fitting.findLast(({ line }) => line < row.line),
      fitting.find(({ line }) => line > row.line),
    ];
    const nearest = says(row, OPENING) ? (below ?? above) : (above ?? below);
    return accounts.size === 1 ? accountOf(rows[0]) : nearest && accountOf(nearest);
  });
  return [...accounts].map(([account, lines]) => {
    const own = byAccount.get(account) ?? [];
    const linksOf = (some: SheetRow[]): Entry[] =>
      some
        .map((row) => ({ line: row.line, amount: ZERO, balance: balanceIn(row, proposal) }))
        .filter(({ balance }) => balance);
    // Balances that are carried from page to page come more than once, and say nothing of the ends.
    const [opening, closing] = [OPENING, CLOSING].map((words) => {
      const found = linksOf(own.filter((row) => says(row, words)));
      const isAmongLines = ({ line }: Link): boolean =>
        lines[0].line < line && line < lines[lines.length - 1].line;
      return found.filter((each) => !isAmongLines(each));
    });
    const ends = [...opening, ...closing].map(({ line }) => line);
    const inner = linksOf(own).filter(({ line }) => !ends.includes(line));
    return {
      entries: [...lines.map(entryOf), ...inner].sort((a, b) => a.line - b.line),
      opening,
      closing,
    };
  });
}

function differenceIn({ entries, opening, closing }: Statement, currency: string): Message {
  const money = (figure: Big): string => formatMoney(figure.toFixed(), currency);
  const [from, to] = [opening.at(0)?.balance, closing.at(0)?.balance];
  const reached = from?.plus(sumOf(entries, ({ amount }) => amount));
  if (from && reached && to && !reached.eq(to)) {
    const cause = `The lines lead from the opening balance of ${money(from)} to ${money(reached)}, but the closing balance is ${money(to)}.`;
    return { cause, remedy: ACCEPT_DIFFERENCE };
  }
  const [{ line, balance = ZERO }, expected] = firstMisfit([
    ...opening,
    ...oldestFirst(entries),
    ...closing,
  ]) as [Entry, Big];
  const cause = `The balance in row ${line} is ${money(balance)}, but the lines before it lead to ${money(expected)}.`;
  return { cause, remedy: ACCEPT_DIFFERENCE };
}

/**
 * The book carries a balance forward by date. So a line keeps its balance only where that is the
 * same by date as by the chain, and the first line is given one if that leaves it with none.
 */
function keepBalances(chain: Entry[], { opening, closing }: Statement): FileRow[] {
  const all = [...opening, ...chain, ...closing];
  const first = all.findIndex(({ balance }) => balance);
  const lines = byDate(chain.filter(({ row }) => row));
  let running = all[first]?.balance?.minus(sumOf(all.slice(0, first + 1), ({ amount }) => amount));
  return lines.map(({ row, amount, balance }, index) => {
    const { values } = row as FileRow;
    running = running?.plus(amount);
    if (running && index === 0) values.balance = running.toFixed();
    else if (!running || !balance?.eq(running)) delete values.balance;
    return row as FileRow;
  });
}

function prove(rows: FileRow[], proposal: Proposal, keepsBalances: boolean): Proof {
  if (rows.length === 0 || rows.some(({ errors }) => errors.length > 0)) return { rows };
  const differences: Message[] = [];
  const ordered = statementsIn(rows, proposal).flatMap((statement) => {
    const { entries, opening, closing } = statement;
    for (const chain of ordersOf(entries)) {
      if (!firstMisfit([...opening, ...chain, ...closing]))
        return keepsBalances ? keepBalances(chain, statement) : [];
    }
    const lines = oldestFirst(entries).flatMap(({ row }) => row ?? []);
    differences.push(differenceIn(statement, lineOf(lines[0]).currency));
    const end = closing.at(0)?.balance;
    if (keepsBalances && end) lines[lines.length - 1].values.balance ??= end.toFixed();
    return lines;
  });
  return { rows: keepsBalances ? ordered : rows, differences };
}

/** A column of accounts may name the other party's, which would part one balance into many. */
function whoseAccounts(rows: FileRow[], { match, choices }: Proposal): Question[] {
  const heading = match.sources.get('account');
  if (!heading || 'account' in choices.mapping || rows.some(({ errors }) => errors.length > 0))
    return [];
  const runsThrough = (lines: FileRow[]): boolean => {
    const entries = lines.map(entryOf);
    const accounts = new Set(
      entries.flatMap(({ row, balance }) => (row && balance ? [lineOf(row).account] : [])),
    );
    return accounts.size > 1 && [...ordersOf(entries)].some((chain) => !firstMisfit(chain));
  };
  if (![...groupBy(rows, (row) => lineOf(row).currency).values()].some(runsThrough)) return [];
  const column = { type: 'column', column: 'account' } as const;
  return [
    questionOn(
      'account',
      `One balance runs through the different accounts under "${heading.title}".`,
      [
        ["They are the other parties'", '--column account=', { ...column, heading: null }],
        [
          "They are the fund's own",
          `--column "account=${heading.title}"`,
          { ...column, heading: heading.index },
        ],
      ],
    ),
  ];
}

export const cash: ReadingRules = {
  leavesOut,
  prove: (rows, proposal) => prove(rows, proposal, false),
};

export const bankLines: ReadingRules = {
  leavesOut,
  prove(rows, proposal) {
    const questions = whoseAccounts(rows, proposal);
    return questions.length > 0 ? { rows, questions } : prove(rows, proposal, true);
  },
};

import type { Command } from 'commander';
import { formatCount, formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { DAY, decimals, money } from '@domain/basics/table';
import type { BankView } from '@main/reconciling/bank';
import type { ValuesView } from '@main/reconciling/values';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

function valuesText(values: ValuesView, currency: Currency): string {
  const breaks = values.positions.filter(({ isBreak }) => isBreak);
  const rows = [
    ...breaks.map((each) => ({ ...each, name: each.id, note: each.note?.note })),
    ...values.totals,
  ];
  const format = money(currency);
  const columns = [
    { key: 'name', label: 'Position' },
    { key: 'ours', label: 'Ours', format },
    { key: 'theirs', label: 'Theirs', format },
    { key: 'difference', label: 'Difference', format },
    { key: 'basisPoints', label: 'bp', format: decimals(1) },
    { key: 'why', label: 'Cause' },
    { key: 'note', label: 'Note' },
  ];
  const among = formatCount(values.positions.length, 'position');
  const title = `Their valuation, in ${currency}: ${formatCount(breaks.length, 'break')} in ${among}`;
  return `${title}\n\n${textTable(columns, rows)}`;
}

const BALANCE_COLUMNS = [
  { key: 'currency', label: 'Cash' },
  { key: 'date', label: 'On', format: DAY },
  { key: 'bank', label: 'At the bank', format: money() },
  { key: 'book', label: 'In the book', format: money() },
  { key: 'difference', label: 'Difference', format: money() },
];
const TRUST_COLUMNS = [
  { key: 'id', label: 'Trust' },
  { key: 'date', label: 'On', format: DAY },
  { key: 'currency', label: 'Ccy' },
  { key: 'expected', label: 'In the book', format: money() },
  { key: 'balance', label: 'On its statement', format: money() },
  { key: 'difference', label: 'Difference', format: money() },
  { key: 'note', label: 'Note' },
];
const LINE_COLUMNS = [
  { key: 'side', label: 'Only at' },
  { key: 'date', label: 'Date', format: DAY },
  { key: 'currency', label: 'Ccy' },
  { key: 'amount', label: 'Amount', format: money() },
  { key: 'text', label: 'What' },
];

function linesText(
  { matches, unmatchedLines, unmatchedMovements }: BankView,
  from: string,
): string {
  const rows = [
    ...unmatchedLines.map((line) => ({ ...line, side: 'The bank' })),
    ...unmatchedMovements.map((each) => ({
      ...each,
      side: 'The book',
      text: [each.memo, each.subject].filter(Boolean).join(', '),
    })),
  ];
  const title = `Bank lines from ${formatDay(from)}: ${formatCount(matches.length, 'match', 'matches')}`;
  if (rows.length === 0) return `${title}, and nothing is left over.`;
  return `${title}\n\n${textTable(LINE_COLUMNS, rows)}`;
}

export function addReconcile(program: Command, terminal: Terminal): void {
  program
    .command('reconcile')
    .description(
      "set the book beside another administrator's values, the bank's lines and trustees' statements",
    )
    .argument('<book>')
    .requiredOption('--date <day>', 'the day, as YYYY-MM-DD')
    .action(async (file: string, options: Printing & { date: string }) => {
      const { date } = options;
      const { currency } = (await terminal.call('book.open', { file })).settings;
      const values = await terminal.call('reconcile.values', { date });
      const bank = await terminal.call('reconcile.bank', { date });
      const trusts = await terminal.call('trusts.lastStatements', { date });
      if (values?.status === 'draft') terminal.warn('This date is not struck, so ours is a draft.');
      terminal.print(options, { date, currency, positions: [], ...values, ...bank, trusts }, () =>
        [
          values
            ? valuesText(values, currency)
            : `The book has no values of theirs for ${formatDay(date)}.`,
          ...(bank.balances.length > 0 ? [textTable(BALANCE_COLUMNS, bank.balances)] : []),
          ...(trusts.length > 0
            ? [
                textTable(
                  TRUST_COLUMNS,
                  trusts.map((each) => ({ ...each })),
                ),
              ]
            : []),
          bank.from ? linesText(bank, bank.from) : 'The book has no bank lines.',
        ].join('\n\n'),
      );
    });
}

import type { Command } from 'commander';
import { formatAmount, formatCount, formatDay, formatNumber } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { BankView } from '@main/reconciling/bank';
import type { ValuesView } from '@main/reconciling/values';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

function valuesText(values: ValuesView, currency: Currency): string {
  const amount = (figure: string | null): string => (figure ? formatAmount(figure, currency) : '');
  const breaks = values.positions.filter(({ isBreak }) => isBreak);
  const rows = [
    ...breaks.map((each) => ({ ...each, name: each.id })),
    ...values.totals.map((total) => ({ ...total, why: '', note: undefined })),
  ].map(({ name, ours, theirs, difference, basisPoints, why, note }) => [
    name,
    ...[ours, theirs, difference].map(amount),
    basisPoints === null ? '' : formatNumber(basisPoints, 1),
    why,
    note?.note ?? '',
  ]);
  const headers = ['Position', 'Ours', 'Theirs', 'Difference', 'bp', 'Cause', 'Note'];
  const among = formatCount(values.positions.length, 'position');
  const title = `Their valuation, in ${currency}: ${formatCount(breaks.length, 'break')} in ${among}`;
  return `${title}\n\n${textTable(headers, rows)}`;
}

function balancesText({ balances }: BankView): string {
  const rows = balances.map(({ currency, date, bank, book, difference }) => [
    currency,
    formatDay(date),
    ...[bank, book, difference].map((amount) => formatAmount(amount, currency)),
  ]);
  return textTable(['Cash', 'On', 'At the bank', 'In the book', 'Difference'], rows);
}

function linesText(
  { matches, unmatchedLines, unmatchedMovements }: BankView,
  from: string,
): string {
  const rows = [
    ...unmatchedLines.map((line) => ({ ...line, side: 'The bank', what: [line.text] })),
    ...unmatchedMovements.map((each) => ({
      ...each,
      side: 'The book',
      what: [each.memo, each.subject],
    })),
  ].map(({ side, date, currency, amount, what }) => [
    side,
    formatDay(date),
    currency,
    formatAmount(amount, currency),
    what.filter(Boolean).join(', '),
  ]);
  const title = `Bank lines from ${formatDay(from)}: ${formatCount(matches.length, 'match', 'matches')}`;
  if (rows.length === 0) return `${title}, and nothing is left over.`;
  return `${title}\n\n${textTable(['Only at', 'Date', 'Ccy', 'Amount', 'What'], rows)}`;
}

export function addReconcile(program: Command, terminal: Terminal): void {
  program
    .command('reconcile')
    .description("set the book beside another administrator's values and the bank's lines")
    .argument('<book>')
    .requiredOption('--date <day>', 'the day, as YYYY-MM-DD')
    .action(async (file: string, options: Printing & { date: string }) => {
      const { date } = options;
      const { currency } = (await terminal.call('book.open', { file })).settings;
      const values = await terminal.call('reconcile.values', { date });
      const bank = await terminal.call('reconcile.bank', { date });
      if (values?.status === 'draft') terminal.warn('This date is not struck, so ours is a draft.');
      terminal.print(options, { date, currency, positions: [], ...values, ...bank }, () =>
        [
          values
            ? valuesText(values, currency)
            : `The book has no values of theirs for ${formatDay(date)}.`,
          ...(bank.balances.length > 0 ? [balancesText(bank)] : []),
          bank.from ? linesText(bank, bank.from) : 'The book has no bank lines.',
        ].join('\n\n'),
      );
    });
}

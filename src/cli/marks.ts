import { type Command, Option } from 'commander';
import { formatAmount, formatMoney, formatNumber, formatPrice } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import type { DailyMarks } from '@domain/holdings/marks';
import { figuresOf, type Mark } from '@domain/holdings/mark';
import { explanationText } from './explanation';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface MarksOptions extends Printing {
  date?: string;
  from?: string;
  to?: string;
  explain?: string;
}

function markRow(mark: Mark, base: string): string[] {
  const amount = (figure: string): string => formatAmount(figure, mark.currency);
  const { p1, p2, m, price } = figuresOf(mark);
  const working = [
    ...[p1, p2].map((figure) => (figure === undefined ? '' : amount(String(figure)))),
    m === undefined ? '' : formatNumber(m, 4),
    price === undefined ? '' : formatPrice(price),
  ];
  const values = [amount(mark.value), formatAmount(mark.baseValue, base)];
  return [mark.id, mark.pool, String(mark.level), mark.currency, ...working, ...values];
}

function dailyTable({ dates, positions }: DailyMarks): string {
  const headers = positions.map(({ id, currency }) => `${id} (${currency})`);
  const rows = dates.map((date, index) => [
    date,
    ...positions.map(({ values, currency }) => {
      const value = values[index];
      return value === null ? '' : formatAmount(value, currency);
    }),
  ]);
  return textTable(['Date', ...headers], rows);
}

async function printDay(terminal: Terminal, date: string, options: MarksOptions): Promise<void> {
  const { faults, ...marks } = await terminal.call('marks.on', { date });
  refuseAny(faults);
  const { currency, positions, total } = marks;
  terminal.print(options, marks, () => {
    const headers = [
      'Position',
      'Pool',
      'Level',
      'Currency',
      'Losses (P1)',
      'Price of risk (P2)',
      'Market (M)',
      'Price',
      'Value',
    ];
    const rows = positions.map((mark) => markRow(mark, currency));
    const table = textTable([...headers, `In ${currency}`], rows);
    return `${table}\n\nTotal ${formatMoney(total ?? '0', currency)}`;
  });
}

export function addMarks(program: Command, terminal: Terminal): void {
  program
    .command('marks')
    .description('value every position on one day, or on each day of a range')
    .argument('<book>')
    .addOption(new Option('--date <day>', 'the day, as YYYY-MM-DD').conflicts(['from', 'to']))
    .option('--from <day>', 'the first day of daily marks')
    .option('--to <day>', 'the last day of daily marks')
    .addOption(
      new Option('--explain <id>', "one position's working on that day").conflicts(['from', 'to']),
    )
    .action(async (file: string, options: MarksOptions, subcommand: Command) => {
      const { date, from, to, explain: id } = options;
      if (date !== undefined) {
        await terminal.call('book.open', { file });
        if (id === undefined) return printDay(terminal, date, options);
        const working = await terminal.call('positions.explain', { id, date });
        return terminal.print(options, working, () => explanationText(working));
      }
      if (from === undefined || to === undefined) {
        return subcommand.error('error: give --date, or both --from and --to');
      }
      await terminal.call('book.open', { file });
      const daily = await terminal.call('marks.daily', { from, to });
      terminal.print(options, daily, () => dailyTable(daily));
    });
}

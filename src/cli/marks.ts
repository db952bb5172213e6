import { type Command, Option } from 'commander';
import { formatMoney } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { money, PRICE, WHOLE } from '@domain/basics/table';
import type { DailyMarks } from '@domain/holdings/marks';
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

function dailyTable({ dates, positions }: DailyMarks): string {
  const columns = positions.map(({ id, currency }, index) => ({
    key: String(index),
    label: `${id} (${currency})`,
    format: money(currency),
  }));
  const rows = dates.map((date, day) => ({ date, ...positions.map(({ values }) => values[day]) }));
  return textTable([{ key: 'date', label: 'Date' }, ...columns], rows);
}

async function printDay(terminal: Terminal, date: string, options: MarksOptions): Promise<void> {
  const { errors, ...marks } = await terminal.call('marks.on', { date });
  refuseAny(errors);
  const { currency, positions, total } = marks;
  terminal.print(options, marks, () => {
    const columns = [
      { key: 'id', label: 'Position' },
      { key: 'pool', label: 'Pool' },
      { key: 'level', label: 'Level', format: WHOLE },
      { key: 'currency', label: 'Currency' },
      { key: 'p1', label: 'Losses (P1)', format: money() },
      { key: 'p2', label: 'Price of risk (P2)', format: money() },
      { key: 'm', label: 'Market (M)', format: PRICE },
      { key: 'price', label: 'Price', format: PRICE },
      { key: 'value', label: 'Value', format: money() },
      { key: 'baseValue', label: `In ${currency}`, format: money(currency) },
    ];
    const table = textTable(columns, positions);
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

import { type Command, InvalidArgumentError, Option } from 'commander';
import { formatCount, formatNumber } from '@domain/basics/format';
import type { InputOf, ResultOf } from '@main/commands';
import { AMOUNT_UNITS, DATE_ORDERS, DECIMAL_MARKS } from '@main/import/options';
import type { TableDescription } from '@main/tables/file-jobs';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

type LossesOptions = Omit<InputOf<'tables.inspect'>, 'file'> & { json?: boolean };

export type TableFlags = Partial<Omit<InputOf<'tables.import'>, 'file'>> & { json?: boolean };

const OUTCOMES = { new: 'is new', changed: 'is replaced', unchanged: 'is unchanged' };

function wholeNumber(text: string): number {
  if (/^\d+$|^\d{1,3}([,_]\d{3})+$/.test(text)) return Number(text.replace(/\D/g, ''));
  throw new InvalidArgumentError('Give a whole number, such as 100000.');
}

function numberList(text: string): number[] {
  const numbers = text.split(',').map(Number);
  if (numbers.every(Number.isFinite)) return numbers;
  throw new InvalidArgumentError('Give numbers of years with commas between, such as 10,100,250.');
}

/** The options that only a loss table takes. */
export function withTableOptions(command: Command): Command {
  return command
    .option('--years <count>', "a year table's simulated years, empty ones included", wholeNumber)
    .option('--summary <id>', 'which SummaryId of an Oasis table to read')
    .option('--loss-column <heading>', 'which column of losses to read, if there are several');
}

function describeTable(table: TableDescription): string {
  const events = formatCount(table.events, 'event');
  if (table.years === undefined) return `an event table of ${events}`;
  const dates = table.dated ? 'with dates' : 'without dates';
  return `a year table of ${events} in ${formatCount(table.years, 'year')}, ${dates}`;
}

export async function importTable(
  terminal: Terminal,
  file: string,
  flags: TableFlags,
): Promise<void> {
  const { name = '', years, summary, lossColumn, dryRun, reason } = flags;
  const { sheet, encoding, decimal, dateOrder, amounts } = flags;
  const style = { sheet, encoding, decimal, dateOrder, amounts };
  const input = { file, name, years, summary, lossColumn, dryRun, reason, ...style };
  const result = await terminal.call('tables.import', input);
  const { table, outcome } = result;
  for (const warning of table.warnings ?? []) terminal.warn(warning);
  terminal.print(flags, result, () => {
    const line = `The loss table "${table.name}" ${OUTCOMES[outcome]}: ${describeTable(table)}.`;
    return dryRun ? `${line}\nThis was a dry run, and the book is unchanged.` : line;
  });
}

function lossesText(losses: ResultOf<'tables.inspect'>): string {
  const places = losses.aal < 100_000 ? 2 : 0;
  const rows = losses.curve.map(({ returnPeriod, oep, aep, oepTvar, aepTvar }) => [
    String(returnPeriod),
    ...[oep, aep, oepTvar, aepTvar].map((loss) => formatNumber(loss, places)),
  ]);
  return [
    `${losses.source}: ${describeTable(losses)}`,
    `Average annual loss  ${formatNumber(losses.aal, places)}`,
    `Standard deviation   ${formatNumber(losses.sd, places)}`,
    '',
    textTable(['Return period', 'OEP', 'AEP', 'OEP TVaR', 'AEP TVaR'], rows),
  ].join('\n');
}

export function addLosses(program: Command, terminal: Terminal): void {
  const command = program
    .command('losses')
    .description("show a loss table's average annual loss and exceedance curves")
    .argument('<file>');
  withTableOptions(command)
    .option('--return-periods <years>', 'such as 10,100,250', numberList)
    .option('--sheet <name>', 'which sheet of a workbook to read')
    .option('--encoding <name>', 'such as windows-1252 or shift_jis')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(DECIMAL_MARKS))
    .addOption(new Option('--date-order <order>', 'how dates are written').choices(DATE_ORDERS))
    .addOption(new Option('--amounts <unit>', 'the unit of the losses').choices(AMOUNT_UNITS))
    .action(async (file: string, { json, ...options }: LossesOptions) => {
      const losses = await terminal.call('tables.inspect', { file, ...options });
      for (const warning of losses.warnings ?? []) terminal.warn(warning);
      for (const years of options.returnPeriods ?? []) {
        if (losses.curve.some(({ returnPeriod }) => returnPeriod === years)) continue;
        terminal.warn(`The table is too short to show 1 in ${formatCount(years, 'year')}.`);
      }
      terminal.print({ json }, losses, () => lossesText(losses));
    });
}

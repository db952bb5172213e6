import { type Command, InvalidArgumentError } from 'commander';
import { formatCount, formatNumber } from '@domain/basics/format';
import { decimals } from '@domain/basics/table';
import { DECIMAL_MARKS } from '@domain/basics/written-number';
import type { InputOf, ResultOf } from '@main/commands';
import { AMOUNT_UNITS, DATE_ORDERS } from '@main/sheets/options';
import { type ColumnFlags, columnOptionsIn, withColumnOptions } from './import-columns';
import { describeTable, withTableOptions } from './loss-table';
import { choice, type Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

type LossesOptions = Omit<InputOf<'tables.inspect'>, 'file' | 'choices'> & ColumnFlags & Printing;

function numberList(text: string): number[] {
  const numbers = text.split(',').map(Number);
  if (numbers.every(Number.isFinite)) return numbers;
  throw new InvalidArgumentError('Give numbers of years with commas between, such as 10,100,250.');
}

function lossesText(losses: ResultOf<'tables.inspect'>): string {
  const places = losses.aal < 100_000 ? 2 : 0;
  const format = decimals(places);
  const columns = [
    { key: 'returnPeriod', label: 'Return period', format: decimals() },
    { key: 'oep', label: 'OEP', format },
    { key: 'aep', label: 'AEP', format },
    { key: 'oepTvar', label: 'OEP TVaR', format },
    { key: 'aepTvar', label: 'AEP TVaR', format },
  ];
  return [
    `${losses.source}: ${describeTable(losses)}`,
    `Average annual loss  ${formatNumber(losses.aal, places)}`,
    `Standard deviation   ${formatNumber(losses.sd, places)}`,
    '',
    textTable(columns, losses.curve),
  ].join('\n');
}

export function addLosses(program: Command, terminal: Terminal): void {
  const command = program
    .command('losses')
    .description("show a loss table's average annual loss and exceedance curves")
    .argument('<file>');
  withColumnOptions(withTableOptions(command))
    .option('--return-periods <years>', 'such as 10,100,250', numberList)
    .option('--sheet <name>', 'which sheet of a workbook to read')
    .option('--encoding <name>', 'such as windows-1252, macintosh or shift_jis')
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .addOption(choice('--date-order <order>', 'how dates are written', DATE_ORDERS))
    .addOption(choice('--amounts <unit>', 'the unit of the losses', AMOUNT_UNITS))
    .action(async (file: string, flags: LossesOptions) => {
      const { json, column, ignore, ignoreOthers, ...options } = flags;
      const { choices } = columnOptionsIn({ column, ignore, ignoreOthers });
      const losses = await terminal.call('tables.inspect', { file, ...options, choices });
      for (const warning of losses.warnings ?? []) terminal.warn(warning);
      for (const years of options.returnPeriods ?? []) {
        if (losses.curve.some(({ returnPeriod }) => returnPeriod === years)) continue;
        terminal.warn(`The table is too short to show 1 in ${formatCount(years, 'year')}.`);
      }
      terminal.print({ json }, losses, () => lossesText(losses));
    });
}

// What `import` and `losses` share about loss tables.
import type { Command } from 'commander';
import { formatCount } from '@domain/basics/format';
import type { SheetOptions } from '@main/sheets/options';
import type { TableDescription } from '@main/tables/file-jobs';
import type { ReadOptions } from '@main/tables/read/options';
import { wholeNumber } from './options';

type TableOptions = Omit<
  ReadOptions,
  keyof SheetOptions | 'choices' | 'kept' | 'acceptDifferences'
>;

/** The options that only a loss table takes. */
export function withTableOptions(command: Command): Command {
  return command
    .option('--years <count>', "a year table's simulated years, empty ones included", wholeNumber)
    .option('--summary <id>', 'which SummaryId of an Oasis table to read')
    .option('--perspective <code>', 'which financial perspective to read, such as GR')
    .option('--catalogue-type <code>', 'which type of catalogue to read, if not STC')
    .option('--view <value>', 'which view to read, where another column parts them')
    .option('--loss-column <heading>', 'which column of losses to read, if there are several');
}

/** Those options, out of all of a command's flags. */
export function tableOptionsIn(flags: TableOptions): TableOptions {
  const { years, summary, perspective, catalogueType, view, lossColumn } = flags;
  return { years, summary, perspective, catalogueType, view, lossColumn };
}

export function describeTable(table: TableDescription): string {
  const events = formatCount(table.events, 'event');
  if (table.years === undefined) return `an event table of ${events}`;
  const dates = table.dated ? 'with dates' : 'without dates';
  return `a year table of ${events} in ${formatCount(table.years, 'year')}, ${dates}`;
}

// What `import` and `losses` share about loss tables.
import type { Command } from 'commander';
import { formatCount } from '@domain/basics/format';
import type { TableDescription } from '@main/tables/file-jobs';
import { wholeNumber } from './options';

/** The options that only a loss table takes. */
export function withTableOptions(command: Command): Command {
  return command
    .option('--years <count>', "a year table's simulated years, empty ones included", wholeNumber)
    .option('--summary <id>', 'which SummaryId of an Oasis table to read')
    .option('--loss-column <heading>', 'which column of losses to read, if there are several');
}

export function describeTable(table: TableDescription): string {
  const events = formatCount(table.events, 'event');
  if (table.years === undefined) return `an event table of ${events}`;
  const dates = table.dated ? 'with dates' : 'without dates';
  return `a year table of ${events} in ${formatCount(table.years, 'year')}, ${dates}`;
}

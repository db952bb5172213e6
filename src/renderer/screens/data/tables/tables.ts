import { formatCount } from '@domain/basics/format';
import { type CallResult, chooseFile } from '../../../shell';

export type ListedTable = CallResult<'tables.list'>[number];
export type TableDetails = CallResult<'tables.summary'>;

/** A file that waits to be imported. What is not said of it stays as the book has it. */
export interface WaitingTable {
  file: string;
  name: string;
  industry?: boolean;
}

export const INDUSTRY_LABEL = 'It holds the whole market’s loss (an industry table)';

const TABLE_FILES = {
  name: 'Loss table',
  extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xls', 'parquet'],
};

/** Smaller tables are often in thousands or millions, and need their decimals. */
const WHOLE_LOSSES_FROM = 10_000;

export function chooseTableFile(): Promise<string | null> {
  return chooseFile('Choose a loss table', [TABLE_FILES]);
}

export function layoutName({ layout, dated }: Pick<ListedTable, 'layout' | 'dated'>): string {
  if (layout === 'event') return 'Event table';
  return dated ? 'Year table, dated' : 'Year table, no dates';
}

export function sizeOf({ events, years }: Pick<ListedTable, 'events' | 'years'>): string {
  const count = formatCount(events, 'event');
  return years === undefined ? count : `${count} in ${formatCount(years, 'year')}`;
}

export function lossPlaces({ aal }: TableDetails): number {
  return aal < WHOLE_LOSSES_FROM ? 2 : 0;
}

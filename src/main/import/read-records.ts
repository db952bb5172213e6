// A sheet's records, each read as a typed row.
import type { Fault } from '@domain/basics/refusal';
import { wordKey } from '../sheets/cells/words';
import type { Heading } from '../sheets/layout/headings';
import { type Row, textOf } from '../sheets/sheet';
import type { CellStyle } from './cells/read-cell';
import { SPECS } from './columns';
import { CURRENCY } from './columns/column';
import type { Layout } from './layout/header';
import { type TypedRow, typeRow } from './typed-row';

export interface FileRow extends TypedRow {
  line: number;
  /** What else the row calls its bond, where a broker gives several identifiers. */
  otherIds?: string[];
}

/** Columns that feed no field, yet change what the others mean. */
export interface Companions {
  otherIds: Heading[];
  /** Buy or sell, on a blotter whose faces have no sign. */
  side?: Heading;
  /** The currency of the amounts, for a kind that takes its own from elsewhere. */
  currency?: Heading;
}

interface Reader {
  layout: Layout;
  companions: Companions;
  separator?: string;
  styleUnder(heading?: Heading): CellStyle;
  /** For blank cells, by column name. */
  given: Record<string, string | undefined>;
}

const SIDE_HEADINGS = ['side', 'buysell', 'bs', 'direction', 'buyorsell'];
const BUY = /^(b|buy|bought|p|purchase|kauf|achat)$/i;
const SELL = /^(s|sell|sold|sale|verkauf|vente)$/i;
const SPLIT_NUMBER = /(^|,)\D?\d{1,3},\d+(\.\d+)?(,|$)/;
const SHIFTED: Fault = {
  cause: 'The row has more cells than there are headings, so some may be in the wrong column.',
  remedy: 'Put quotation marks around any cell that holds the separator, such as "1,000".',
};

export function companionsOf({ header, match }: Layout, records: Row[]): Companions {
  const used = [...match.sources.values()];
  const spare = header.headings.filter((heading) => !used.includes(heading));
  const isSide = ({ keys, index }: Heading): boolean =>
    SIDE_HEADINGS.includes(keys[1]) ||
    records.some(({ cells }) => textOf(cells[index]).length > 1 && SELL.test(textOf(cells[index])));
  const currencyKeys = [CURRENCY.name, ...CURRENCY.aliases].map(wordKey);
  const types = [...match.sources.keys()].map(({ type }) => type);
  const needsCurrency = types.includes('amount') && !types.includes('currency');
  return {
    otherIds: (match.kind === 'prices' && match.rivals.get('bond')) || [],
    side: match.kind === 'trades' ? spare.find(isSide) : undefined,
    currency: needsCurrency ? spare.find(({ keys }) => currencyKeys.includes(keys[1])) : undefined,
  };
}

export function readRecords(records: Row[], reader: Reader): FileRow[] {
  const { layout, companions, given } = reader;
  const { kind, sources } = layout.match;
  const styles = new Map(
    SPECS[kind].columns.map((column) => [column, reader.styleUnder(sources.get(column))]),
  );

  return records.map((record) => {
    const textUnder = (heading?: Heading): string => textOf(heading && record.cells[heading.index]);
    const otherIds = companions.otherIds.map(textUnder).filter(Boolean);
    const rowCurrency = textUnder(companions.currency).toUpperCase();
    const row = typeRow(kind, (column) => {
      const heading = sources.get(column);
      const standIn = column.name === 'bond' ? otherIds.at(0) : given[column.name];
      const cell = (heading && record.cells[heading.index]) || standIn;
      return { cell, style: styles.get(column) ?? {}, currency: rowCurrency || heading?.currency };
    });
    if (companions.side) takeSide(row, textUnder(companions.side));
    if (isShifted(record, reader)) row.faults = [SHIFTED];
    return { ...row, line: record.line, otherIds: otherIds.length > 0 ? otherIds : undefined };
  });
}

function takeSide(row: TypedRow, side: string): void {
  const { face } = row.values;
  if (typeof face !== 'string') return;
  const isNegative = face.startsWith('-');
  if (SELL.test(side)) row.values.face = isNegative || face === '0' ? face : `-${face}`;
  else if (isNegative || !BUY.test(side)) {
    row.faults.push({
      field: 'face',
      cause: `The side, "${side}", does not fit a face of ${face}.`,
      remedy: 'Write Buy or Sell, and give a purchase a positive face.',
    });
  }
}

/** An unquoted `1,000` in a CSV file pushes the rest of its row to the right. */
function isShifted({ cells }: Row, { separator, layout }: Reader): boolean {
  const width = layout.header.headings.length;
  if (!separator || cells.length <= width) return false;
  const hasSplitNumber = separator === ',' && SPLIT_NUMBER.test(cells.map(textOf).join());
  return hasSplitNumber || cells.slice(width).some(Boolean);
}

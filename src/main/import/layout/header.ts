// Chooses among a sheet's possible headers, and measures how well they fit a kind.
import type { RowKind } from '@domain/facts/types';
import { wordKey } from '../../sheets/cells/words';
import type { Header } from '../../sheets/layout/header';
import { hasValues } from '../../sheets/layout/values';
import { filledTexts, textOf } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { columnOf, SPECS } from '../columns';
import type { ColumnMatch, Layout } from '../recipe/proposal';
import { matchColumns } from './match';

const ROWS_SAMPLED = 1000;

/** The header in which most of a kind's columns are found, or else the first of the widest. */
export function layoutFor(kind: RowKind, headers: Header[]): Layout {
  const layouts = headers.map((header) => ({ header, match: matchColumns(kind, header.headings) }));
  // A record has a word or two that could be headings, such as "Subscription".
  const found = ({ header, match: { sources } }: Layout): number =>
    sources.size <= 2 && hasValues(header.row) ? 0 : sources.size;
  const best = layouts.reduce((a, b) => (found(b) > found(a) ? b : a));
  const width = ({ header }: Layout): number => filledTexts(header.row).length;
  const widest = layouts.reduce((a, b) => (width(b) > width(a) ? b : a));
  return best.match.sources.size > 1 || isComplete(best.match) ? best : widest;
}

export function isComplete({ missing }: ColumnMatch): boolean {
  return missing.every(({ isAsked }) => isAsked);
}

export function isNamedFor(kind: RowKind, name: string): boolean {
  return [kind, SPECS[kind].label].some((word) => wordKey(word) === wordKey(name));
}

export function partOfTypesKnown({ header, match }: Layout): number {
  const source = match.sources.get('type');
  if (!source) return 0;
  const [column, { index }] = [columnOf(match.kind, 'type'), source];
  const types = header.below
    .slice(0, ROWS_SAMPLED)
    .map(({ cells }) => textOf(cells[index]))
    .filter(Boolean);
  const known = types.filter((type) => typeof readCell(type, column, {}) === 'string');
  return known.length / Math.max(types.length, 1);
}

/** The count of columns found, and a half more where none is missing. */
export function fitOf(match: ColumnMatch): number {
  const { size } = match.sources;
  const isLikely = isComplete(match) ? size >= 2 : size >= 3 && size > 2 * match.missing.length;
  if (!isLikely) return 0;
  return size + (isComplete(match) ? 0.5 : 0);
}

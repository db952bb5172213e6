// What a sheet is likeliest to hold, where its headings alone do not say.
import type { RowKind } from '@domain/facts/types';
import { splitNumber } from '../../sheets/cells/figure';
import { couldBeDate } from '../../sheets/cells/date';
import { wordsOf } from '../../sheets/cells/words';
import { possibleHeaders } from '../../sheets/layout/header';
import type { Heading } from '../../sheets/layout/headings';
import { hasValues } from '../../sheets/layout/values';
import { filledTexts, type Sheet, type SheetRow, textOf } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { ROW_KINDS, SPECS } from '../columns';
import { type ImportField, isFigure, type NameList } from '../columns/column';
import { type Layout, wordsUnder } from '../recipe/proposal';
import { layoutFor } from './header';

export type KnownNames = Partial<Record<NameList, string[]>>;

export interface UnreadSheet {
  name: string;
  /** Its first rows, as they are written. */
  rows: { line: number; cells: string[] }[];
  likeliest: RowKind[];
}

interface Evidence {
  fileName: string;
  names: KnownNames;
  isTakingOn: boolean;
  /** The kinds that its headings fit equally. */
  rivals?: RowKind[];
}

const [ROWS_SHOWN, ROWS_SAMPLED, KINDS_OFFERED] = [12, 30, 3];
/** What an outgoing administrator hands over. */
const OF_TAKE_ON: RowKind[] = [
  'classes',
  'register',
  'balances',
  'contracts',
  'bonds',
  'their-values',
  'past-prices',
  'losses',
  'accruals',
];
/** Words that many kinds' labels and headings share. */
const TOO_COMMON = /^(and|of|the|per|to|on|in|as|at|id|no|date|name)$/;

export function unreadSheet(sheet: Sheet, evidence: Evidence): UnreadSheet {
  const top = { ...sheet, rows: sheet.rows.slice(0, 2 * ROWS_SAMPLED) };
  const headers = possibleHeaders(top);
  const kinds = headers.length > 0 ? ROW_KINDS : [];
  const scores = new Map(
    kinds.map((kind) => [kind, scoreOf(layoutFor(kind, headers), sheet.name, evidence)]),
  );
  const ranked = kinds.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
  return {
    name: sheet.name,
    rows: sheet.rows
      .slice(0, ROWS_SHOWN)
      .map(({ line, cells }) => ({ line, cells: cells.map(textOf) })),
    likeliest: [...new Set([...(evidence.rivals ?? []), ...ranked])].slice(0, KINDS_OFFERED),
  };
}

/** Each of a kind's columns takes the file's column that suits it best, and a needed one with none counts against. */
function scoreOf(
  { header, match }: Layout,
  name: string,
  { fileName, names, isTakingOn }: Evidence,
): number {
  const { label, columns } = SPECS[match.kind];
  const records = header.below.filter(hasValues).slice(0, ROWS_SAMPLED);
  const spare = new Set(
    header.headings.filter((each) => ![...match.sources.values()].includes(each)),
  );
  const suits = (column: ImportField, heading: Heading): number =>
    suitability(column, wordsUnder(heading, records), names);

  // A series may be named by its heading alone.
  const isSeries = columns.some((column) => column.isSeries);
  let score = isTakingOn && OF_TAKE_ON.includes(match.kind) ? 1.5 : 0;
  for (const column of columns.toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired))) {
    const matched = match.sources.get(column.name);
    const isNeeded = match.missing.includes(column) && !column.isAsked;
    const scoreUnder = (heading: Heading): number => {
      const [suited, bonus] = [suits(column, heading), 0.6 * nearness(column, heading)];
      return suited > 0 && (isNeeded || bonus > 0) ? suited + bonus : 0;
    };
    const [best] = matched ? [] : [...spare].sort((a, b) => scoreUnder(b) - scoreUnder(a));
    if (matched) score += suits(column, matched) > 0 ? 1 + suits(column, matched) : -0.5;
    else if (best && scoreUnder(best) > 0 && spare.delete(best)) score += scoreUnder(best);
    else if (isNeeded && !(isSeries && column.type === 'name')) score -= 1;
  }
  score -= 0.2 * spare.size;
  const titles = [name, fileName, ...header.above.flatMap(filledTexts)].flatMap(tellingWords);
  return (
    score + (tellingWords(`${label} ${match.kind}`).some((word) => titles.includes(word)) ? 1.5 : 0)
  );
}

/** For each column, the heading that suits it better than any other heading does, and than any other column. */
export function suggestionsFor(
  free: ImportField[],
  needed: ImportField[],
  spare: Heading[],
  records: SheetRow[],
): Map<ImportField, Heading> {
  const sample = records.slice(0, ROWS_SAMPLED);
  let pairs = free.flatMap((column) =>
    spare.flatMap((heading) => {
      const texts = wordsUnder(heading, sample);
      const [suits, near] = [suitability(column, texts, {}), nearness(column, heading)];
      const isNeeded = needed.includes(column);
      const isPlain = column.type === 'currency' || (near === 1 && column.type === 'rate');
      const isRepeatedId = column.name === 'id' && texts.length < sample.length;
      if (suits === 0 || isRepeatedId || !(isNeeded || isPlain)) return [];
      return { column, heading, score: suits + near + Number(isNeeded) / 2 };
    }),
  );
  const suggestions = new Map<ImportField, Heading>();
  for (;;) {
    const rivalsOf = ({ column, heading }: (typeof pairs)[number]) =>
      pairs.filter((other) => other.column === column || other.heading === heading);
    const clear = pairs.find((pair) =>
      rivalsOf(pair).every((other) => other === pair || other.score < pair.score),
    );
    if (!clear) return suggestions;
    suggestions.set(clear.column, clear.heading);
    pairs = pairs.filter(
      ({ column, heading }) => column !== clear.column && heading !== clear.heading,
    );
  }
}

/** The largest part of one of the column's own headings that this one has, from 0 to 1. */
function nearness({ name, aliases }: ImportField, { title }: Heading): number {
  const words = tellingWords(title);
  const parts = [name, ...aliases]
    .map(tellingWords)
    .map((known) => known.filter((word) => words.includes(word)).length / known.length || 0);
  return Math.max(...parts);
}

function tellingWords(text: string): string[] {
  return wordsOf(text)
    .filter((word) => !TOO_COMMON.test(word))
    .map((word) => word.replace(/(?<=...)s$/, ''));
}

/** 0 if most of these texts could not be the column's, and more the fewer other columns they could be. */
function suitability(column: ImportField, texts: string[], names: KnownNames): number {
  const most = (test: (text: string) => unknown): boolean =>
    texts.filter(test).length * 2 > texts.length;
  const isNumber = (text: string): boolean => splitNumber(text) !== undefined;
  const isDate = (text: string): boolean => !/^\d{5}(\.\d+)?$/.test(text) && couldBeDate(text);
  const reads = (text: string): boolean =>
    typeof readCell(text, column, { decimal: '.' }) !== 'object';
  if (column.type === 'date') return most(isDate) ? 0.4 : 0;
  if (column.type === 'rate' && most((text) => /%|bp/.test(text))) return 0.8;
  if (column.type === 'price')
    return most((text) => Math.abs(Number.parseFloat(text) - 80) < 40) ? 0.6 : 0;
  if (isFigure(column)) return most((text) => isNumber(text) && !text.includes('%')) ? 0.3 : 0;
  if (['choice', 'currency', 'yes-no'].includes(column.type) && most(reads))
    return column.type === 'choice' ? 1.2 : 0.4;
  if (
    most(
      (text) => column.type === 'reference' && column.names && names[column.names]?.includes(text),
    )
  )
    return 1.2;
  return column.type !== 'currency' && most((text) => !isNumber(text) && !isDate(text)) ? 0.1 : 0;
}

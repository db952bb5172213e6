// Finds the rows that could be a table's headings, among its titles. Which of them are is for the
// reader that knows the names to say.
import { withoutFootnote } from '../cells/footnote';
import { filledTexts, type SheetRow, type Sheet, textOf } from '../sheet';
import { type Heading, headingsOf, isUnitsRow } from './headings';
import { continuesHeading, qualifies } from './two-rows';
import { hasValues, isValue } from './values';

export interface Header {
  headings: Heading[];
  /** The row of names. */
  row: SheetRow;
  /** That row, with the groups above it and the units below. */
  rows: SheetRow[];
  /** Titles and the like. */
  above: SheetRow[];
  below: SheetRow[];
}

const ROWS_SEARCHED = 50;
const MOST_GROUP_ROWS = 2;
const RECORDS_SAMPLED = 5;

/** Each way to read the top of a sheet as a header, in the order of its rows. */
export function possibleHeaders({ rows }: Pick<Sheet, 'rows'>): Header[] {
  return rows.slice(0, ROWS_SEARCHED).flatMap((row, index) => {
    const texts = filledTexts(row);
    const words = texts.filter((text) => /\p{L}/u.test(withoutFootnote(text)));
    if (words.length * 2 <= texts.length) return [];
    const next = rows.at(index + 1);
    const units = next && isUnitsRow(next) ? next : undefined;
    if (!units && goesOnBelow(rows, index)) return [];
    const groups = groupRowsOver(rows, index);
    const sample = rows.slice(index + 1, index + 1 + RECORDS_SAMPLED).filter(hasValues);
    return {
      headings: headingsOf(row, groups, units).map((heading) => ({
        ...heading,
        holdsWords: holdsWords(sample, heading.index),
      })),
      row,
      rows: [...groups, row, ...(units ? [units] : [])],
      above: rows.slice(0, index),
      get below() {
        return rows.slice(index + (units ? 2 : 1));
      },
    };
  });
}

function holdsWords(records: SheetRow[], index: number): boolean {
  const cells = records.map((record) => record.cells[index]);
  return !cells.some(isValue) && cells.some((cell) => /\p{L}{3}/u.test(textOf(cell)));
}

/** The upper half of a heading is no heading: under "Bid" may stand "Spread". */
function goesOnBelow(rows: SheetRow[], index: number): boolean {
  const next = rows.at(index + 1);
  if (!next || hasValues(next) || !isGroupRow(rows[index], next)) return false;
  // A lone cell at the left heads a section.
  if (filledTexts(next).length === 1 && firstFilled(next) <= firstFilled(rows[index])) return false;
  const records = rows.slice(index + 2, index + 2 + RECORDS_SAMPLED);
  return next.cells.some(
    (cell, at) => continuesHeading(textOf(cell)) && records.some(({ cells }) => isValue(cells[at])),
  );
}

/** From the top down. */
function groupRowsOver(rows: SheetRow[], index: number): SheetRow[] {
  let top = index;
  while (top > 0 && index - top < MOST_GROUP_ROWS && isGroupRow(rows[top - 1], rows[top])) {
    // Only words that matter make a third row of headings out of a title.
    if (top < index && !filledTexts(rows[top - 1]).some(qualifies) && !rows[top].mergedFromAbove)
      break;
    top -= 1;
  }
  return rows.slice(top, index);
}

/** Tells the upper row of a heading from a title. */
function isGroupRow(above: SheetRow, names: SheetRow): boolean {
  if (above.line !== names.line - 1) return false;
  const texts = filledTexts(above);
  const startsAtLeft = firstFilled(above) <= firstFilled(names);
  const isLabelled = texts[0].endsWith(':');
  if (names.mergedFromAbove && !hasValues(names)) return true;
  // "Maturity" alone at the left is half a heading, where "Expected payments" is a title.
  if (texts.length === 1 && startsAtLeft) return /^\p{L}+$/u.test(texts[0]) && qualifies(texts[0]);
  if (texts.slice(isLabelled ? 2 : 0).some(qualifies)) return true;
  if (isLabelled || hasValues(above)) return false;
  const isTwoTitles =
    texts.length === 2 && startsAtLeft && texts[0].includes(' ') && !above.mergeEnds;
  return !isTwoTitles;
}

function firstFilled({ cells }: SheetRow): number {
  return cells.findIndex(Boolean);
}

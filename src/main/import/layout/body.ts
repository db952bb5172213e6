// Tells a table's records from the totals, notes and repeated headings among them.
import { type Big, big, isZero, sumOf, ZERO } from '@domain/basics/decimal';
import { couldBeDate } from '../../sheets/cells/date';
import { figureIn } from '../../sheets/cells/figure';
import { splitNumber } from '../../sheets/cells/number';
import { DECIMAL_MARKS, type DecimalMark } from '../../sheets/options';
import { type Cell, filledTexts, type Row, textOf } from '../../sheets/sheet';
import { type Column, isFigure } from '../columns/column';
import type { Layout } from './header';

export interface Body {
  records: Row[];
  /** Reported to the user, so that nothing is dropped unseen. */
  leftOut: { row: Row; why: 'total' | 'note' | 'heading' }[];
}

const TOTAL = String.raw`((grand |sub[- ]?)?totals?|sum|summe|gesamt|totaal|totale|average|合計|小計)`;
const ONLY_TOTAL = new RegExp(`^${TOTAL} ?:?$`, 'i');
const WITH_TOTAL = new RegExp(String.raw`(^|\s)${TOTAL}(\s|:|$)`, 'i');
const FOOTNOTE =
  /^([*†#]|```|\(\d\) |(notes?|sources?|disclaimer)\b|(generated|exported|printed|page) )/i;
const LONGEST_NAME_IN_WORDS = 5;

function isValue(cell: Cell): boolean {
  return typeof cell === 'object' || splitNumber(cell) !== undefined || couldBeDate(cell);
}

export function hasValues(row: Row): boolean {
  return row.cells.some((cell) => cell !== '' && isValue(cell));
}

export function bodyOf({ header, match }: Layout): Body {
  const body: Body = { records: [], leftOut: [] };
  const needed = [...match.sources].filter(([column]) => column.isRequired);
  const names = filledTexts(header.row);

  const whyNotRecord = (row: Row): Body['leftOut'][number]['why'] | undefined => {
    const blanks = needed.filter(([, { index }]) => !row.cells[index]).map(([column]) => column);
    const texts = filledTexts(row);
    if (texts.length === names.length && texts.every((text, at) => text === names[at])) {
      return 'heading';
    }
    if (isTotal(texts, blanks, needed)) return 'total';
    if (isNote(row, texts, blanks, needed.length) || isSmallPrint(row, match)) return 'note';
    return blanks.length > 0 && addsUp(row, body.records, match) ? 'total' : undefined;
  };

  for (const row of header.below) {
    const why = whyNotRecord(row);
    if (why) body.leftOut.push({ row, why });
    else body.records.push(row);
  }
  return body;
}

/** "Total Return Fund" is an investor, so a total must also lack what a record would have. */
function isTotal(texts: string[], blanks: Column[], needed: [Column, unknown][]): boolean {
  const labels = needed.filter(([column]) => !isFigure(column)).length;
  const blankLabels = blanks.filter((column) => !isFigure(column)).length;
  if (blankLabels < labels - 1) return false;
  if (blankLabels > 0) return texts.some((text) => WITH_TOTAL.test(text));
  return ONLY_TOTAL.test(texts[0]);
}

function isNote(row: Row, texts: string[], blanks: Column[], neededCount: number): boolean {
  const isFootnote = FOOTNOTE.test(texts[0]);
  if (blanks.length === 0) return isFootnote && texts.length === 1;
  if (texts.length > Math.max(1, neededCount / 2)) return isFootnote && !hasValues(row);
  if (isFootnote) return true;
  // A lone "FL-2025" is a record that lacks the rest, where a lone "Wind" heads a section.
  return !hasValues(row) && !/^\S*\d\S*$/.test(texts[0]);
}

/** A broker's disclaimer or phone number, in any column: it has neither a price nor a bond's id. */
function isSmallPrint({ cells }: Row, { kind, sources }: Layout['match']): boolean {
  if (kind !== 'prices') return false;
  return [...sources].every(([{ name }, { index }]) => {
    const text = textOf(cells[index]);
    return !text || (name === 'bond' && text.split(' ').length > LONGEST_NAME_IN_WORDS);
  });
}

/** A row of nothing but sums of the amounts above it is a total with no label. */
function addsUp(row: Row, above: Row[], match: Layout['match']): boolean {
  const filled = [...match.sources].filter(([, { index }]) => textOf(row.cells[index]));
  if (filled.length === 0 || filled.some(([{ type }]) => type !== 'amount')) return false;
  if (above.length < 2 || filledTexts(above[above.length - 1]).length <= filled.length) {
    return false;
  }
  return DECIMAL_MARKS.some((mark) =>
    filled.every(([, { index }]) => {
      const total = amountIn(row, index, mark);
      const sum = sumOf(above, (each) => amountIn(each, index, mark));
      return !isZero(total) && sum.round(2).eq(total.round(2));
    }),
  );
}

/** A cell that holds no number counts as 0. */
function amountIn({ cells }: Row, index: number, mark: DecimalMark): Big {
  const figure = figureIn(cells[index] ?? '', mark);
  return figure && 'value' in figure ? big(figure.value) : ZERO;
}

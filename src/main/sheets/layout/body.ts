// Tells a table's records from the totals, notes and repeated headings among them.
import { sumFloats } from '@domain/basics/floats';
import { Refusal } from '@domain/basics/refusal';
import { DECIMAL_MARKS, type DecimalMark } from '@domain/basics/written-number';
import { figureIn } from '../cells/figure';
import { startsWithMark } from '../cells/footnote';
import { filledTexts, type SheetRow, textOf } from '../sheet';
import type { Header } from './header';
import { hasValues, isValue } from './values';

/** A column that is read, and what it holds. */
export interface BodyColumn {
  index: number;
  /** A `code` is a year or an event's id, which unlike a `label` is never somebody's name. */
  holds: 'label' | 'day' | 'code' | 'amount' | 'figure' | 'remark';
  isRequired: boolean;
  /** True if an amount merged over these two rows holds for each, as an attachment does. */
  isShared?(row: SheetRow, above: SheetRow): boolean;
}

export type LeftOutFor =
  'total' | 'note' | 'heading' | 'continuation' | 'balance' | 'choice' | 'blank day';

export interface Body {
  records: SheetRow[];
  /** Reported to the user, so that nothing is dropped unseen. */
  leftOut: { row: SheetRow; why: LeftOutFor }[];
}

const TOTAL = String.raw`((grand |sub[- ]?)?tota(l[es]?|al|ux)|sum(me|a)?|gesamt\w*|average|合計|小計|計)`;
const ONLY_TOTAL = new RegExp(`^${TOTAL} ?:?$`, 'i');
const WITH_TOTAL = new RegExp(String.raw`(^|\s)${TOTAL}(\s|:|$)`, 'i');
const TOTAL_FOR_CODE = /\b(sub)?total\b|^(aal|mean):?$/i;
const FOOTNOTE = /^(#|```|(notes?|sources?|disclaimer)\b|(generated|exported|printed|page) )/i;
const NUMBERED_NOTE = /^\d{1,2}\.? \S+ \S+ \S/;

/** What stands in place of a year or an id on a row of totals. */
export function saysTotal(code: string): boolean {
  return WITH_TOTAL.test(code) || TOTAL_FOR_CODE.test(code);
}

/** `ownReason` knows the rows to leave out that only one kind of table has. */
export function bodyOf(
  header: Header,
  columns: BodyColumn[],
  ownReason?: (row: SheetRow) => LeftOutFor | undefined,
): Body {
  const body: Body = { records: [], leftOut: [] };
  const needed = columns.filter(({ isRequired }) => isRequired);
  const isHeading = headingFinder(header, columns);

  const whyNotRecord = (row: SheetRow): LeftOutFor | undefined => {
    const blanks = needed.filter(({ index }) => !row.cells[index]);
    const texts = filledTexts(row);
    if (isHeading(row, texts)) return 'heading';
    if (isTotal(row, texts, needed, blanks)) return 'total';
    const own = ownReason?.(row);
    if (own) return own;
    const hasFigure = (): boolean =>
      columns.some((column) => isFigure(column) && isValue(row.cells[column.index]));
    if (isNumberedNote(texts, needed) || (isNote(row, texts, needed, blanks) && !hasFigure()))
      return 'note';
    if (isContinuation(row, body.records.at(-1), columns)) return 'continuation';
    return blanks.length > 0 && isUnlabelledTotal(row, body.records, columns) ? 'total' : undefined;
  };

  for (const row of header.below) {
    const why = whyNotRecord(row);
    if (why) body.leftOut.push({ row, why });
    else body.records.push(withoutMergedAmounts(row, body.records.at(-1), columns));
  }

  const last = body.records.at(-1);
  if (last && isClosingTotal(body.records, columns)) {
    body.records.pop();
    body.leftOut.push({ row: last, why: 'total' });
  }
  return body;
}

/** Long tables repeat their headings on each page, or over each section with its name first. */
function headingFinder(
  { row: names, rows }: Header,
  columns: BodyColumn[],
): (row: SheetRow, texts: string[]) => boolean {
  const read = columns
    .map(({ index }) => ({ index, name: textOf(names.cells[index]) }))
    .filter(({ name }) => name);
  const repeats = rows.map(filledTexts);

  return (row, texts) => {
    const found = read.filter(({ name }) => texts.includes(name));
    if (found.length >= Math.max(2, read.length - 1) && !hasValues(row)) {
      if (found.every(({ index, name }) => textOf(row.cells[index]) === name)) return true;
      throw new Refusal({
        place: `row ${row.line}`,
        cause: `The headings of row ${names.line} come again here, but over other columns.`,
        remedy: 'Line the columns up, or put each table on a sheet of its own.',
      });
    }
    return repeats.some(
      (repeat) => repeat.length === texts.length && repeat.every((text, at) => text === texts[at]),
    );
  };
}

/** "Total Return Fund" is an investor, so a total must also lack what a record would have. */
function isTotal(
  row: SheetRow,
  texts: string[],
  needed: BodyColumn[],
  blanks: BodyColumn[],
): boolean {
  const code = needed.find(({ holds }) => holds === 'code');
  if (code)
    return (blanks.includes(code) ? texts : [textOf(row.cells[code.index])]).some(saysTotal);
  const days = needed.filter(({ holds }) => holds === 'day').map(({ index }) => row.cells[index]);
  if (days.some((cell) => WITH_TOTAL.test(textOf(cell)))) return true;
  if (days.length > 0 && !days.some(Boolean) && ONLY_TOTAL.test(texts[0])) return true;
  const [labels, blankLabels] = [needed, blanks].map(
    (columns) => columns.filter((column) => !isFigure(column)).length,
  );
  if (blankLabels < labels - 1) return false;
  if (blankLabels > 0) return texts.some((text) => WITH_TOTAL.test(text));
  return ONLY_TOTAL.test(texts[0]);
}

function isFigure({ holds }: BodyColumn): boolean {
  return holds === 'amount' || holds === 'figure';
}

/** A footnote's number may have a cell of its own. */
function isNumberedNote(texts: string[], needed: BodyColumn[]): boolean {
  if (texts.length !== 2 || needed.length <= 2) return false;
  return /^\d{1,2}\.?$/.test(texts[0]) && NUMBERED_NOTE.test(texts.join(' ')) && !isValue(texts[1]);
}

function isNote(
  row: SheetRow,
  texts: string[],
  needed: BodyColumn[],
  blanks: BodyColumn[],
): boolean {
  if (blanks.length === 0 && texts.length > 2) return false;
  const isFootnote = FOOTNOTE.test(texts[0]) || startsWithMark(texts[0]);
  if (blanks.length === 0) {
    return isFootnote && (texts.length === 1 || needed.some(isFigure));
  }
  if (texts.length > Math.max(1, needed.length / 2)) return isFootnote && !hasValues(row);
  if (isFootnote) return true;
  // A lone "FL-2025" is a record that lacks the rest, where a lone "Wind" heads a section.
  return !hasValues(row) && !/^\S*\d\S*$/.test(texts[0]);
}

/** A record that takes two rows, for a long note, say, and has its figures merged over both. */
function isContinuation(
  row: SheetRow,
  above: SheetRow | undefined,
  columns: BodyColumn[],
): boolean {
  const merged = row.mergedFromAbove;
  if (!merged || !above) return false;
  if (!columns.some((column) => isFigure(column) && merged.includes(column.index))) return false;
  return columns.every(({ index, holds }) => {
    const text = textOf(row.cells[index]);
    if (holds === 'remark' || text === '' || merged.includes(index)) return true;
    return holds !== 'amount' && text === textOf(above.cells[index]);
  });
}

/** An amount merged over two records must not count twice, and nothing says how to part it. */
function withoutMergedAmounts(
  row: SheetRow,
  above: SheetRow | undefined,
  columns: BodyColumn[],
): SheetRow {
  if (!row.mergedFromAbove || !above) return row;
  const cells = [...row.cells];
  for (const column of columns) {
    const { index, holds } = column;
    if (holds !== 'amount' || !row.mergedFromAbove.includes(index)) continue;
    const isNothing = !/[1-9]/.test(textOf(cells[index]));
    if (isNothing || column.isShared?.(row, above)) continue;
    cells[index] = { text: textOf(cells[index]), flaw: 'merged' };
  }
  return { ...row, cells };
}

/** A row of nothing but sums of the amounts above it. */
function isUnlabelledTotal(row: SheetRow, above: SheetRow[], columns: BodyColumn[]): boolean {
  const filled = columns.filter(({ index }) => textOf(row.cells[index]));
  if (filled.some(({ holds }) => holds !== 'amount')) return false;
  if (above.length < 2 || filledTexts(above[above.length - 1]).length <= filled.length) {
    return false;
  }
  return addsUp(row, above, filled);
}

/** A total in any language: the last row has no code like the others', and their amounts add up to it. */
function isClosingTotal(records: SheetRow[], columns: BodyColumn[]): boolean {
  const code = columns.find(({ holds, isRequired }) => holds === 'code' && isRequired);
  const last = records[records.length - 1];
  if (!code || isValue(last.cells[code.index])) return false;
  const above = records.slice(0, -1);
  const isOddOneOut =
    !last.cells[code.index] || above.every(({ cells }) => isValue(cells[code.index]));
  const amounts = columns.filter(({ holds, isRequired }) => holds === 'amount' && isRequired);
  return isOddOneOut && addsUp(last, above, amounts);
}

function addsUp(row: SheetRow, above: SheetRow[], amounts: BodyColumn[]): boolean {
  const isSum = (index: number, mark: DecimalMark): boolean => {
    const total = amountIn(row, index, mark);
    const sum = sumFloats(above.map((each) => amountIn(each, index, mark)));
    // A total may be rounded to the cent, or to six or seven figures.
    const size = Math.abs(total);
    return size > 0 && Math.abs(sum - total) <= Math.max(size * 1e-6, Math.min(0.005, size / 100));
  };
  return (
    amounts.length > 0 &&
    DECIMAL_MARKS.some((mark) => amounts.every(({ index }) => isSum(index, mark)))
  );
}

/** A cell that holds no number counts as 0. */
function amountIn({ cells }: SheetRow, index: number, mark: DecimalMark): number {
  const figure = figureIn(cells[index] ?? '', mark);
  return figure && 'value' in figure ? Number(figure.value) : 0;
}

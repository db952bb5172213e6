// A row of totals is left out only if the rows agree with it.
import { sumFloats } from '@domain/basics/floats';
import { formatNumber } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import { type DecimalMark, POWER_OF } from '@domain/basics/written-number';
import { figureIn } from '../cells/figure';
import type { Body, LeftOutFor } from '../layout/body';
import type { Heading } from '../layout/headings';
import { filledTexts, type SheetRow, textOf } from '../sheet';

export interface SummedColumn {
  heading: Heading;
  /** True for a row that a total may have taken away, although it has no minus sign. */
  isOut?(record: SheetRow): boolean;
}

interface Written {
  value: number;
  /** The most by which it may have been rounded. */
  rounding: number;
}

const BREAKS: LeftOutFor[] = ['total', 'note', 'heading'];
const MOST_NAMED = 5;
/** A float's error over many rows is within this part of their sum. */
const NOISE = 1e-9;
const AVERAGE = /\b(average|mean|aal)\b/i;

function writtenIn(row: SheetRow, { index }: Heading, mark?: DecimalMark): Written | undefined {
  const figure = figureIn(row.cells[index] ?? '', mark);
  if (!figure || !('value' in figure)) return undefined;
  const scale = 10 ** POWER_OF[figure.unit ?? 'units'];
  const places = figure.value.split('.').at(1)?.length ?? 0;
  return { value: Number(figure.value) * scale, rounding: (scale * 10 ** -places) / 2 };
}

/** The runs of records that a total may be of: since any break, up to the next total, or all. */
function* scopesOf(total: SheetRow, { records, leftOut }: Body): Generator<SheetRow[]> {
  const after = (line: number): number => firstAfter(records, line);
  const here = after(total.line);
  const breaks = leftOut.flatMap(({ row, why }) =>
    row.line < total.line && BREAKS.includes(why) ? row.line : [],
  );
  for (const line of [...breaks.slice(-1), 0, ...breaks.slice(0, -1).reverse()])
    yield records.slice(after(line), here);
  const next = leftOut.find(({ row, why }) => why === 'total' && row.line > total.line);
  yield records.slice(here, next && after(next.row.line));
  yield records;

  // "Total Class A" is of the rows that say "A", wherever they stand.
  const label = ` ${filledTexts(total).join(' ').toLowerCase().replaceAll(':', ' ')} `;
  for (const index of records[0]?.cells.keys() ?? []) {
    yield records.filter(({ cells }) => {
      const text = textOf(cells[index]).toLowerCase();
      return (
        /\p{L}|-/u.test(text) && [text, `${text}s`].some((each) => label.includes(` ${each} `))
      );
    });
  }
}

function firstAfter(records: SheetRow[], line: number): number {
  let [low, high] = [0, records.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (records[middle].line <= line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether the figures come to `total`, or those of one sign do, as in "Total debits". */
function comesTo(total: Written, figures: number[], rounding: number): boolean {
  const [plus, minus] = [1, -1].map((sign) => sumFloats(figures.filter((x) => x * sign > 0)));
  // Rounded figures are as often up as down, so their errors do not all add.
  const room = total.rounding + rounding * Math.sqrt(figures.length) + (plus - minus) * NOISE;
  const isNear = (sum: number): boolean => Math.abs(Math.abs(sum) - Math.abs(total.value)) < room;
  return figures.length > 0 && [plus + minus, ...[plus, minus].filter(Boolean)].some(isNear);
}

/** What the rows nearest to a total come to, or undefined if some run of rows agrees with it. */
function sumAtOdds(
  total: Written,
  scopes: Iterable<SheetRow[]>,
  { heading, isOut }: SummedColumn,
  mark?: DecimalMark,
): number | undefined {
  let nearest: number[] = [];
  for (const scope of scopes) {
    const written = scope.map((record) => writtenIn(record, heading, mark));
    const figures = written.map((each) => each?.value ?? 0);
    const signed = figures.map((figure, at) => (isOut?.(scope[at]) ? -Math.abs(figure) : figure));
    const rounding = written.reduce(
      (least, each) => Math.min(least, each?.rounding ?? least),
      total.rounding,
    );
    if (comesTo(total, figures, rounding) || comesTo(total, signed, rounding)) return undefined;
    if (nearest.length === 0) nearest = figures;
  }
  return sumFloats(nearest);
}

/** Says which of a table's totals its rows do not come to. `currency` is the column of each row's. */
export function totalsAtOdds(
  body: Body,
  columns: SummedColumn[],
  mark?: DecimalMark,
  currency = -1,
): Message[] {
  const currencies = new Set(body.records.map(({ cells }) => textOf(cells[currency])));
  const omitted = body.leftOut.flatMap(({ row, why }) => (why === 'choice' ? row : []));
  const withOmitted = {
    ...body,
    records: [...body.records, ...omitted].sort((a, b) => a.line - b.line),
  };
  const differences: Message[] = [];
  for (const { row, why } of body.leftOut) {
    const label = filledTexts(row).join(' ');
    // A total of several currencies rests on rates that the file does not give.
    const isConverted = currencies.size > 1 && !textOf(row.cells[currency]);
    if (why !== 'total' || AVERAGE.test(label) || isConverted) continue;
    for (const column of columns) {
      const total = writtenIn(row, column.heading, mark);
      if (!total || differences.length === MOST_NAMED) continue;
      const sum = sumAtOdds(total, scopesOf(row, body), column, mark);
      if (sum === undefined) continue;
      if (
        omitted.length > 0 &&
        sumAtOdds(total, scopesOf(row, withOmitted), column, mark) === undefined
      )
        continue;
      const [stated, found] = [total.value, sum].map((figure) => formatNumber(figure, 2));
      const cause = `The total under "${column.heading.title}" in row ${row.line} is ${stated}, but its rows come to ${found}.`;
      differences.push({ cause, remedy: ACCEPT_DIFFERENCE });
    }
  }
  return differences;
}

export const ACCEPT_DIFFERENCE =
  'Check that no row is missing or misread. To import the rows as they are, say --accept-differences.';

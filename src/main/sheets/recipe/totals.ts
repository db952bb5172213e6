// A row of totals is left out only if the rows agree with it.
import { formatNumber } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import { type DecimalMark, POWER_OF } from '@domain/basics/written-number';
import { figureIn } from '../cells/figure';
import type { Body } from '../layout/body';
import type { Heading } from '../layout/headings';
import { filledTexts, type SheetRow, textOf } from '../sheet';

export interface SummedColumn {
  heading: Heading;
  /** Other ways in which its rows may have been added up, such as with their signs. */
  readings?: ((record: SheetRow) => number)[];
}

interface Written {
  value: number;
  /** The most by which it may have been rounded. */
  rounding: number;
}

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
  const breaks = leftOut.map(({ row }) => row.line).filter((line) => line < total.line);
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
      return /\p{L}|-/u.test(text) && [text, `${text}s`].some((each) => label.includes(` ${each} `));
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
  const add = (some: number[]): number => some.reduce((sum, figure) => sum + figure, 0);
  const [plus, minus] = [add(figures.filter((x) => x > 0)), add(figures.filter((x) => x < 0))];
  // Rounded figures are as often up as down, so their errors do not all add.
  const room = total.rounding + rounding * Math.sqrt(figures.length) + (plus - minus) * NOISE;
  const isNear = (sum: number): boolean => Math.abs(Math.abs(sum) - Math.abs(total.value)) < room;
  return figures.length > 0 && [plus + minus, ...[plus, minus].filter(Boolean)].some(isNear);
}

/** Says which of a table's totals its rows do not come to. */
export function totalsAtOdds(body: Body, columns: SummedColumn[], mark?: DecimalMark): Message[] {
  const differences: Message[] = [];
  for (const { row, why } of body.leftOut) {
    if (why !== 'total' || AVERAGE.test(filledTexts(row).join(' '))) continue;
    for (const { heading, readings = [] } of columns) {
      const total = writtenIn(row, heading, mark);
      if (!total || differences.length === MOST_NAMED) continue;
      const asWritten = (record: SheetRow): number => writtenIn(record, heading, mark)?.value ?? 0;
      const agrees = (scope: SheetRow[]): boolean => {
        const rounding = scope.reduce(
          (least, each) => Math.min(least, writtenIn(each, heading, mark)?.rounding ?? least),
          total.rounding,
        );
        return [asWritten, ...readings].some((read) => comesTo(total, scope.map(read), rounding));
      };
      let nearest: SheetRow[] = [];
      let isProved = false;
      for (const scope of scopesOf(row, body)) {
        if (nearest.length === 0) nearest = scope;
        if ((isProved = agrees(scope))) break;
      }
      if (isProved) continue;
      const sum = nearest.reduce((all, record) => all + asWritten(record), 0);
      const [stated, found] = [total.value, sum].map((figure) => formatNumber(figure, 2));
      differences.push({
        place: `row ${row.line}`,
        cause: `The total under "${heading.title}" in row ${row.line} is ${stated}, but its rows come to ${found}.`,
        remedy: ACCEPT_DIFFERENCE,
      });
    }
  }
  return differences;
}

export const ACCEPT_DIFFERENCE =
  'Check that no row is missing or misread. To import the rows as they are, say --accept-differences.';

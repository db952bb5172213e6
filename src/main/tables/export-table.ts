import {
  type EventColumns,
  eventLabel,
  type TableColumns,
  type YearColumns,
  yearCount,
} from '@domain/risk/tables/columns';
import { replaceFile } from '../files/replace-file';
import type { Reporter } from '../jobs/job';

const LINES_PER_WRITE = 50_000;
const BYTE_ORDER_MARK = '\ufeff';
const LINE_END = '\r\n';

const TEMPLATES = {
  year: 'Year,EventId,DayOfYear,Loss',
  event: 'EventId,Rate,Loss,StdDevI,StdDevC,ExpValue',
};

export function writeTemplate(path: string, layout: TableColumns['layout']): void {
  replaceFile(path, [BYTE_ORDER_MARK, TEMPLATES[layout], LINE_END]);
}

/** Writes CSV that imports again as the same table, with no options. */
export function exportTable(
  { columns, path }: { columns: TableColumns; path: string },
  report: Reporter,
): void {
  const lines = columns.layout === 'year' ? yearLines(columns) : eventLines(columns);
  const onWrite = (written: number): void =>
    report({ label: 'Writing the table', done: Math.min(1, written / columns.loss.length) });
  replaceFile(path, inBatches(lines, onWrite));
}

function* eventLines(table: EventColumns): Generator<string> {
  yield 'EventId,Rate,Loss,StdDev,ExpValue';
  const { rate, loss, deviation, exposure } = table;
  for (let row = 0; row < loss.length; row++) {
    yield `${idCell(table, row)},${rate[row]},${loss[row]},${deviation[row]},${exposure[row]}`;
  }
}

/** Equal weights and the last year carry the count of years. Unequal ones need every year. */
function* yearLines(table: YearColumns): Generator<string> {
  const { firstRow, day, loss, weight } = table;
  const years = yearCount(table);
  yield day ? 'Year,Weight,EventId,DayOfYear,Loss' : 'Year,Weight,EventId,Loss';
  for (let year = 0; year < years; year++) {
    const start = `${year + 1},${weight ? weight[year] : 1 / years}`;
    const isEmpty = firstRow[year] === firstRow[year + 1];
    if (isEmpty && (weight || year === years - 1)) yield `${start},${day ? ',' : ''},0`;
    for (let row = firstRow[year]; row < firstRow[year + 1]; row++) {
      yield `${start},${idCell(table, row)},${day ? `${day[row]},` : ''}${loss[row]}`;
    }
  }
}

/** An apostrophe keeps a spreadsheet from taking an id for a formula. */
function idCell(table: TableColumns, row: number): string {
  const label = eventLabel(table, row);
  if (/^\w*$/.test(label)) return label;
  return `"${label.replace(/^(?='*[=+\-@])/, "'").replaceAll('"', '""')}"`;
}

/** A large table is too long for one string. */
function* inBatches(lines: Iterable<string>, onWrite: (count: number) => void): Generator<string> {
  let text = BYTE_ORDER_MARK;
  let count = 0;
  for (const line of lines) {
    text += line + LINE_END;
    count += 1;
    if (count % LINES_PER_WRITE !== 0) continue;
    yield text;
    text = '';
    onWrite(count);
  }
  yield text;
}

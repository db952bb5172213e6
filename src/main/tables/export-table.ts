import { titled } from '@domain/basics/spelling';
import {
  type EventColumns,
  eventLabel,
  type PartLabel,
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

/** The headings of the labels that a table's parts have. */
function labelsOf({ parts }: TableColumns): (keyof PartLabel)[] {
  return (['peril', 'region', 'model'] as const).filter(
    (field) => parts?.labels[0][field] !== undefined,
  );
}

function labelHeadings(table: TableColumns): string {
  return labelsOf(table)
    .map((field) => `,${titled(field)}`)
    .join('');
}

/** The places of a row's parts, each with its labels as the last cells of a line. */
function partsOfRow(table: TableColumns, row: number): [part: number, cells: string][] {
  const { parts } = table;
  if (!parts) return [[row, '']];
  const fields = labelsOf(table);
  return Array.from({ length: parts.first[row + 1] - parts.first[row] }, (_, place) => {
    const part = parts.first[row] + place;
    const label = parts.labels[parts.label[part]];
    return [part, fields.map((field) => `,${textCell(label[field] ?? '')}`).join('')];
  });
}

function* eventLines(table: EventColumns): Generator<string> {
  const { parts, rate } = table;
  yield `EventId,Rate,Loss,${parts ? 'StdDevI,StdDevC' : 'StdDev'},ExpValue${labelHeadings(table)}`;
  const amounts = parts
    ? [parts.loss, parts.independent, parts.correlated, parts.exposure]
    : [table.loss, table.deviation, table.exposure];
  for (let row = 0; row < rate.length; row++) {
    for (const [part, labels] of partsOfRow(table, row)) {
      const cells = amounts.map((column) => column?.[part] ?? 0).join(',');
      yield `${textCell(eventLabel(table, row))},${rate[row]},${cells}${labels}`;
    }
  }
}

/** Equal weights and the last year carry the count of years. Unequal ones need every year. */
function* yearLines(table: YearColumns): Generator<string> {
  const { firstRow, day, weight } = table;
  const { loss } = table.parts ?? table;
  const years = yearCount(table);
  yield `Year,Weight,EventId,${day ? 'DayOfYear,' : ''}Loss${labelHeadings(table)}`;
  const noLabels = ','.repeat(labelsOf(table).length);
  for (let year = 0; year < years; year++) {
    const start = `${year + 1},${weight ? weight[year] : 1 / years}`;
    const isEmpty = firstRow[year] === firstRow[year + 1];
    if (isEmpty && (weight || year === years - 1)) yield `${start},${day ? ',' : ''},0${noLabels}`;
    for (let row = firstRow[year]; row < firstRow[year + 1]; row++) {
      const event = `${start},${textCell(eventLabel(table, row))},${day ? `${day[row]},` : ''}`;
      for (const [part, labels] of partsOfRow(table, row)) yield `${event}${loss[part]}${labels}`;
    }
  }
}

/** An apostrophe keeps a spreadsheet from taking a name for a formula. */
function textCell(label: string): string {
  if (/^(\w[\w-]*)?$/.test(label)) return label;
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

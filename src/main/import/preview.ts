// What the user is shown before an import, and told after it.
import { groupBy, unique } from '@domain/basics/collections';
import { formatCount } from '@domain/basics/format';
import { type Fault, placeOf } from '@domain/basics/refusal';
import { subjectOf } from '@domain/facts/identity';
import type { Edit } from '../book/fact-log';
import { digestOf } from '../book/hash';
import { type RowText, rowTextOf } from './cells/write-cell';
import { listed } from './notes';
import type { GradedPart, GradedRow, RowStatus } from './plan';
import { ask, type Question } from './question';
import type { Reading } from './read-import';
import type { Part } from './read-part';
import { factOf } from './typed-row';

export interface PreviewRow {
  line: number;
  status: RowStatus;
  cells: RowText;
  /** What the book has now, for the cells that would change. */
  was: RowText;
  faults: Fault[];
}

export interface PreviewPart extends Pick<
  Part,
  'kind' | 'sheet' | 'headings' | 'mapping' | 'notes'
> {
  /** The columns that have no heading, or more than one. */
  unmatched: string[];
  counts: Record<RowStatus, number>;
  /** The first rows of each status, those that need attention first. */
  rows: PreviewRow[];
}

export interface Preview {
  /** The file's name. */
  source: string;
  sheets: string[];
  parts: PreviewPart[];
  questions: Question[];
  /** The first of them, where there are very many. Their places are within the file. */
  faults: Fault[];
  faultCount: number;
  notes: string[];
  /** Stands for exactly what would be written. */
  fingerprint: string;
}

const STATUSES: RowStatus[] = ['wrong', 'changed', 'new', 'skipped', 'unchanged'];
const MOST_ROWS_OF_A_STATUS = 500;
const MOST_FAULTS = 1000;

export function previewOf(
  source: string,
  reading: Reading,
  parts: GradedPart[],
  edits: Edit[],
): Preview {
  const faults = [...reading.faults, ...parts.flatMap(faultsOf)];
  const questions = [...reading.questions, ...parts.flatMap(questionsOf)];
  return {
    source,
    sheets: reading.sheets,
    parts: parts.map(previewPart),
    questions: [...groupBy(questions, ({ option }) => option).values()].map(([first]) => first),
    faults: faults.slice(0, MOST_FAULTS),
    faultCount: faults.length,
    notes: reading.notes,
    fingerprint: digestOf(JSON.stringify(edits)),
  };
}

/** Everything that stops the import, as the command line reports it. */
export function obstaclesOf({ source, parts, questions, faults, faultCount }: Preview): Fault[] {
  const obstacles = [...questions, ...faults].map(({ place, field, cause, remedy }): Fault => ({
    place: placeOf(source, place),
    field,
    cause,
    remedy,
  }));
  if (faultCount > faults.length) {
    const cause = `There are ${formatCount(faultCount - faults.length, 'more fault')}.`;
    obstacles.push({ cause, remedy: 'Correct those above, and import again.' });
  }
  const [column] = parts.flatMap(({ unmatched }) => unmatched);
  if (column) {
    const remedy = `Name each by its heading or letter, as in --column ${column}=C.`;
    obstacles.push({ cause: 'Not every column is matched.', remedy });
  }
  return obstacles;
}

function placeIn({ sheet }: Part, row?: GradedRow): string {
  const subject = row && subjectOf(row.kind, factOf(row));
  const line = row && (subject ? `row ${row.line} (${subject})` : `row ${row.line}`);
  return placeOf(sheet && `sheet "${sheet}"`, line);
}

function faultsOf(part: GradedPart): Fault[] {
  const ofRows = part.rows.flatMap((row) =>
    row.faults
      .filter(({ option }) => !option)
      .map((fault) => ({ ...fault, place: placeIn(part, row) })),
  );
  const ofSheet = [...part.faults, ...noBondKnown(part)];
  return [...ofSheet.map((fault) => ({ ...fault, place: placeIn(part) })), ...ofRows];
}

function noBondKnown({ rows }: GradedPart): Fault[] {
  if (rows.length === 0 || rows.some(({ status }) => status !== 'skipped')) return [];
  return [
    {
      field: 'bond',
      cause: `The book has none of these bonds, such as "${factOf<'prices'>(rows[0]).bond}".`,
      remedy: 'Add the bonds first, each with its CUSIP or ISIN.',
    },
  ];
}

function questionsOf(part: GradedPart): Question[] {
  const ofCells = part.rows.flatMap((row) =>
    row.faults.flatMap(({ option, field, cause }) =>
      option ? { ...ask(option, cause), field, place: placeIn(part, row) } : [],
    ),
  );
  return [...part.questions.map((question) => ({ ...question, place: placeIn(part) })), ...ofCells];
}

function previewPart(part: GradedPart): PreviewPart {
  const { kind, sheet, headings, mapping } = part;
  const byStatus = groupBy(part.rows, ({ status }) => status);
  const rowsThatAre = (status: RowStatus): GradedRow[] => byStatus.get(status) ?? [];
  const counts = Object.fromEntries(STATUSES.map((status) => [status, rowsThatAre(status).length]));
  const unheld = unique(rowsThatAre('skipped').map((row) => factOf<'prices'>(row).bond));
  return {
    kind,
    sheet,
    headings,
    mapping,
    unmatched: part.faults.flatMap(({ field }) => field ?? []),
    notes: [
      ...part.notes,
      ...listed(
        `Skipped ${formatCount(unheld.length, 'bond')} that the fund does not hold`,
        unheld,
      ),
    ],
    counts: counts as PreviewPart['counts'],
    rows: STATUSES.flatMap((status) => rowsThatAre(status).slice(0, MOST_ROWS_OF_A_STATUS)).map(
      previewRow,
    ),
  };
}

function previewRow(row: GradedRow): PreviewRow {
  const { kind, line, status, faults, old } = row;
  const cells = { ...rowTextOf(kind, factOf(row)), ...row.unread };
  // An order whose size is at fault must not be shown as one for "all".
  if (cells.amount === 'all' && faults.length > 0) cells.amount = '';
  const before = old ? Object.entries(rowTextOf(kind, old.fact)) : [];
  const was = Object.fromEntries(before.filter(([name, text]) => cells[name] !== text));
  return { line, status, cells, was, faults };
}

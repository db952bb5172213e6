// A model vendor's list of the events that are like a live one, with weights or without.
import { basename, parse } from 'node:path';
import { groupBy } from '@domain/basics/collections';
import { sumFloats, sumFloatsOf } from '@domain/basics/floats';
import { formatFirstFew } from '@domain/basics/format';
import { placeOf, Refusal } from '@domain/basics/refusal';
import type { LossTable } from '@domain/facts/types';
import type { StormEvents } from '@domain/portfolio/storm';
import type { TableColumns } from '@domain/risk/tables/columns';
import { eventWeight, findEvent } from '@domain/risk/tables/events';
import { findTables } from '../import/find-tables';
import type { Memory } from '../import/memory';
import { possibleHeaders } from '../sheets/layout/header';
import type { Heading } from '../sheets/layout/headings';
import { decimalMarkOf } from '../sheets/layout/style';
import { readFileBytes, readSheets } from '../sheets/read-sheets';
import { isHeaded } from '../sheets/recipe/match';
import { filledTexts, type Sheet, type SheetRow, textOf } from '../sheets/sheet';
import { HEADINGS } from '../tables/read/fields';
import { numberIn } from '../tables/read/sheet-cells';

const IDS = HEADINGS.event.split(' ');
const WEIGHTS = ['weight', 'weights', 'eventweight', 'weighting', 'probability', 'likelihood'];
const YEARS = HEADINGS.year.split(' ');
const POSITIONS = 'contract contractid treaty deal position bond bondid cusip isin'.split(' ');
const TOTAL = /^(grand )?totals?:?$/i;
/** A whole number, as a data frame writes it. */
const POINT_ZERO = /(?<=^\d+)\.0$/;
const LAYOUT =
  'List the events under the heading EventId, with a column headed Weight if they have weights.';

interface Listed {
  id: string;
  line: number;
  year?: number;
  weight?: number;
}

/** Figures that add up to 1 or to 100 are weights, whatever their heading. */
function looksLikeWeights(figures: number[]): boolean {
  const total = sumFloats(figures);
  return figures.length > 1 && [1, 100].some((whole) => Math.abs(total / whole - 1) < 0.02);
}

function listedUnder(headings: Heading[], rows: SheetRow[], { separator }: Sheet): Listed[] {
  const [id, headedWeight, year] = [IDS, WEIGHTS, YEARS].map((names) =>
    headings.find((each) => isHeaded(each, names)),
  );
  const idIn = ({ cells }: SheetRow): string => textOf(cells[id?.index ?? 0]);
  const records = rows.filter((row) => idIn(row) !== '' && !TOTAL.test(idIn(row)));
  const hasWeights = headedWeight && records.some(({ cells }) => textOf(cells[headedWeight.index]));
  const weight = hasWeights ? headedWeight : undefined;
  const figuresUnder = (heading: Heading): number[] => {
    const mark = decimalMarkOf([{ heading, size: 'small' }], records, separator);
    return records.map(({ cells }) => Number(numberIn(cells[heading.index] ?? '', mark, 0)));
  };
  const unread = weight
    ? undefined
    : headings.find((each) => each !== id && each !== year && looksLikeWeights(figuresUnder(each)));
  if (unread)
    throw new Refusal({
      cause: `"${unread.title}" could be the events' weights.`,
      remedy: 'Head it Weight, or remove it.',
    });
  const [weights, years] = [weight, year].map((heading) => heading && figuresUnder(heading));
  return records.map((row, place) => ({
    id: idIn(row),
    line: row.line,
    weight: weights?.[place],
    year: years?.[place],
  }));
}

function listedIn(sheets: Sheet[]): Listed[] {
  for (const sheet of sheets.filter(({ isHidden }) => !isHidden)) {
    const header = possibleHeaders(sheet).find(({ headings }) =>
      headings.some((each) => isHeaded(each, IDS)),
    );
    if (header) return listedUnder(header.headings, header.below, sheet);
    const isBareList = sheet.rows.every((row) => filledTexts(row).length === 1);
    if (isBareList) return sheet.rows.map((row) => ({ id: filledTexts(row)[0], line: row.line }));
  }
  return [];
}

function refuseUnsound(listed: Listed[]): void {
  if (listed.length === 0) throw new Refusal({ cause: 'The file lists no event.', remedy: LAYOUT });
  const unweighted = listed.find(({ weight = 0 }) => !(weight >= 0));
  if (unweighted) {
    throw new Refusal({
      place: `row ${unweighted.line}`,
      cause: 'Its weight is not a number from 0 up.',
      remedy: 'Give each event a weight, or none of them.',
    });
  }
  const [, twice] =
    [...groupBy(listed, ({ id, year }) => `${id} ${year}`).values()].find(
      ({ length }) => length > 1,
    ) ?? [];
  if (twice)
    throw new Refusal({
      place: `row ${twice.line}`,
      cause: `Event ${twice.id} is listed twice.`,
      remedy: 'List it once.',
    });
}

function eventsOf(listed: Listed[], { name }: LossTable, table: TableColumns): StormEvents {
  const found = listed.map((event) => ({
    ...event,
    rows: findEvent(table, event.id)
      .filter(({ year }) => year === undefined || year === (event.year ?? year))
      .map(({ row }) => row),
  }));
  const unknown = found.filter(({ rows }) => rows.length === 0).map(({ id }) => id);
  if (unknown.length > 0) {
    throw new Refusal({
      cause: `"${name}" has no event ${formatFirstFew(unknown)}.`,
      remedy: 'Check that the list is of the same model and version, or take those events off it.',
    });
  }
  // An event that a year table has in several years shares its weight among them.
  const weights = found.flatMap(({ rows, weight }) => {
    const whole = sumFloatsOf(rows, (row) => eventWeight(table, row));
    const partOf = (row: number): number =>
      whole > 0 ? eventWeight(table, row) / whole : 1 / rows.length;
    return rows.map((row) => (weight ?? whole) * partOf(row));
  });
  if (sumFloats(weights) === 0) {
    throw new Refusal({
      cause: 'No event on the list has a weight or a rate above 0.',
      remedy: LAYOUT,
    });
  }
  return {
    rows: Uint32Array.from(found.flatMap(({ rows }) => rows)),
    weights: Float64Array.from(weights),
  };
}

/** Whether a file is for the importer: one that names positions, or whose headings it knows. */
export async function isImport(path: string, memory: Memory): Promise<boolean> {
  const sheets = await readSheets(await readFileBytes(path));
  const headings = sheets.flatMap(possibleHeaders).flatMap((header) => header.headings);
  const has = (names: string[]): boolean => headings.some((each) => isHeaded(each, names));
  if (has(POSITIONS)) return true;
  // With its dates and perils, a vendor's list could pass for the book's own events.
  if (has(IDS) && has(WEIGHTS)) return false;
  const { tables, open } = findTables(sheets, { fileName: parse(path).name, options: {}, memory });
  return tables.length > 0 || open.some(({ rivals }) => rivals);
}

export async function listedEvents(
  path: string,
  table: LossTable,
  columns: TableColumns,
): Promise<StormEvents & { isWeighted: boolean }> {
  try {
    const written = listedIn(await readSheets(await readFileBytes(path)));
    const listed = written.map((each) => ({ ...each, id: each.id.replace(POINT_ZERO, '') }));
    refuseUnsound(listed);
    return { ...eventsOf(listed, table, columns), isWeighted: listed[0].weight !== undefined };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(
      error.errors.map((each) => ({
        ...each,
        field: 'file',
        place: placeOf(basename(path), each.place),
      })),
    );
  }
}

// Finds a loss table among the sheets of a file that a person has saved.
import { Refusal } from '@domain/basics/refusal';
import { type Body, type BodyColumn, bodyOf } from '../../sheets/layout/body';
import { type Header, possibleHeaders } from '../../sheets/layout/header';
import { filledTexts, type Sheet } from '../../sheets/sheet';
import { type Field, LAST_LABEL_SLOT, SLOT } from './fields';
import { headingsKnown, isTableHeader, LAYOUTS_REMEDY, type TableHeader } from './header';
import { askWhich } from './question';

export interface FoundLossTable {
  sheet: Sheet;
  header: Header;
}

export function tableIn(sheet: Sheet): FoundLossTable | undefined {
  const header = possibleHeaders(sheet).find(({ headings }) => isTableHeader(headings));
  return header && { sheet, header };
}

/** The row most like a header, whose reading will say what it lacks. */
function nearestTable(sheet: Sheet): FoundLossTable {
  const headers = possibleHeaders(sheet);
  const scores = headers.map(({ headings }) => headingsKnown(headings));
  if (headers.length > 0) return { sheet, header: headers[scores.indexOf(Math.max(...scores))] };
  throw new Refusal({ cause: 'The file has no row of headings.', remedy: LAYOUTS_REMEDY });
}

export function findTable(all: Sheet[], wanted?: string): FoundLossTable {
  const sheets = all.filter(({ name, isHidden }) =>
    wanted ? name.toLowerCase() === wanted.toLowerCase() : !isHidden,
  );
  if (wanted && sheets.length === 0) throw whichSheet(`There is no sheet named "${wanted}".`, all);
  const tables = sheets.flatMap((sheet) => tableIn(sheet) ?? []);
  if (tables.length > 1) {
    const holders = tables.map(({ sheet }) => sheet);
    throw whichSheet('Several sheets hold a loss table.', holders);
  }
  if (tables.length === 1) return tables[0];
  const filled = sheets.find(({ rows }) => rows.length > 0);
  if (filled) return nearestTable(filled);
  throw new Refusal({ cause: 'The file is empty.', remedy: 'Choose another, or save it again.' });
}

function whichSheet(cause: string, sheets: Sheet[]): Refusal {
  const names = sheets.map(({ name }) => name).filter(Boolean);
  if (names.length > 0) return askWhich('sheet', cause, names);
  return new Refusal({ field: 'sheet', cause, remedy: 'Leave the sheet out.' });
}

export function eventsUnder(header: Header, { layout, columns }: TableHeader): Body {
  const code: Field = layout === 'year' ? 'year' : 'event';
  const contentOf = (field: Field): BodyColumn['holds'] => {
    if (field === code) return 'code';
    if (field === 'loss') return 'amount';
    return SLOT[field] <= LAST_LABEL_SLOT ? 'label' : 'figure';
  };
  const body = bodyOf(
    header,
    Object.entries(columns).map(([field, { index }]) => ({
      index,
      holds: contentOf(field as Field),
      isRequired: field === code || field === 'loss',
    })),
  );
  refuseSections(body);
  return body;
}

/** "Gross" over some rows and "Net" over the rest are two views, which must not be added up. */
function refuseSections({ records, leftOut }: Body): void {
  const [first, last] = [records.at(0)?.line ?? 0, records.at(-1)?.line ?? 0];
  const title = leftOut.find(
    ({ row, why }) => why === 'note' && row.line > first && row.line < last,
  );
  if (!title) return;
  throw new Refusal({
    place: `row ${title.row.line}`,
    cause: `"${filledTexts(title.row)[0].slice(0, 40)}" stands among the events, so another table may start here.`,
    remedy: 'Keep one table in the file, or remove this row if the events all belong together.',
  });
}

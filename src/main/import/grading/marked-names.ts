// "Tremor Re B (1)" is Tremor Re B with a footnote, unless the book has a name with the (1).
import { groupBy } from '@domain/basics/collections';
import { partMarks, withoutExplained } from '../../sheets/cells/footnote';
import { SPECS } from '../columns';
import type { ImportField } from '../columns/column';
import type { Names } from '../names';
import type { ImportPart } from '../part';
import type { FileRow } from '../typed-row';

const NAME_TYPES: ImportField['type'][] = ['name', 'reference', 'text'];

/** Takes the marks off a row's names, where the sheet has their footnotes. */
export function dropExplainedMarks(
  row: FileRow,
  { kind, recipe: { footnotes } }: ImportPart,
  names: Names,
): void {
  if (footnotes.length === 0) return;
  for (const { name, field, type, names: list } of SPECS[kind].columns) {
    const written = row.values[field];
    const isName = list ? NAME_TYPES.includes(type) : ['name', 'isin', 'cusip'].includes(name);
    if (!isName || typeof written !== 'string') continue;
    const bare = withoutExplained(written, footnotes);
    if (bare === written || (list && names.knows(list, written))) continue;
    // A name that is unknown either way stays as written, so that the user can say what it means.
    if (!list || type === 'name' || names.knows(list, bare)) row.values[field] = bare;
  }
  row.otherIds = row.otherIds?.flatMap((id) => [id, withoutExplained(id, footnotes)]);
}

/**
 * On a broker's sheet, a mark with no footnote is one all the same if the name without it is a
 * bond's that no other row could be. "(A)" beside "(B)" is a class. Gives cautions.
 */
export function dropOtherMarks(rows: FileRow[], names: Names): string[] {
  const isKnown = ({ values: { bond } }: FileRow): boolean =>
    typeof bond !== 'string' || names.knows('traded', bond);
  if (rows.every(isKnown)) return [];
  const listed = rows.flatMap((row) => {
    const written = row.values.bond;
    if (typeof written !== 'string') return [];
    const known = names.bond([written, ...(row.otherIds ?? [])]);
    const id = known ?? names.bond([partMarks(written).name]);
    return id ? { row, written, id, isKnown: known !== undefined } : [];
  });
  return [...groupBy(listed, ({ id }) => id)].flatMap(([id, same]) => {
    const [{ written }] = same;
    if (same.some((each) => each.isKnown || each.written !== written)) return [];
    for (const { row } of same) row.values.bond = id;
    return `"${written}" is read as ${id}, with a footnote mark. If it is another bond, leave its row out.`;
  });
}

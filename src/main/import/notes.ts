// Tells the user what an import assumed or left out.
import { formatFirstFew } from '@domain/basics/format';
import type { Heading } from '../sheets/layout/headings';
import { isValue } from '../sheets/layout/values';
import { filledTexts, textOf } from '../sheets/sheet';
import { takesUnit } from './cells/read-figure';
import { isBasis, UNIT_LABELS } from './choices';
import type { QualifiedTable } from './qualifiers/qualifier';
import type { Body } from './layout/body';

const LONGEST_EXCERPT = 30;

/** One line that names the first few of `items`, or no line if there are none. */
export function listed(label: string, items: string[]): string[] {
  return items.length > 0 ? [`${label}: ${formatFirstFew(items)}.`] : [];
}

/** `used` are the headings that are read although they feed no column of this table. */
export function notesOn(table: QualifiedTable, body: Body, used: Heading[]): string[] {
  const { kind, spare, currencyHeading } = table;
  const unused = spare.filter(
    (each) => each.title && each !== currencyHeading && !used.includes(each),
  );
  const leftOut = body.leftOut.map(({ row, why }) => {
    const words = row.cells.find((cell) => cell && !isValue(cell)) ?? filledTexts(row)[0];
    return `the ${why} in row ${row.line} ("${excerpt(textOf(words))}")`;
  });
  return [
    ...(body.records.length === 0 ? [`There are no rows of ${kind} below the headings.`] : []),
    ...unitsInHeadings(table),
    ...listed(
      'Columns not read',
      unused.map(({ title }) => title),
    ),
    ...listed('Left out', leftOut),
  ];
}

function unitsInHeadings({ sources, choices }: QualifiedTable): string[] {
  return [...sources].flatMap(([column, { unit, title }]) => {
    const { name, type } = column;
    if (!unit || !takesUnit(column, unit)) return [];
    const chosen = choices.unitsFor(name).find((each) => !isBasis(each));
    if (!chosen)
      return type === 'amount' ? `The ${name} is read in ${unit}, as its heading says.` : [];
    const label = UNIT_LABELS[chosen].toLowerCase();
    return label === unit ? [] : `The unit of "${title}" is the one that you chose: ${label}.`;
  });
}

function excerpt(text: string): string {
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}

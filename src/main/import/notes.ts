// Tells the user what an import assumed or left out.
import { formatFirstFew } from '@domain/basics/format';
import { filledTexts } from '../sheets/sheet';
import { takesUnit } from './cells/read-figure';
import type { Body } from './layout/body';
import type { Layout } from './layout/header';
import type { Companions } from './read-records';

const LONGEST_EXCERPT = 30;

/** One line that names the first few of `items`, or no line if there are none. */
export function listed(label: string, items: string[]): string[] {
  return items.length > 0 ? [`${label}: ${formatFirstFew(items)}.`] : [];
}

export function notesOn({ header, match }: Layout, body: Body, companions: Companions): string[] {
  const { otherIds, side, currency } = companions;
  const used = new Set([...match.sources.values(), ...otherIds, side, currency]);
  const unused = header.headings.filter((heading) => heading.title && !used.has(heading));
  const scaled = [...match.sources].filter(
    ([column, { unit }]) => column.type === 'amount' && unit && takesUnit(column, unit),
  );
  const leftOut = body.leftOut.map(
    ({ row, why }) => `the ${why} in row ${row.line} ("${excerpt(filledTexts(row)[0])}")`,
  );
  return [
    ...(body.records.length === 0
      ? [`There are no rows of ${match.kind} below the headings.`]
      : []),
    ...scaled.map(([{ name }, { unit }]) => `The ${name} is read in ${unit}, as its heading says.`),
    ...(side ? [`"${side.title}" says which trades are sales.`] : []),
    ...listed(
      'Columns not read',
      unused.map(({ title }) => title),
    ),
    ...listed('Left out', leftOut),
  ];
}

function excerpt(text: string): string {
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}

// A history of share prices usually has a column for each class. Each is read as a sheet of its own.
import { wordKey } from '../../sheets/cells/words';
import { type Header, possibleHeaders } from '../../sheets/layout/header';
import type { Heading } from '../../sheets/layout/headings';
import { filledTexts, type Sheet } from '../../sheets/sheet';
import { matchColumns } from './match';

const CLASS_HEADING =
  /^((?:share )?class )?(.+?)(?: nav per (?:share|unit)| share price| price| nav)?$/i;
/** A list of net assets or of returns has the same shape, and says so above it. */
const OTHER_FIGURES = /\b(returns?|performance|net assets|aum|shares in issue|subscriptions?)\b|%/i;

function dateHeadingOf({ headings }: Header): Heading | undefined {
  return matchColumns('past-prices', headings).sources.get('date');
}

/** A heading says "Class", or else is the name of one that the book has. */
function classIn({ title }: Heading, known: readonly string[]): string | undefined {
  const [, saysClass, id = ''] = CLASS_HEADING.exec(title) ?? [];
  if (!title || OTHER_FIGURES.test(title)) return undefined;
  return saysClass ? id : known.find((each) => wordKey(each) === wordKey(id));
}

function isByClass(header: Header, known: readonly string[]): boolean {
  const date = dateHeadingOf(header);
  const others = header.headings.filter((heading) => heading !== date && heading.title);
  return date !== undefined && others.length > 0 && others.every((each) => classIn(each, known));
}

export function splitByClass(sheet: Sheet, known: readonly string[]): Sheet[] {
  const header = possibleHeaders(sheet).find((each) => isByClass(each, known));
  const date = header && dateHeadingOf(header);
  const titles = [sheet.name, ...(header?.above ?? []).flatMap(filledTexts)];
  if (!header || !date || titles.some((title) => OTHER_FIGURES.test(title))) return [sheet];

  return header.headings.flatMap((heading) => {
    const { title, index } = heading;
    const id = classIn(heading, known);
    if (id === undefined) return [];
    const headings = { line: header.row.line, cells: [date.title, 'Class', 'Price'] };
    const prices = header.below
      .filter(({ cells }) => cells[index])
      .map(({ line, cells }) => ({ line, cells: [cells[date.index] ?? '', id, cells[index]] }));
    const name = sheet.name ? `${sheet.name}: ${title}` : title;
    return { ...sheet, name, isOneClass: true, rows: [headings, ...prices] };
  });
}

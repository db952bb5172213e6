// A history of share prices usually has a column for each class. Each is read as a sheet of its own.
import { type Header, possibleHeaders } from '../../sheets/layout/header';
import type { Heading } from '../../sheets/layout/headings';
import { filledTexts, type Sheet } from '../../sheets/sheet';
import { matchColumns } from './match';

const CLASS_HEADING =
  /^(?:share )?class (.+?)(?: nav per (?:share|unit)| share price| price| nav)?$/i;
/** A list of net assets or of returns has the same shape, and says so above it. */
const OTHER_FIGURES = /\b(returns?|performance|net assets|aum|shares in issue|subscriptions?)\b|%/i;

function dateHeadingOf({ headings }: Header): Heading | undefined {
  const { sources } = matchColumns('past-prices', headings);
  return [...sources].find(([{ name }]) => name === 'date')?.[1];
}

function isByClass(header: Header): boolean {
  const date = dateHeadingOf(header);
  const others = header.headings.filter((heading) => heading !== date && heading.title);
  const isPrices = ({ title }: Heading): boolean =>
    CLASS_HEADING.test(title) && !OTHER_FIGURES.test(title);
  return date !== undefined && others.length > 0 && others.every(isPrices);
}

export function withClassesApart(sheet: Sheet): Sheet[] {
  const header = possibleHeaders(sheet).find(isByClass);
  const date = header && dateHeadingOf(header);
  const titles = [sheet.name, ...(header?.above ?? []).flatMap(filledTexts)];
  if (!header || !date || titles.some((title) => OTHER_FIGURES.test(title))) return [sheet];

  return header.headings.flatMap(({ title, index }) => {
    const id = CLASS_HEADING.exec(title)?.[1];
    if (id === undefined) return [];
    const headings = { line: header.row.line, cells: [date.title, 'Class', 'Price'] };
    const prices = header.below
      .filter(({ cells }) => cells[index])
      .map(({ line, cells }) => ({ line, cells: [cells[date.index] ?? '', id, cells[index]] }));
    const name = sheet.name ? `${sheet.name}: ${title}` : title;
    return { ...sheet, name, isOneClass: true, rows: [headings, ...prices] };
  });
}

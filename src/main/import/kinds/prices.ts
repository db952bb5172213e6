// A broker's sheet, with its small print and the other days in each bond's life.
import { unique } from '@domain/basics/collections';
import { datesIn } from '../../sheets/cells/date';
import { filledTexts, type SheetRow, textOf } from '../../sheets/sheet';
import { ask } from '../question';
import { type ColumnMatch, type Proposal, wordsUnder } from '../recipe/proposal';
import { couldMean } from '../recipe/stated';
import type { ReadingRules } from './rules';

const LONGEST_NAME_IN_WORDS = 5;
const NUMBER_BESIDE_NOTE = /^\d{1,2}\.?\t\p{L}+ [^\t]+$/u;

/** A broker's disclaimer or phone number, in any column: it has neither a price nor a bond's id. */
function isSmallPrint(row: SheetRow, { sources }: ColumnMatch): boolean {
  const texts = filledTexts(row);
  if (texts.length === 2 && NUMBER_BESIDE_NOTE.test(texts.join('\t'))) return true;
  for (const [name, { index }] of sources) {
    const text = textOf(row.cells[index]);
    if (text && (name !== 'bond' || text.split(' ').length <= LONGEST_NAME_IN_WORDS)) return false;
  }
  return true;
}

/** In a sheet that lists maturities, a date in the title outweighs a column that is only headed as one. */
function askAboutDate({ header, match, body, choices, questions }: Proposal): void {
  const heading = match.sources.get('date');
  const listsTerms = header.headings.some(({ words }) => words.includes('maturity'));
  if (!heading || !listsTerms || 'date' in choices.mapping || choices.stated('date')) return;
  const dates = unique(header.above.flatMap(filledTexts).flatMap(datesIn));
  const isInColumn = (date: string): boolean =>
    wordsUnder(heading, body.records).some((text) => couldMean(text, date));
  if (dates.length > 0 && !dates.some(isInColumn))
    questions.push(
      ask('date', `The title has ${dates.join(', ')}, but "${heading.title}" has other dates.`),
    );
}

export const prices: ReadingRules = {
  leavesOut:
    ({ match }) =>
    (row) =>
      isSmallPrint(row, match) ? 'note' : undefined,
  propose: askAboutDate,
};

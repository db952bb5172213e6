// Whether the words above a name change it, as in "Profit / Share", or only gather it with others.
import { wordsOf } from '../cells/words';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Names that the word before them decides: the date of what? */
const GENERAL = setOf(`date day share rate price amount value type id name currency ccy loss limit
  premium fee spread balance size factor cost costs`);

/** Words that say which part of the table this is, and no more. */
const NEUTRAL = setOf(`deal contract treaty terms layer cover coverage risk structure bond
  security trade transaction order cash bank details detail information info data general
  identification financials economics pricing quote quotes
  values amounts figures key main basic and required optional`);

/** Words that make a general name mean something else. */
const QUALIFYING = setOf(`issuance issued launch closing maturity scheduled redemption extension
  call reset next coupon accrued inception expiry start end event reported settlement payment profit
  commission brokerage reinstatement reinstatements ceded our expected gross net spread yield size`);

/** Words that put all that is under them at another time. */
const OTHER_TIME = setOf('previous prev prior change chg ago high low');

const PREPOSITION = /^(of|at|on|per|to)$/;
const LONGEST_IN_WORDS = 3;

/** How the words above reach a name. Over blanks, they may have been meant for their own column. */
export type HeadingSpan = 'own column' | 'group' | 'first group' | 'over blanks';

/** True if `name` means what it would with nothing above it. */
export function standsAlone(name: string, above: string, reach: HeadingSpan): boolean {
  const words = wordsOf(above);
  if (words.every((word) => NEUTRAL.has(word))) return true;
  if (words.some((word) => OTHER_TIME.has(word))) return false;
  // A table's own date comes first. Any other is the date of something.
  if (name === 'date' && reach !== 'first group') return false;
  if (reach === 'over blanks' || !GENERAL.has(name)) return true;
  return reach !== 'own column' && !qualifies(above);
}

/** True for the few words that would change a name under them: "Issuance", "Prior week". */
export function qualifies(text: string): boolean {
  const words = wordsOf(text);
  const isTelling = (word: string): boolean => QUALIFYING.has(word) || OTHER_TIME.has(word);
  return words.length <= LONGEST_IN_WORDS && words.some(isTelling);
}

/** True for the few words that would end a heading above them: "Price", "of issue". */
export function continuesHeading(text: string): boolean {
  const words = wordsOf(text);
  if (words.length === 0 || words.length > LONGEST_IN_WORDS) return false;
  return PREPOSITION.test(words[0]) || GENERAL.has(words[words.length - 1]) || qualifies(text);
}

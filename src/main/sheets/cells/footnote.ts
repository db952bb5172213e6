// Footnote marks: raised figures and letters, stars and daggers. They are no part of a value.

const LEVEL = '0123456789abcdefghij()[]';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲ⁽⁾⁽⁾';

const RAISED_MARK = `[${RAISED}]+(?:[, ]+[${RAISED}]+)*`;
const ANY_MARK = new RegExp(`[${RAISED}*†‡]`);
const MARKS = new RegExp(
  [
    `^(?:${RAISED_MARK}|[*†‡]+)`,
    `${RAISED_MARK}(?![\\d${RAISED}])`,
    String.raw`\(?[*†‡]+\)?$`,
  ].join('|'),
  'gu',
);
const BRACKETED = /(?<=[\d%\p{L}]) ?(?:\(\d\)|\[\d\])$/u;
const STARTS_WITH_MARK = new RegExp(`^([${RAISED}*†‡]|[([]?\\d[)\\]] )`);

/** Text that a workbook sets in superscript, in Unicode's raised characters. `1st` keeps its letters. */
export function raised(text: string): string {
  const characters = /\p{L}{2}/u.test(text) ? /\d/g : /[\da-j()[\]]/gi;
  return text.replace(characters, (character) => RAISED[LEVEL.indexOf(character.toLowerCase())]);
}

/** For a name, in which `(2)` may be what tells it from another. */
export function withoutMarks(text: string): string {
  return ANY_MARK.test(text) ? text.replace(MARKS, '').trim() : text;
}

/** For a value or a heading. */
export function withoutFootnote(text: string): string {
  return withoutMarks(text).replace(BRACKETED, '');
}

/** True for the footnote itself, under a table. */
export function startsWithMark(text: string): boolean {
  return STARTS_WITH_MARK.test(text);
}

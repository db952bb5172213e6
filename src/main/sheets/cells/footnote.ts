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
/** After a word, a letter in round brackets may be a unit: `Limit (b)`. */
const BRACKETED =
  /(?:(?<=[\d%\p{L})\]*†‡]) *(?:\(\d(?:, ?\d)*\)|\[[\da-j]\])|(?<=[\d%]\)?(?: ?[([]\w[)\]]|[ *†‡])*) *\((?![km]\))[a-z](?:, ?[a-z])*\))$/u;
const STARTS_WITH_MARK = new RegExp(`^([${RAISED}*†‡]|[([]?[\\da-j][)\\]] )`);

const LABEL = String.raw`(?:\d{1,2}|[a-z])`;
/** `(1)`, `[a]`, `(1, 2)` or `(Note 3)`, at the end of a name. */
const LAST_BRACKETS = new RegExp(
  String.raw`(?<=\S) ?[([](?:(?:see )?notes? )?(${LABEL}(?:, ?${LABEL})*)[)\]]$`,
  'i',
);
/** What opens a footnote: `(1)`, `a)`, `1.`, `1 Annual reset` or `Note 1:`. */
const OPENING = new RegExp(
  String.raw`(?:^|[:;.] )(?:[([](${LABEL})[)\]]|(${LABEL})\)|(?:note )?(\d{1,2})[.:]? (?=\p{L}))`,
  'giu',
);

/** Text that a workbook sets in superscript, in Unicode's raised characters. `1st` keeps its letters. */
export function raised(text: string): string {
  const characters = /\p{L}{2}/u.test(text) ? /\d/g : /[\da-j()[\]]/gi;
  return text.replace(characters, (character) => RAISED[LEVEL.indexOf(character.toLowerCase())]);
}

/** For a name, in which `(2)` may be what tells it from another. */
export function withoutMarks(text: string): string {
  const bare = ANY_MARK.test(text) ? text.replace(MARKS, '').trim() : text;
  return bare === text ? text : withoutMarks(bare);
}

/** For a value or a heading. */
export function withoutFootnote(text: string): string {
  const bare = withoutMarks(text).replace(BRACKETED, '');
  return bare === text ? text : withoutFootnote(bare);
}

function levelled(marks: string): string[] {
  const level = [...marks].map((each) => LEVEL[RAISED.indexOf(each)] ?? each).join('');
  return level.match(/\d+|[a-z]|[*†‡]/gi) ?? [];
}

/** A name without whatever could be footnote marks at its end, and those marks. */
export function partMarks(text: string): { name: string; marks: string[] } {
  const found = LAST_BRACKETS.exec(text);
  const name = found ? text.slice(0, found.index) : withoutMarks(text);
  if (name === text || name === '') return { name: text, marks: [] };
  const rest = partMarks(name);
  const own = levelled(found?.[1] ?? text.replace(name, ''));
  return { name: rest.name, marks: [...rest.marks, ...own] };
}

/** The marks that a line of footnotes explains. */
export function marksExplainedBy(note: string): string[] {
  const raisedMark = new RegExp(`^[${RAISED}*†‡]+`).exec(note)?.[0] ?? '';
  const opened = [...note.matchAll(OPENING)].map(([, a, b, c]) => a ?? b ?? c);
  return [...levelled(raisedMark), ...opened];
}

/** Case counts: beside a footnote `(a)`, the `(A)` of a bond is its class. */
export function withoutExplained(text: string, explained: string[]): string {
  const { name, marks } = partMarks(text);
  return marks.every((mark) => explained.includes(mark)) ? name : text;
}

/** True for the footnote itself, under a table. */
export function startsWithMark(text: string): boolean {
  return STARTS_WITH_MARK.test(text);
}

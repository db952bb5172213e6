import { groupBy } from '@domain/basics/collections';
import { digestOf } from '../book/hash';

export interface NameRules {
  longest: number;
  /** Names that the system keeps for itself. */
  reserved?: RegExp;
}

const CODE_LENGTH = 10;

/** What no file or sheet name can hold, on any system. */
const FORBIDDEN = /[\\/:*?"<>|\p{Cc}\p{Cf}]+/gu;

/** Makes each name safe for a file or a sheet, and unlike the others even if case is ignored. */
export function distinctNames(wanted: readonly string[], rules: NameRules): string[] {
  const taken = new Set<string>();
  return wanted.map((text) => {
    const clean = cleaned(text);
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` (${copy})`;
      const name = (trimmed(cut(clean, rules.longest - suffix.length)) || 'Untitled') + suffix;
      if (rules.reserved?.test(name) || taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

/**
 * Safe file names that never pass from one owner to another, whoever else is in the list. One that
 * had to be changed, or that differs from another only in case, ends in a code made from `id`.
 */
export function lastingNames(
  wanted: readonly { name: string; id: string }[],
  longest: number,
): string[] {
  const alike = groupBy(wanted, ({ name }) => name.toLowerCase());
  return wanted.map(({ name, id }) => {
    const isAlone = alike.get(name.toLowerCase())?.length === 1;
    if (isAlone && name.length <= longest && cleaned(name) === name) return name;
    const code = ` (${digestOf(id).slice(0, CODE_LENGTH)})`;
    return trimmed(cut(cleaned(name), longest - code.length)) + code;
  });
}

function cleaned(text: string): string {
  return trimmed(text.normalize().replace(FORBIDDEN, ' ').replace(/\s+/g, ' '));
}

/** A leading dot hides a file, and Windows drops a trailing dot or space. */
function trimmed(name: string): string {
  return name.replace(/^[. ]+|[. ]+$/g, '');
}

/** Never between the two halves of one character. */
function cut(text: string, length: number): string {
  return text.slice(0, length).replace(/\p{Cs}$/u, '');
}

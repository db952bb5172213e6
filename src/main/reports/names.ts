export interface NameRules {
  longest: number;
  /** Names that the system keeps for itself. */
  reserved?: RegExp;
}

/** What no file or sheet name can hold, on any system. */
const FORBIDDEN = /[\\/:*?"<>|\p{Cc}\p{Cf}]+/gu;

/** Makes each name safe for a file or a sheet, and unlike the others even if case is ignored. */
export function distinctNames(wanted: readonly string[], rules: NameRules): string[] {
  const taken = new Set<string>();
  return wanted.map((text) => {
    const clean = trimmed(text.normalize().replace(FORBIDDEN, ' ').replace(/\s+/g, ' '));
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` (${copy})`;
      const name = (trimmed(cut(clean, rules.longest - suffix.length)) || 'Untitled') + suffix;
      if (rules.reserved?.test(name) || taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

/** A leading dot hides a file, and Windows drops a trailing dot or space. */
function trimmed(name: string): string {
  return name.replace(/^[. ]+|[. ]+$/g, '');
}

/** Never between the two halves of one character. */
function cut(text: string, length: number): string {
  return text.slice(0, length).replace(/\p{Cs}$/u, '');
}

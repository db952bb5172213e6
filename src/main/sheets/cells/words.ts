/** Why a cell has no value. It is returned, not thrown, since a large file may have many. */
export class Unreadable {
  constructor(
    readonly cause: string,
    readonly remedy: string,
    /** The option that would settle it, where the cell has two readings. */
    readonly option?: 'dateOrder' | 'decimal' | 'rates',
  ) {}
}

/** Lower-case words with no accents, from any spelling: `Expected_Loss`, `expectedLoss`. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  const spaced = plain.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return spaced.match(/[\p{L}\p{M}\d]+/gu) ?? [];
}

/** Equal for two spellings of the same words. */
export function wordKey(text: string): string {
  return wordsOf(text).join('');
}

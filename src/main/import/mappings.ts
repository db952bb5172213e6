// The columns that a user chose for a file, kept for the next one with the same headings.
import type { RowKind } from '@domain/facts/types';
import type { Book } from '../book/book';
import { wordKey } from '../sheets/cells/words';
import type { Mapping } from './options';
import type { Part } from './read-part';

export interface RememberedMapping {
  version: 1;
  kind: RowKind;
  mapping: Mapping;
}

const TOPIC = 'import-mappings';

export function signatureOf(headings: { title: string }[]): string {
  return headings.map(({ title }) => wordKey(title)).join('|');
}

/** By the signature of their headings. */
export function rememberedMappings(book: Book): Record<string, RememberedMapping> {
  const notes = book.notes.list(TOPIC);
  return Object.fromEntries(notes.map(({ name, body }) => [name, body as RememberedMapping]));
}

export function rememberMapping(
  book: Book,
  { kind, headings }: Pick<Part, 'kind' | 'headings'>,
  chosen: Mapping,
): void {
  const signature = signatureOf(headings);
  const earlier = rememberedMappings(book)[signature] as RememberedMapping | undefined;
  const mapping = { ...(earlier?.kind === kind ? earlier.mapping : {}), ...chosen };
  book.notes.save(TOPIC, signature, { version: 1, kind, mapping } satisfies RememberedMapping);
}

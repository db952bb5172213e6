// What a user said about a sheet, kept in the book for the next one with the same headings.
import type { RowKind } from '@domain/facts/types';
import type { Book } from '../book/book';
import { wordKey } from '../sheets/cells/words';
import type { Choice } from './choices';
import type { ImportOptions, Mapping } from './options';

export const ANSWERS = ['dateOrder', 'decimal', 'rates', 'amounts', 'pence', 'quoted'] as const;
export type Answers = Pick<ImportOptions, (typeof ANSWERS)[number]>;

/** A choice about one row holds only for a row with the very same cells, wherever it now stands. */
export type KeptChoice = Choice & { cells?: string };

/** Two brokers may use the same headings, so a broker is kept with what else marks the file. */
export interface Sender {
  broker: string;
  letterhead: string;
  fileName: string;
}

export interface Remembered {
  version: 2;
  kinds?: RowKind[];
  choices: KeptChoice[];
  answers: Answers;
  senders: Sender[];
}

interface FirstVersion {
  version: 1;
  kind: RowKind;
  mapping: Mapping;
}

/** By the signature of a sheet's headings. */
export type Memory = Record<string, Remembered>;

const TOPIC = 'import-mappings';
export const NOTHING_REMEMBERED: Remembered = { version: 2, choices: [], answers: {}, senders: [] };

export function signatureOf(headings: { title: string }[]): string {
  return headings.map(({ title }) => wordKey(title)).join('|');
}

function upgraded(note: Remembered | FirstVersion): Remembered {
  if (note.version === 2) return note;
  const { kind, mapping } = note;
  const choices = Object.entries(mapping).map(([column, heading]): Choice => ({
    type: 'column',
    column,
    heading,
    kind,
  }));
  return { ...NOTHING_REMEMBERED, kinds: [kind], choices };
}

export function memoryOf(book: Book): Memory {
  const notes = book.notes.list(TOPIC);
  return Object.fromEntries(
    notes.map(({ name, body }) => [name, upgraded(body as Remembered | FirstVersion)]),
  );
}

export function remember(book: Book, memory: Memory): void {
  const known = memoryOf(book);
  for (const [signature, note] of Object.entries(memory)) {
    const before = Object.hasOwn(known, signature) ? known[signature] : NOTHING_REMEMBERED;
    if (JSON.stringify(note) !== JSON.stringify(before)) book.notes.save(TOPIC, signature, note);
  }
}

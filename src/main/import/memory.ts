// What a user said about a sheet, kept in the book for the next one with the same headings.
import type { RowKind } from '@domain/facts/types';
import type { Book } from '../book/book';
import type { Mapping } from '../sheets/recipe/match';
import type { Choice, Setting } from './choices';

/** A choice about one row holds only for a row with the very same cells, wherever it now stands. */
export type KeptChoice = Choice & { cells?: string };

/** Two brokers may use the same headings, so a broker is kept with what else marks the file. */
export interface Sender {
  broker: string;
  letterhead: string;
  fileName: string;
}

/** The part of a recipe that its file does not show. The rest is inferred anew from each file. */
export interface Remembered {
  version: 3;
  /** The file for which it was last changed. */
  source?: string;
  kinds?: RowKind[];
  choices: KeptChoice[];
  senders: Sender[];
}

type EarlierVersion =
  | { version: 1; kind: RowKind; mapping: Mapping }
  | (Omit<Remembered, 'version'> & { version: 2; answers: Partial<Record<Setting, string>> });

/** By the signature of a sheet's headings. */
export type Memory = Record<string, Remembered>;

const TOPIC = 'import-mappings';
export const NOTHING_REMEMBERED: Remembered = { version: 3, choices: [], senders: [] };

function upgraded(note: Remembered | EarlierVersion): Remembered {
  if (note.version === 3) return note;
  if (note.version === 2) {
    const { kinds, choices, senders, answers } = note;
    const settings = Object.entries(answers).map(([setting, value]): Choice => ({
      type: 'setting',
      setting: setting as Setting,
      value,
    }));
    return { version: 3, kinds, choices: [...choices, ...settings], senders };
  }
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
    notes.map(({ name, body }) => [name, upgraded(body as Remembered | EarlierVersion)]),
  );
}

/** Call it inside `Book.write`. */
export function remember(book: Book, memory: Memory): void {
  const known = memoryOf(book);
  const gist = ({ kinds, choices, senders }: Remembered): string =>
    JSON.stringify([kinds, choices, senders]);
  for (const [signature, note] of Object.entries(memory)) {
    const before = Object.hasOwn(known, signature) ? known[signature] : NOTHING_REMEMBERED;
    if (gist(note) === gist(NOTHING_REMEMBERED)) book.notes.remove(TOPIC, signature);
    else if (gist(note) !== gist(before)) book.notes.save(TOPIC, signature, note);
  }
}

// Saved scenarios travel with the book as notes. They are not facts, and move no NAV.
import { Refusal } from '@domain/basics/refusal';
import { type Scenario, SCENARIO_FORMAT } from '@domain/what-if/scenario';
import type { Book } from '../book/book';

const TOPIC = 'scenarios';

export interface SavedScenario extends Scenario {
  name: string;
}

type Stored = Scenario & { format: number };

/** Those that this release can read. */
export function savedScenarios(book: Book): SavedScenario[] {
  return book.notes.list(TOPIC).flatMap(({ name, body }) => {
    const { format, ...scenario } = body as Stored;
    return format <= SCENARIO_FORMAT ? [{ name, ...scenario }] : [];
  });
}

function isTaken(book: Book, name: string): boolean {
  return book.notes.list(TOPIC).some((note) => note.name === name);
}

export function savedScenario(book: Book, name: string): SavedScenario {
  const all = savedScenarios(book);
  const found = all.find((scenario) => scenario.name === name);
  if (found) return found;
  if (isTaken(book, name)) {
    const cause = `The scenario "${name}" was saved by a newer version of Perilbook.`;
    throw new Refusal({ cause, remedy: 'Install that version.' });
  }
  const names = all.map((scenario) => `"${scenario.name}"`).join(', ');
  const remedy = names ? `Choose one of: ${names}.` : 'Save one first.';
  throw new Refusal({ cause: `The book has no scenario named "${name}".`, remedy });
}

export function saveScenario(
  book: Book,
  { name, ...scenario }: SavedScenario,
  replace: boolean,
): void {
  book.write(() => {
    if (!replace && isTaken(book, name)) {
      const cause = `A scenario named "${name}" is saved already.`;
      throw new Refusal({ field: 'name', cause, remedy: 'Choose another name, or replace it.' });
    }
    book.notes.save(TOPIC, name, { format: SCENARIO_FORMAT, ...scenario } satisfies Stored);
  });
}

/** Gives what was removed, so that it can be put back. */
export function removeScenario(book: Book, name: string): SavedScenario {
  const scenario = savedScenario(book, name);
  book.write(() => book.notes.remove(TOPIC, name));
  return scenario;
}

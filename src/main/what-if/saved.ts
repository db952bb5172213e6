// Saved scenarios and plans travel with the book as notes. They are not facts, and move no NAV.
import { Refusal } from '@domain/basics/refusal';
import { findPosition, positionNamed } from '@domain/holdings/marks';
import type { PlanChoices } from '@domain/what-if/plan';
import { type Scenario, SCENARIO_FORMAT } from '@domain/what-if/scenario';
import type { Book } from '../book/book';
import type { Candidate } from './candidate-rows';

const PLAN_FORMAT = 1;
const CANDIDATE_FORMAT = 1;

type Named<Body> = Body & { name: string };
export type SavedScenario = Named<Scenario>;

/** A candidate that has no share in it is not ticked. */
type PlanShares = Omit<PlanChoices, 'leftOut'>;
export type SavedPlan = Named<PlanShares>;

class Shelf<Body extends object> {
  /** Each note carries `format`, so that an older release never misreads a newer one's. */
  constructor(
    private readonly one: string,
    private readonly format: number,
  ) {}

  private get topic(): string {
    return `${this.one}s`;
  }

  /** Those that this release can read. */
  list(book: Book): Named<Body>[] {
    return book.notes.list(this.topic).flatMap(({ name, body }) => {
      const { format, ...rest } = body as { format: number };
      return format <= this.format ? [{ name, ...(rest as Body) }] : [];
    });
  }

  named(book: Book, name: string): Named<Body> {
    const all = this.list(book);
    const found = all.find((each) => each.name === name);
    if (found) return found;
    if (this.has(book, name)) {
      const cause = `The ${this.one} "${name}" was saved by a newer version of Perilbook.`;
      throw new Refusal({ cause, remedy: 'Install that version.' });
    }
    const names = all.map((each) => `"${each.name}"`).join(', ');
    const remedy = names ? `Choose one of: ${names}.` : 'Save one first.';
    throw new Refusal({ cause: `The book has no ${this.one} named "${name}".`, remedy });
  }

  save(book: Book, { name, ...body }: Named<Body>, replace: boolean): void {
    book.write(() => {
      if (!replace && this.has(book, name)) {
        const cause = `A ${this.one} named "${name}" is saved already.`;
        throw new Refusal({ field: 'name', cause, remedy: 'Choose another name, or replace it.' });
      }
      book.notes.save(this.topic, name, { format: this.format, ...body });
    });
  }

  /** Gives what was removed, so that it can be put back. */
  remove(book: Book, name: string): Named<Body> {
    const removed = this.named(book, name);
    this.forget(book, name);
    return removed;
  }

  forget(book: Book, name: string): void {
    book.write(() => book.notes.remove(this.topic, name));
  }

  private has(book: Book, name: string): boolean {
    return book.notes.list(this.topic).some((note) => note.name === name);
  }
}

export const SAVED_SCENARIOS = new Shelf<Scenario>('scenario', SCENARIO_FORMAT);
export const SAVED_PLANS = new Shelf<PlanShares>('plan', PLAN_FORMAT);
/** Books of format 2 kept their candidates here, and not as rows. */
export const NOTED_CANDIDATES = new Shelf<Candidate>('candidate', CANDIDATE_FORMAT);

const LAPSING = 'lapsing';

/** The ids of the positions that the manager does not mean to renew. */
export function lapsingIn(book: Book): string[] {
  // One that was marked as a plan was booked lasts only while that booking is not undone.
  const stands = (body: unknown): boolean =>
    typeof body !== 'string' || findPosition(book.snapshot(), body) !== undefined;
  return book.notes.list(LAPSING).flatMap(({ name, body }) => (stands(body) ? name : []));
}

/** `booked` is one of the positions of the plan that lets `id` go. */
export function lapseWith(book: Book, id: string, booked: string): void {
  if (!lapsingIn(book).includes(id)) book.notes.save(LAPSING, id, booked);
}

export function setLapsing(book: Book, id: string, lapses: boolean): void {
  positionNamed(book.snapshot(), id);
  book.write(() => (lapses ? book.notes.save(LAPSING, id, true) : book.notes.remove(LAPSING, id)));
}

import { setImmediate } from 'node:timers/promises';
import { type Day, dayOf } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import type { Book } from '../book/book';
import type { Change } from '../book/fact-log';
import type { WorkerPool } from '../jobs/worker-pool';
import { SAMPLE_LAST_DAY } from './sample-day';

/** What differs between the window, the command line and a test. */
export interface Host {
  /** The name that the history records. */
  user(): string;
  /** The system's name for whoever is logged in, which the history records beside that. */
  account?: string;
  now(): Date;
  /** The full path, or a refusal if the user did not choose it. */
  permit(path: string): string;
  workers: WorkerPool;
  /** No window waits on this thread, so work whose result is large is better done here. */
  mayBlock?: boolean;
  /** True for a window, which keeps a book open long enough that others must be told. */
  holdsBooks?: boolean;
}

/** One user at work, with at most one book open. */
export class Session {
  hasRestored = false;
  private openBook?: Book;
  private afterwork: Promise<unknown> = Promise.resolve();

  constructor(readonly host: Host) {}

  get hasBook(): boolean {
    return this.openBook !== undefined;
  }

  get book(): Book {
    if (this.openBook) return this.openBook;
    throw new Refusal({ cause: 'No book is open.', remedy: 'Open a book, or make a new one.' });
  }

  /** Whether this session has changed the book that is open, or one that it restored. */
  get hasWritten(): boolean {
    return this.hasRestored || (this.openBook?.wasWritten ?? false);
  }

  /** Takes in what other programs have done to the open book. */
  catchUp(): void {
    try {
      this.openBook?.catchUp();
    } catch {
      // A book that cannot be read must still close. Whatever reads it next will say why.
    }
  }

  /** Closes the book that was open, if any, and takes `book` in its place. */
  use(book: Book | undefined): void {
    this.openBook?.close();
    this.openBook = book;
    if (this.host.holdsBooks) book?.hold(this.host.user());
  }

  /** Does `work` on the open book once the command that asks for it has answered. */
  afterAnswering(work: () => Promise<void>): void {
    this.afterwork = Promise.allSettled([this.afterwork, setImmediate()]).then(work);
  }

  /** Wait for this before closing the book, wherever there is time to. */
  async finishWork(): Promise<void> {
    await Promise.allSettled([this.afterwork]);
  }

  /** The day on the user's own calendar, or the last day of the sample fund's story. */
  today(): Day {
    return this.openBook?.snapshot().settings.sample ? SAMPLE_LAST_DAY : this.calendarDay();
  }

  calendarDay(): Day {
    const now = this.host.now();
    return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
  }

  /** Stamps a change with this user and this moment. */
  change(summary: string, reason?: string): Change {
    const madeAt = this.host.now().toISOString();
    const author = { madeBy: this.host.user(), account: this.host.account };
    return { madeAt, ...author, summary, reason: reason ?? null, undoes: null };
  }
}

import { z } from 'zod';
import type { Day } from '@domain/basics/day';
import { isCurrency } from '@domain/basics/money';
import type { Message } from '@domain/basics/refusal';
import { openingFacts } from '@domain/facts/defaults';
import type { Settings } from '@domain/facts/settings';
import type { ReadOnly } from '../book/book';
import { backupOnOffer, createBook, openBook } from '../book/opening';
import { followLink } from '../files/links';
import { dueDay } from '../valuation/pending';
import { lapsingIn } from '../what-if/saved';
import { command, filePath, filledText, noInput } from './command';
import type { Session } from '../session/session';

export interface BookInfo {
  path: string;
  settings: Settings;
  today: Day;
  /** The day that screens and forms open on, if there is one. */
  due: Day | null;
  /** Differs whenever the book has changed, so that a screen knows to read it again. */
  revision: string;
  /** The positions that will not be renewed. They are no facts, yet they change the fund's risk. */
  lapsing: string[];
  readOnly?: ReadOnly;
  backupError?: Message;
  damage?: Message;
  olderCopy?: Message;
  reportsError?: Message;
}

export const currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine(isCurrency, 'This is not a three-letter currency code such as USD');

export function bookInfo(session: Session): BookInfo {
  const { book } = session;
  const { path, revision, readOnly, backupError, damage, olderCopy, reportsError } = book;
  const errors = { readOnly, backupError, damage, olderCopy, reportsError };
  const { settings } = book.snapshot();
  const today = session.today();
  const lapsing = lapsingIn(book);
  return { path, settings, today, due: dueDay(book, today), revision, lapsing, ...errors };
}

export const bookCommands = {
  'book.create': command(
    z.strictObject({ file: filePath, name: filledText, currency }),
    async (context, input) => {
      const { session } = context;
      const path = followLink(input.file.permitted(context));
      const earlier = backupOnOffer(path);
      const facts = openingFacts(input.name, input.currency);
      await createBook(path, session.change('Made the book'), facts);
      await session.finishWork();
      session.use(await openBook(path, session.host.now()));
      const warning =
        earlier &&
        `An earlier book had this name. ${earlier.description} They are all kept, and any can be restored.`;
      return { ...bookInfo(session), warning };
    },
  ),

  /** `takeOver` opens it for changes although somebody else seems to have it open. */
  'book.open': command(
    z.strictObject({ file: filePath, takeOver: z.boolean().optional() }),
    async (context, { file, takeOver }) => {
      const { session } = context;
      await session.finishWork();
      // The lock and the backups belong beside the file itself, whatever name it is reached by.
      const path = followLink(file.permitted(context));
      session.use(await openBook(path, session.host.now(), takeOver));
      return bookInfo(session);
    },
  ),

  'book.close': command(noInput, async ({ session }) => {
    await session.finishWork();
    session.use(undefined);
  }),

  'book.info': command(noInput, ({ session }) => (session.hasBook ? bookInfo(session) : null)),
};

import { z } from 'zod';
import type { Day } from '@domain/basics/day';
import { isCurrency } from '@domain/basics/money';
import type { Fault } from '@domain/basics/refusal';
import { openingFacts } from '@domain/facts/defaults';
import type { Settings } from '@domain/facts/settings';
import type { ReadOnly } from '../book/book';
import { createBook, openBook } from '../book/opening';
import { dueDay } from '../valuation/pending';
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
  readOnly?: ReadOnly;
  backupFault?: Fault;
}

export const currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine(isCurrency, 'This is not a three-letter currency code such as USD');

export function bookInfo(session: Session): BookInfo {
  const { book } = session;
  const { path, revision, readOnly, backupFault } = book;
  const { settings } = book.snapshot();
  const today = session.today();
  return { path, settings, today, due: dueDay(book, today), revision, readOnly, backupFault };
}

export const bookCommands = {
  'book.create': command(
    z.strictObject({ file: filePath, name: filledText, currency }),
    async (context, input) => {
      const { session } = context;
      const path = input.file.permitted(context);
      const facts = openingFacts(input.name, input.currency);
      await createBook(path, session.change('Made the book'), facts);
      await session.finishWork();
      session.use(await openBook(path, session.host.now()));
      return bookInfo(session);
    },
  ),

  /** `takeOver` opens it for changes although somebody else seems to have it open. */
  'book.open': command(
    z.strictObject({ file: filePath, takeOver: z.boolean().optional() }),
    async (context, { file, takeOver }) => {
      const { session } = context;
      await session.finishWork();
      session.use(await openBook(file.permitted(context), session.host.now(), takeOver));
      return bookInfo(session);
    },
  ),

  'book.close': command(noInput, async ({ session }) => {
    await session.finishWork();
    session.use(undefined);
  }),

  'book.info': command(noInput, ({ session }) => (session.hasBook ? bookInfo(session) : null)),
};

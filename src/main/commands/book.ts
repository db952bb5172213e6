import { z } from 'zod';
import type { Day } from '@domain/basics/day';
import { isCurrency } from '@domain/basics/money';
import { openingFacts } from '@domain/facts/defaults';
import type { Settings } from '@domain/facts/settings';
import { additionsOf, Book } from '../book/book';
import { createBookFile, openBookFile } from '../book/book-file';
import { command, filePath, filledText, noInput } from './command';
import type { Session } from './session';

export interface BookInfo {
  path: string;
  settings: Settings;
  today: Day;
  /** Differs whenever the book has changed, so that a screen knows to read it again. */
  revision: string;
}

export const currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine(isCurrency, 'This is not a three-letter currency code such as USD');

export function bookInfo(session: Session): BookInfo {
  const { book } = session;
  const { path, revision } = book;
  return { path, settings: book.snapshot().settings, today: session.today(), revision };
}

export const bookCommands = {
  'book.create': command(
    z.strictObject({ file: filePath, name: filledText, currency }),
    (context, input) => {
      const { session } = context;
      const book = new Book(createBookFile(input.file.permitted(context)));
      const edits = additionsOf(openingFacts(input.name, input.currency));
      book.write(() => book.facts.append(session.change('Made the book'), edits));
      session.use(book);
      return bookInfo(session);
    },
  ),

  'book.open': command(z.strictObject({ file: filePath }), (context, { file }) => {
    context.session.use(new Book(openBookFile(file.permitted(context))));
    return bookInfo(context.session);
  }),

  'book.close': command(noInput, ({ session }) => session.use(undefined)),

  'book.info': command(noInput, ({ session }) => (session.hasBook ? bookInfo(session) : null)),
};

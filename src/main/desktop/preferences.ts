import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { replaceFile } from '../files/replace-file';
import { systemUserName } from '../user-name';

const MOST_RECENT_BOOKS = 8;

export const theme = z.enum(['system', 'light', 'dark']);
const recentBook = z.object({ path: z.string(), name: z.string(), openedOn: z.string() });

// Each field falls back by itself, so that one damaged value loses no other.
const stored = z.object({
  version: z.literal(1).catch(1),
  userName: z.string().min(1).catch(systemUserName),
  theme: theme.catch('system'),
  recentBooks: z.array(recentBook).catch([]),
  /** Where the next file dialog starts. */
  lastFolder: z.string().optional().catch(undefined),
  window: z
    .object({ width: z.int(), height: z.int(), maximized: z.boolean() })
    .catch({ width: 1280, height: 800, maximized: false }),
});

export type Theme = z.infer<typeof theme>;
export type RecentBook = z.infer<typeof recentBook>;
type Values = z.infer<typeof stored>;

function read(file: string): Values {
  try {
    return stored.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return stored.parse({});
  }
}

/** What belongs to this user on this computer, and not to any book. */
export class Preferences {
  values: Values;

  constructor(private readonly file: string) {
    this.values = read(file);
  }

  update(changes: Partial<Values>): void {
    this.values = { ...this.values, ...changes };
    try {
      replaceFile(this.file, [JSON.stringify(this.values, null, 2)]);
    } catch (error) {
      // They still hold until the app closes, and no work on a book should fail for this.
      console.warn('The preferences could not be saved.', error);
    }
  }

  rememberBook(book: RecentBook): void {
    this.update({ recentBooks: [book, ...this.booksBut(book.path)].slice(0, MOST_RECENT_BOOKS) });
  }

  forgetBook(path: string): void {
    this.update({ recentBooks: this.booksBut(path) });
  }

  private booksBut(path: string): RecentBook[] {
    return this.values.recentBooks.filter((book) => book.path !== path);
  }
}

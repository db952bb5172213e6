// What a user said of a loss table's columns, kept in the book for the next with those headings.
import type { Book } from '../book/book';
import type { TableChoice } from './read/options';

const TOPIC = 'table-recipes';

export function tableRecipesOf(book: Book): Record<string, TableChoice[]> {
  const notes = book.notes.list(TOPIC);
  return Object.fromEntries(notes.map(({ name, body }) => [name, body as TableChoice[]]));
}

export function keepTableRecipes(book: Book, recipes: Record<string, TableChoice[]> = {}): void {
  const known = tableRecipesOf(book);
  for (const [signature, choices] of Object.entries(recipes)) {
    if (JSON.stringify(choices) === JSON.stringify(known[signature] ?? [])) continue;
    book.write(() => book.notes.save(TOPIC, signature, choices));
  }
}

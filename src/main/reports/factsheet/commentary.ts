// The manager's words for a date's factsheet. They are kept with the book, and are no part of a NAV.
import type { Day } from '@domain/basics/day';
import type { Book } from '../../book/book';

const TOPIC = 'commentary';

export function commentaryOn(book: Book, date: Day): string {
  const kept = book.notes.read(TOPIC, date);
  return typeof kept === 'string' ? kept : '';
}

export function keepCommentary(book: Book, date: Day, text: string): void {
  book.write(() => (text ? book.notes.save(TOPIC, date, text) : book.notes.remove(TOPIC, date)));
}

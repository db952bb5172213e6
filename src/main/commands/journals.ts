// A journal's lines balance only together, so they are entered, corrected and removed as one.
import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { collecting, type Message, refuseAny } from '@domain/basics/refusal';
import { canonical, keyOf } from '@domain/facts/identity';
import type { JournalLine } from '@domain/facts/types';
import type { Book } from '../book/book';
import { type Amendment, writeChecked } from '../book/checked-write';
import type { CurrentRow } from '../book/fact-log';
import { readForm } from '../import/form-row';
import { command, day, filledText } from './command';

const MOST_LINES = 200;

const journal = z.strictObject({ reference: filledText, date: day });

function linesOf(book: Book, named?: z.infer<typeof journal>): CurrentRow<'journals'>[] {
  return book.facts
    .standing('journals')
    .filter(({ fact }) => fact.reference === named?.reference && fact.date === named.date);
}

function readLines(book: Book, typed: Record<string, string>[]): JournalLine[] {
  const errors: Message[] = [];
  const lines = typed.flatMap((values, place) => {
    const own: Message[] = [];
    const line = collecting(
      own,
      () => readForm('journals', values, book.snapshot()) as JournalLine,
    );
    errors.push(...own.map((error) => ({ ...error, place: `Line ${place + 1}` })));
    return line ?? [];
  });
  refuseAny(errors);
  return lines;
}

function amendmentsOf(old: CurrentRow<'journals'>[], lines: JournalLine[]): Amendment[] {
  const unmatched = new Map(old.map((row) => [keyOf('journals', row.fact), row]));
  const written = lines.flatMap((after): Amendment[] => {
    const row = unmatched.get(keyOf('journals', after));
    unmatched.delete(keyOf('journals', after));
    if (row && canonical(row.fact) === canonical(after)) return [];
    return [{ kind: 'journals', before: row?.fact, after, replaces: row?.id }];
  });
  const removed = [...unmatched.values()].map(({ id, fact }): Amendment => ({
    kind: 'journals',
    before: fact,
    replaces: id,
  }));
  return [...removed, ...written];
}

function refuseRepeats(lines: JournalLine[]): void {
  const keys = lines.map((line) => keyOf('journals', line));
  refuseAny(
    lines
      .filter((_, place) => keys.indexOf(keys[place]) < place)
      .map(({ account }) => ({
        cause: `Two lines name ${account}.`,
        remedy: 'Make one line of them.',
      })),
  );
}

export const journalCommands = {
  /** Adds a journal, or corrects the one that it `replaces`. With no lines, that one is removed. */
  'journals.save': command(
    z
      .strictObject({
        lines: z.array(z.record(z.string(), z.string())).max(MOST_LINES),
        replaces: journal.optional(),
        reason: filledText.optional(),
      })
      .refine(({ replaces, reason }) => replaces === undefined || reason !== undefined, {
        error: 'A correction needs a reason',
        path: ['reason'],
      }),
    ({ session }, { lines: typed, replaces, reason }) => {
      const { book } = session;
      const lines = readLines(book, typed);
      refuseRepeats(lines);
      const amendments = amendmentsOf(linesOf(book, replaces), lines);
      const named = lines.at(0) ?? replaces;
      if (!named || amendments.length === 0) return { change: null };
      const verb = replaces ? (lines.length > 0 ? 'Corrected' : 'Removed') : 'Added';
      const summary = `${verb} journal ${named.reference}, ${formatDay(named.date)}`;
      return { change: writeChecked(book, session.change(summary, reason), amendments) };
    },
  ),
};

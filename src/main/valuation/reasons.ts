import { type Accepted, acceptances, type GivenReasons } from '@domain/nav/reasons';
import type { Acceptance, Nav } from '@domain/nav/types';
import type { Book } from '../book/book';
import { recordOf, type StrikeRow } from '../book/strike-log';

type Draft = Pick<Nav, 'date' | 'checks'>;

function acceptedIn(book: Book, row: StrikeRow | undefined): Accepted | undefined {
  const reasons = row && recordOf(row).reasons;
  if (!row || !reasons) return undefined;
  const { date, checks } = book.strikes.navOf(row);
  return { date, checks, reasons, seen: book.snapshotAt(row.lastFact) };
}

/** For each of `drafts`, which are in date order: what is carried to it, and what is given. */
export function reasonsFor(
  book: Book,
  drafts: readonly Draft[],
  given?: GivenReasons,
): Acceptance[][] {
  if (drafts.every(({ checks }) => checks.length === 0)) return drafts.map(() => []);
  const seen = book.snapshot();
  let earlier = acceptedIn(book, book.strikes.before(drafts[0].date));
  return drafts.map(({ date, checks }) => {
    const reasons = acceptances({ date, checks, seen }, earlier, given);
    earlier = { date, checks, seen, reasons };
    return reasons;
  });
}

/** A new version keeps the reasons of the one that it replaces, where their facts still stand. */
export function restatedReasons(book: Book, { date, checks }: Draft): Acceptance[] {
  if (checks.length === 0) return [];
  const replaced = acceptedIn(book, book.strikes.on(date));
  return acceptances({ date, checks, seen: book.snapshot() }, replaced);
}

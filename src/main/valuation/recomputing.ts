// Works struck NAVs out again from the facts that they saw. It runs in a worker.
import { isDeepStrictEqual } from 'node:util';
import { formatDay } from '@domain/basics/format';
import { collecting, type Message } from '@domain/basics/refusal';
import { cashMovementsIn } from '@domain/ledger/cash-movements';
import { nextNav } from '@domain/nav/nav';
import { headlineOf } from '@domain/nav/summary';
import type { Nav } from '@domain/nav/types';
import type { Book } from '../book/book';
import { edited, integrityError, placeOfStrike as placeOf } from '../book/integrity';
import { readBook, readLog } from '../book/opening';
import { headlineIn, type StrikeRow } from '../book/strike-log';
import type { Reporter } from '../jobs/job';
import { factsSeenBy, withFactsSeen } from './navs';
import { historySignatureErrors, strikeSignatureErrors } from './signatures';

/** The path of the first figure in `struck` that `again` does not have too. */
function firstDifference(struck: unknown, again: unknown, path: string): string | undefined {
  const isBranch = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null;
  if (!isBranch(struck) || !isBranch(again)) {
    return struck === again ? undefined : `${path} was ${String(struck)} and is ${String(again)}`;
  }
  const keys = Array.isArray(struck) ? ['length', ...Object.keys(struck)] : Object.keys(struck);
  for (const key of keys) {
    const difference = firstDifference(struck[key], again[key], path ? `${path}.${key}` : key);
    if (difference) return difference;
  }
  return undefined;
}

/** Charts, returns and reconciliations read what is kept beside a NAV, and nobody signs that. */
function keptBesideErrors(book: Book, row: StrikeRow, stored: Nav): Message[] {
  const cash = book.strikes.cashOf(row);
  const isSameCash = !cash || isDeepStrictEqual(cash, cashMovementsIn(stored.entries ?? []));
  const isSameHeadline = isDeepStrictEqual(headlineIn(row), headlineOf(stored));
  return isSameCash && isSameHeadline ? [] : [edited(placeOf(row))];
}

function auditErrors(row: StrikeRow, again: Nav): Message[] {
  return again.checks
    .filter(({ code }) => code === 'out-of-balance')
    .map(({ place, cause, remedy }) => ({ place: `${placeOf(row)}, ${place}`, cause, remedy }));
}

function recompute(book: Book, row: StrikeRow): Message[] {
  const previous = book.strikes.byId(row.previous);
  const again = nextNav(
    factsSeenBy(book, row),
    row.date,
    previous && withFactsSeen(book, previous),
  );
  const stored = book.strikes.asStored(row);
  const errors = [...keptBesideErrors(book, row, stored), ...auditErrors(row, again)];
  // A later release may word or add checks differently. Only the figures must come out the same.
  const { checks, notices, ...struck } = stored;
  const difference = firstDifference(struck, again, '');
  if (!difference) return errors;
  return errors.concat({
    place: placeOf(row),
    cause: `It does not come out the same from the facts that it saw: ${difference}.`,
    remedy: 'Find the cause before relying on it, and restate it if it was wrong.',
  });
}

/** What is wrong with the strikes that have these ids. */
export function recomputeStrikes(
  { path, ids }: { path: string; ids: number[] },
  report: Reporter,
): Promise<Message[]> {
  return readLog(path, new Date(), (book) => {
    const errors: Message[] = [];
    const rows = book.strikes.all().filter(({ id }) => ids.includes(id));
    for (const [index, row] of rows.entries()) {
      report({ label: `Valuing ${formatDay(row.date)} again`, done: index / rows.length });
      errors.push(...strikeSignatureErrors(book, row, placeOf(row)));
      errors.push(...(collecting(errors, () => recompute(book, row)) ?? []));
    }
    return errors;
  });
}

/** `broken` is what makes the rest not worth checking. */
export function checkHistory(path: string): Promise<{ broken?: Message; errors: Message[] }> {
  return readBook(path, new Date(), (book) => {
    const unsealed = book.isSealed ? undefined : edited('The last row of the history');
    const broken = integrityError(book.db) ?? unsealed;
    return { broken, errors: broken ? [] : historySignatureErrors(book, book.strikes.all()) };
  });
}

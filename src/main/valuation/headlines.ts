import { remembered } from '@domain/basics/collections';
import { formatDay } from '@domain/basics/format';
import { pocketMoves } from '@domain/facts/pocket-actions';
import { rulesOf } from '@domain/facts/rules';
import { withLeadHolders } from '@domain/nav/lead-holder';
import { headlineOf } from '@domain/nav/summary';
import type { Headline, Nav } from '@domain/nav/types';
import type { Book } from '../book/book';
import { headlineIn, recordOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { pause } from './pause';

// A struck NAV never changes, and reading years of them is slow.
const followed = new WeakMap<Book, Map<number, Headline>>();

/**
 * Of consecutive strikes. A NAV from before version 3 of the rules follows no lead holder through
 * side pockets, so that is done here.
 */
export async function headlinesOf(
  context: Context,
  rows: readonly StrikeRow[],
): Promise<Headline[]> {
  const { book } = context.session;
  const firstPocket = pocketMoves(book.snapshot()).at(0)?.date;
  const older = rows.filter(
    (row) => firstPocket && row.date >= firstPocket && !rulesOf(recordOf(row).rules)?.netsFees,
  );
  const known = remembered(followed, book, () => new Map<number, Headline>());
  let before: Nav | undefined;
  for (const [index, row] of (older.every(({ id }) => known.has(id)) ? [] : older).entries()) {
    await pause(context, `Reading ${formatDay(row.date)}`, index / older.length);
    const nav = book.strikes.navOf(row);
    before = before ? withLeadHolders(before, nav) : nav;
    known.set(row.id, headlineOf(before));
  }
  return rows.map((row) => known.get(row.id) ?? headlineIn(row));
}

// How far the taking on of a fund has come, and what it still lacks.
import type { Day } from '@domain/basics/day';
import { sumOf, ZERO } from '@domain/basics/decimal';
import { formatCount, formatDay, formatFirstFew, formatMoney } from '@domain/basics/format';
import { collecting, type Message, Refusal } from '@domain/basics/refusal';
import { classIds } from '@domain/capital/terms';
import { openingDateOf } from '@domain/facts/opening-date';
import type { Snapshot } from '@domain/facts/snapshot';
import { markPositions, positionsOf } from '@domain/holdings/marks';
import { movementsBeforeOpening } from '@domain/ledger/opening';
import { errorsOf } from '@domain/nav/nav';
import type { Nav } from '@domain/nav/types';
import { compareValues, theirValuesOn } from '@domain/reconciling/their-values';
import type { Book } from '../../book/book';
import type { Context } from '../../session/context';
import { navOn } from '../../valuation/navs';
import { warmTables } from '../../valuation/warm';

export const TAKE_ON_NOTES = 'take-on';

/** Until the register or the balances give it, the day that the user named. */
export function plannedOpening(book: Book): Day | undefined {
  const named = book.notes.list(TAKE_ON_NOTES).at(0)?.body as Day | undefined;
  const snapshot = book.snapshot();
  return openingDateOf(snapshot) ?? (book.strikes.last() ? undefined : named);
}

export function countsOn(snapshot: Snapshot, date: Day) {
  const isHeld = positionsOf(snapshot).map((each) => collecting([], () => each.isHeldOn(date)));
  return {
    classes: classIds(snapshot).length,
    register: snapshot.all('register').length,
    balances: snapshot.all('balances').length,
    positions: isHeld.filter(Boolean).length,
    rates: snapshot.all('fx').length + snapshot.all('rates').length + snapshot.all('prices').length,
    losses: snapshot.all('losses').length,
    accruals: snapshot.all('accruals').length,
    pockets: snapshot.all('pockets').filter(({ action }) => action === 'open').length,
    'their-values': theirValuesOn(snapshot, date).length,
    'past-prices': snapshot.all('past-prices').length,
  };
}

function neverBought(snapshot: Snapshot, date: Day): Message[] {
  return positionsOf(snapshot).flatMap((position) => {
    const { start, end } = position.describe();
    if (start > date || (end !== '' && end <= date)) return [];
    const movements = collecting([], () => movementsBeforeOpening(position, date));
    if (movements?.length !== 0 || position.isHeldOn(date)) return [];
    const cause = `The book has its terms, but no purchase up to ${formatDay(date)}.`;
    return {
      place: position.id,
      cause,
      remedy: 'If the fund holds it, add its purchase as a trade.',
    };
  });
}

function onlyTheirs(snapshot: Snapshot, nav: Nav): Message[] {
  const { positions } = compareValues(nav, theirValuesOn(snapshot, nav.date));
  const lacking = positions.filter(({ ours, isBreak }) => ours === null && isBreak);
  if (lacking.length === 0) return [];
  const worth = formatMoney(sumOf(lacking, ({ theirs }) => theirs ?? ZERO).toFixed(), nav.currency);
  const count = formatCount(lacking.length, 'position');
  return [
    {
      place: formatFirstFew(lacking.map(({ id }) => id)),
      cause: `Their valuation has ${count}, worth ${worth}, that the book does not hold.`,
      remedy: 'Add each with its terms, or correct its name in their values.',
    },
  ];
}

/** What stops the opening NAV, and then what it may have left out. */
export async function stillMissing(context: Context, date: Day): Promise<Message[]> {
  const snapshot = context.session.book.snapshot();
  const unbought = neverBought(snapshot, date);
  try {
    if (snapshot.all('register').length === 0) {
      await warmTables(context, snapshot, date, date);
      return [...markPositions(snapshot, date).errors, ...unbought];
    }
    const { nav } = await navOn(context, date);
    return [...errorsOf(nav), ...unbought, ...onlyTheirs(snapshot, nav)];
  } catch (error) {
    if (error instanceof Refusal) return [...error.errors, ...unbought];
    throw error;
  }
}

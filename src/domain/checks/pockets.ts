import type { Day } from '../basics/day';
import { formatDay } from '../basics/format';
import type { Message } from '../basics/refusal';
import { eventNamed } from '../facts/events';
import { dateOf } from '../facts/identity';
import { lastReleaseOf, openingOfPocket, releaseOfPosition } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import type { PocketAction } from '../facts/types';
import { kindHolding } from './positions';
import { type RowCheck, errorIf, positive, unknown } from '../facts/validation';

export const checkPocket: RowCheck<PocketAction> = (fact, book) => {
  const { pocket, action, date, event } = fact;
  if (action !== 'release' && fact.amount !== undefined) {
    return [{ field: 'amount', cause: 'Only a release has an amount.', remedy: 'Leave it blank.' }];
  }
  if (action === 'keep') return keeping(fact, book);
  const first = action === 'open' ? openingOfPocket(book, pocket) : lastReleaseOf(book, pocket);
  return [
    ...errorIf(
      pocket.toLowerCase() === 'main',
      'pocket',
      '"main" is the name of the main pool.',
      'Choose another name.',
    ),
    ...errorIf(
      first !== undefined && first.date < date,
      'pocket',
      `"${pocket}" has already been ${action === 'open' ? 'opened' : 'released'}.`,
      'A pocket is opened once, and its last release ends it. Give a new pocket a new name.',
    ),
    ...(event === undefined || eventNamed(book, event) ? [] : [unknown('event', 'event', event)]),
    ...(action === 'open' ? opening(fact, book) : release(fact, book)),
  ];
};

function keeping({ pocket, reason, positions }: PocketAction, book: Snapshot): Message[] {
  return [
    ...errorIf(
      !eventNamed(book, pocket),
      'pocket',
      `The book has no event named "${pocket}".`,
      'To keep dealing without a pocket, give the name of the event, once its losses are entered.',
    ),
    ...errorIf(
      reason === undefined,
      'reason',
      'Dealing through an uncertain loss needs a reason.',
      'Say who decided it, and why.',
    ),
    ...errorIf(
      positions !== undefined,
      'positions',
      "A decision to keep is for all of an event's positions.",
      'Leave the positions blank.',
    ),
  ];
}

function opening(fact: PocketAction, book: Snapshot): Message[] {
  const { positions = [] } = fact;
  const remedy = 'Name the positions that move into it.';
  return [
    ...errorIf(positions.length === 0, 'positions', 'The pocket has no positions.', remedy),
    ...positions.flatMap((id) => movable(id, fact, book)),
  ];
}

function movable(id: string, { pocket, date }: PocketAction, book: Snapshot): Message[] {
  const kind = kindHolding(book, id);
  const terms = kind && book.find(kind.terms, id);
  if (!terms) return [unknown('positions', 'position', id)];
  const start = dateOf(kind.terms, terms);
  const other = book
    .all('pockets')
    .find((fact) => fact.pocket !== pocket && holds(fact, id, date, book));
  return [
    ...errorIf(
      !kind.canBePocketed,
      'positions',
      `${id} is a ${kind.one}, which stays in the main pool.`,
      'Leave it out.',
    ),
    ...errorIf(
      date < start,
      'positions',
      `${id} does not start until ${formatDay(start)}.`,
      'Correct the date, or leave the position out.',
    ),
    ...errorIf(
      other !== undefined,
      'positions',
      `On ${formatDay(date)}, ${id} is already in the pocket "${other?.pocket}".`,
      'Release that pocket first, or leave the position out.',
    ),
  ];
}

function holds(fact: PocketAction, id: string, day: Day, book: Snapshot): boolean {
  if (fact.action !== 'open' || fact.date > day || !fact.positions?.includes(id)) return false;
  const released = releaseOfPosition(book, fact.pocket, id);
  return !released || released.date > day;
}

function release(
  { pocket, date, positions = [], amount }: PocketAction,
  book: Snapshot,
): Message[] {
  const opened = openingOfPocket(book, pocket);
  if (!opened || opened.date > date) {
    const cause = `No pocket "${pocket}" is open on ${formatDay(date)}.`;
    return [{ field: 'pocket', cause, remedy: 'Check the name and date, or open it first.' }];
  }
  const isInPocket = (id: string): boolean =>
    !!opened.positions?.includes(id) && (releaseOfPosition(book, pocket, id)?.date ?? date) >= date;
  return [
    ...positive('amount', amount),
    ...positions.flatMap((id) =>
      errorIf(
        !isInPocket(id),
        'positions',
        `${id} is not in "${pocket}" on ${formatDay(date)}.`,
        'Name only its own positions, or none to release all of it.',
      ),
    ),
  ];
}

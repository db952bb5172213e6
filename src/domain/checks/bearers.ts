// An item that one pocket or one class bears alone.
import type { Day } from '../basics/day';
import { formatDay } from '../basics/format';
import type { Message } from '../basics/refusal';
import { lastReleaseOf, openingOfPocket } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import type { Bearer } from '../facts/types';
import { errorIf, unknown } from '../facts/validation';

/** A pocket opens at its day's close, so it bears nothing of that day. */
function pocketErrors(pocket: string, date: Day, book: Snapshot): Message[] {
  const opened = openingOfPocket(book, pocket)?.date;
  if (opened === undefined) return [unknown('pocket', 'side pocket', pocket)];
  const released = lastReleaseOf(book, pocket)?.date ?? date;
  const remedy = 'Correct the date, or leave the pocket blank.';
  return [
    ...errorIf(
      date <= opened,
      'pocket',
      `"${pocket}" opens only at the close of ${formatDay(opened)}.`,
      remedy,
    ),
    ...errorIf(
      released < date,
      'pocket',
      `"${pocket}" is released on ${formatDay(released)}, before this.`,
      remedy,
    ),
  ];
}

export function bearerErrors({ pocket, class: id }: Bearer, date: Day, book: Snapshot): Message[] {
  return [
    ...errorIf(
      pocket !== undefined && id !== undefined,
      'class',
      'It names both a pocket and a class, and only one can bear it.',
      'Leave one of them blank.',
    ),
    ...(pocket === undefined ? [] : pocketErrors(pocket, date, book)),
    ...(id === undefined || book.find('classes', id) ? [] : [unknown('class', 'class', id)]),
  ];
}

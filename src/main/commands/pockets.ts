// Side pockets: what might go into one, what is in each, and opening and releasing them.
import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/facts/checks';
import type { PocketAction } from '@domain/facts/types';
import { errorsOf } from '@domain/nav/nav';
import {
  openPockets,
  releasedBetween,
  type ReleasedPocket,
  trustsInMainPool,
} from '@domain/pockets/overview';
import { splitsBetween } from '@domain/pockets/owners';
import { suggestPockets } from '@domain/pockets/suggestions';
import type { Book } from '../book/book';
import { writeChecked } from '../book/checked-write';
import { currentDraft, draftOn } from '../valuation/navs';
import { nextValuationDate, pendingRows } from '../valuation/pending';
import { command, type Context, day, filledText } from './command';

const pocketAction = z.strictObject({
  date: day,
  pocket: filledText,
  action: z.enum(['open', 'release']),
  positions: z.array(filledText).optional(),
});

/** A release that was entered late was carried out by a NAV after its own date. */
function releasedPocket({ strikes }: Book, release: PocketAction): ReleasedPocket[] {
  for (const row of strikes.current().filter(({ date }) => date >= release.date)) {
    const previous = strikes.byId(row.previous);
    const released =
      previous && releasedBetween(strikes.navOf(previous), strikes.navOf(row), release.pocket);
    if (released) return [released];
  }
  return [];
}

function refuseUnsound(book: Book, action: PocketAction): void {
  const last = book.strikes.last()?.date;
  if (last !== undefined && action.date <= last) {
    const cause = `The book is struck up to ${formatDay(last)} already.`;
    throw new Refusal({ field: 'date', cause, remedy: 'Choose a later date.' });
  }
  const snapshot = book.snapshot();
  const namesakes = snapshot
    .all('pockets')
    .filter(({ pocket }) => pocket.toLowerCase() === action.pocket.toLowerCase());
  const twin = namesakes.find((other) => other.action === action.action);
  if (twin) {
    const done = twin.action === 'open' ? 'opened' : 'released';
    throw new Refusal({
      field: 'pocket',
      cause: `The book has "${twin.pocket}" ${done} on ${formatDay(twin.date)} already.`,
      remedy: twin.action === 'open' ? 'Choose another name.' : 'Correct that release instead.',
    });
  }
  if (action.action === 'release' && namesakes.some(({ date }) => date === action.date)) {
    const cause = 'A pocket cannot be released on the day that it opens.';
    throw new Refusal({ field: 'date', cause, remedy: 'Choose a later date.' });
  }
  refuseAny(checkRevisions(snapshot, [{ kind: 'pockets', after: action }]).flat());
}

/** The day's NAV with the action and without it. It is refused if it could not be struck. */
async function preview(context: Context, action: PocketAction) {
  const { book } = context.session;
  refuseUnsound(book, action);
  const { nav: before } = await currentDraft(context, action.date);
  const withAction = book.snapshot().with({ pockets: [action] });
  const { nav: after } = await draftOn(context, withAction, action.date);
  const known = new Set(errorsOf(before).map(({ place, code }) => `${code} ${place}`));
  const errors = errorsOf(after).filter(({ place, code }) => !known.has(`${code} ${place}`));
  refuseAny(errors.filter(({ code }) => code === 'pocket'));

  const holder = action.action === 'open' ? after : before;
  return {
    currency: after.currency,
    pocket: openPockets(withAction, holder).find(({ name }) => name === action.pocket),
    splits: splitsBetween(before, after, action.pocket),
    /** What the action would break, such as a redemption that the main pool no longer covers. */
    errors: errors.filter(({ code }) => code !== 'out-of-order'),
  };
}

export const pocketCommands = {
  /** On the facts as they stand, so that new losses and buffers show even on a day that is struck. */
  'pockets.on': command(z.strictObject({ date: day }), async (context, { date }) => {
    const { book } = context.session;
    const { nav } = await currentDraft(context, date);
    const snapshot = book.snapshot();
    const pending = pendingRows(book, 'pockets');
    const spokenFor = pending.flatMap(
      ({ fact }) => (fact.action === 'open' && fact.positions) || [],
    );
    const nextDate = nextValuationDate(book, date);
    const releases = snapshot.all('pockets').filter(({ action }) => action === 'release');
    return {
      date,
      currency: nav.currency,
      nextDate,
      /** For news that is entered here, so that it is not back-dated by accident. */
      entryDate: date > (book.strikes.last()?.date ?? '') ? date : nextDate,
      suggestions: suggestPockets(snapshot, nav, new Set(spokenFor)).map((suggestion) => ({
        ...suggestion,
        openOn: nextValuationDate(book, suggestion.known),
      })),
      open: openPockets(snapshot, nav),
      mainPool: trustsInMainPool(nav),
      pending,
      errors: errorsOf(nav).filter(({ code }) => code === 'pocket'),
      released: releases.flatMap((release) => releasedPocket(book, release)),
    };
  }),

  'pockets.preview': command(pocketAction, preview),

  /** Enters an opening or a release, which takes effect when its date is struck. */
  'pockets.enter': command(pocketAction, async (context, action) => {
    const { session } = context;
    await preview(context, action);
    const noun = action.action === 'open' ? 'opening' : 'release';
    const summary = `Entered the ${noun} of side pocket ${action.pocket}, ${formatDay(action.date)}`;
    const amendments = [{ kind: 'pockets', after: action } as const];
    return { change: writeChecked(session.book, session.change(summary), amendments) };
  }),
};

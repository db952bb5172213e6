// Side pockets: what might go into one, what is in each, and opening and releasing them.
import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { errorsOf } from '@domain/nav/nav';
import { openPockets, trustsInMainPool } from '@domain/pockets/overview';
import { suggestPockets } from '@domain/pockets/suggestions';
import { writeChecked } from '../book/checked-write';
import { currentDraft } from '../valuation/navs';
import { nextValuationDate, pendingRows } from '../valuation/pending';
import { previewPocket, releasedPocket } from '../valuation/pocket-actions';
import { command, day, filledText } from './command';

const pocketAction = z.strictObject({
  date: day,
  pocket: filledText,
  action: z.enum(['open', 'release']),
  positions: z.array(filledText).optional(),
});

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

  'pockets.preview': command(pocketAction, previewPocket),

  /** Enters an opening or a release, which takes effect when its date is struck. */
  'pockets.enter': command(pocketAction, async (context, action) => {
    const { session } = context;
    await previewPocket(context, action);
    const noun = action.action === 'open' ? 'opening' : 'release';
    const summary = `Entered the ${noun} of side pocket ${action.pocket}, ${formatDay(action.date)}`;
    const amendments = [{ kind: 'pockets', after: action } as const];
    return { change: writeChecked(session.book, session.change(summary), amendments) };
  }),
};

// Side pockets: the events behind them, what is in each, and opening and releasing them.
import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { isPartRelease, openingOfPocket } from '@domain/facts/pocket-actions';
import { errorsOf } from '@domain/nav/nav';
import { eventSummaries, unexplainedHits } from '@domain/pockets/events';
import { openPockets, trustsInMainPool } from '@domain/pockets/overview';
import { writeChecked } from '../book/checked-write';
import { readAmount } from '../import/form-row';
import { currentDraft } from '../valuation/navs';
import { nextValuationDate, pendingRows } from '../valuation/pending';
import {
  previewAutomaticPockets,
  previewPocket,
  releasedPocket,
} from '../valuation/pocket-actions';
import { command, day, filledText } from './command';

const pocketAction = z.strictObject({
  date: day,
  pocket: filledText,
  action: z.enum(['open', 'release']),
  positions: z.array(filledText).optional(),
  /** Of the pocket's cash, as typed. */
  amount: filledText.transform((typed) => readAmount('amount', typed)).optional(),
  event: filledText.optional(),
});

export const pocketCommands = {
  /** On the facts as they stand, so that new losses and buffers show even on a day that is struck. */
  'pockets.on': command(z.strictObject({ date: day }), async (context, { date }) => {
    const { book } = context.session;
    const { nav } = await currentDraft(context, date);
    const snapshot = book.snapshot();
    const pending = pendingRows(book, 'pockets');
    const events = eventSummaries(snapshot, nav);
    const nextDate = nextValuationDate(book, date);
    const releases = snapshot
      .all('pockets')
      .filter((move) => move.action === 'release' && !isPartRelease(snapshot, move));
    return {
      date,
      currency: nav.currency,
      nextDate,
      /** For news that is entered here, so that it is not back-dated by accident. */
      entryDate: date > (book.strikes.last()?.date ?? '') ? date : nextDate,
      /** Hit, in the main pool, and in no event's lines: a bond whose price signals a loss. */
      unexplained: unexplainedHits(snapshot, nav, events),
      events,
      open: openPockets(snapshot, nav),
      /** Those that a dealing day will open by itself once it is struck. */
      drafted: nav.pools.flatMap(({ name, opening }) =>
        opening?.automatic && !openingOfPocket(snapshot, name) ? name : [],
      ),
      mainPool: trustsInMainPool(nav),
      pending,
      errors: errorsOf(nav).filter(({ code }) => code === 'pocket'),
      released: releases.flatMap((release) => releasedPocket(book, release)),
    };
  }),

  'pockets.preview': command(pocketAction, previewPocket),

  'pockets.aboutToOpen': command(z.strictObject({ date: day }), (context, { date }) =>
    previewAutomaticPockets(context, date),
  ),

  /** From `date` on, investors deal with the event's positions in the main pool. */
  'pockets.keep': command(
    z.strictObject({ date: day, event: filledText, reason: filledText }),
    ({ session }, { date, event, reason }) => {
      const summary = `Decided to keep dealing without a side pocket for ${event}, from ${formatDay(date)}`;
      const after = { date, pocket: event, action: 'keep', reason } as const;
      return {
        change: writeChecked(session.book, session.change(summary, reason), [
          { kind: 'pockets', after },
        ]),
      };
    },
  ),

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

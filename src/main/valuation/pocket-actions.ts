// Checks and previews the opening or release of a side pocket.
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/checks';
import { eventsOf } from '@domain/facts/events';
import { isPartRelease, pocketMoves } from '@domain/facts/pocket-actions';
import type { Snapshot } from '@domain/facts/snapshot';
import type { PocketAction } from '@domain/facts/types';
import { errorsOf } from '@domain/nav/nav';
import { automaticPockets } from '@domain/nav/pocket-day';
import type { Check, Nav } from '@domain/nav/types';
import {
  type OpenPocket,
  openPockets,
  releasedBetween,
  type ReleasedPocket,
} from '@domain/pockets/overview';
import { type Split, splitsBetween } from '@domain/pockets/owners';
import type { Book } from '../book/book';
import { currentDraft, draftOn } from './navs';
import type { Context } from '../session/context';

export interface InvestorSplits {
  currency: Currency;
  splits: Split[];
  /** Of the investors in `splits`, by id. */
  names: Record<string, string>;
}

export interface PocketPreview extends InvestorSplits {
  pocket: OpenPocket | undefined;
  /** What the action would break, such as a redemption that the main pool no longer covers. */
  errors: Check[];
}

/** A release that was entered late was carried out by a NAV after its own date. */
export function releasedPocket({ strikes }: Book, release: PocketAction): ReleasedPocket[] {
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
  const namesakes = pocketMoves(snapshot).filter(
    ({ pocket }) => pocket.toLowerCase() === action.pocket.toLowerCase(),
  );
  const twin = namesakes.find(
    (other) => other.action === action.action && !isPartRelease(snapshot, other),
  );
  if (twin) {
    const done = twin.action === 'open' ? 'opened' : 'released';
    throw new Refusal({
      field: 'pocket',
      cause: `The book has "${twin.pocket}" ${done} on ${formatDay(twin.date)} already.`,
      remedy: twin.action === 'open' ? 'Choose another name.' : 'Correct that release instead.',
    });
  }
  if (action.action === 'release' && namesakes.some(({ date }) => date === action.date)) {
    const cause = 'A pocket cannot be released on the day that it opens, nor twice on one day.';
    throw new Refusal({ field: 'date', cause, remedy: 'Choose a later date.' });
  }
  refuseAny(checkRevisions(snapshot, [{ kind: 'pockets', after: action }]).flat());
}

function withNames(snapshot: Snapshot, splits: Split[]): InvestorSplits {
  const nameOf = (id: string): string => snapshot.find('investors', id)?.name ?? id;
  const names = Object.fromEntries(splits.map(({ investor }) => [investor, nameOf(investor)]));
  return { currency: snapshot.settings.currency, splits, names };
}

/** The day's NAV as it would be if it opened no pocket by itself. */
async function withoutAutomaticPockets(context: Context, date: Day): Promise<Nav> {
  const snapshot = context.session.book.snapshot();
  const kept = eventsOf(snapshot)
    .filter(({ event }) => !snapshot.about('pockets', event).some((each) => each.date === date))
    .map(({ event }): PocketAction => ({ date, pocket: event, action: 'keep' }));
  return (await draftOn(context, snapshot.with({ pockets: kept }), date)).nav;
}

/** The pockets that striking `date` would open by itself, and what they do to each investor. */
export async function previewAutomaticPockets(
  context: Context,
  date: Day,
): Promise<InvestorSplits & { pockets: OpenPocket[] }> {
  const snapshot = context.session.book.snapshot();
  const { nav } = await currentDraft(context, date);
  const names = automaticPockets(nav).map(({ pocket }) => pocket);
  const pockets = openPockets(snapshot, nav).filter(({ name }) => names.includes(name));
  const before = names.length > 0 ? await withoutAutomaticPockets(context, date) : nav;
  return { ...withNames(snapshot, splitsBetween(before, nav, ...names)), pockets };
}

/** The day's NAV with the action and without it. It is refused if it could not be struck. */
export async function previewPocket(
  context: Context,
  action: PocketAction,
): Promise<PocketPreview> {
  const { book } = context.session;
  refuseUnsound(book, action);
  // An opening by hand takes the place of any that the strike would make for the same positions.
  const isOpening = action.action === 'open';
  const before = isOpening
    ? await withoutAutomaticPockets(context, action.date)
    : (await currentDraft(context, action.date)).nav;
  const withAction = book.snapshot().with({ pockets: [action] });
  const { nav: after } = await draftOn(context, withAction, action.date);
  const known = new Set(errorsOf(before).map(({ place, code }) => `${code} ${place}`));
  const errors = errorsOf(after).filter(({ place, code }) => !known.has(`${code} ${place}`));
  refuseAny(errors.filter(({ code }) => code === 'pocket'));

  const holder = isOpening ? after : before;
  return {
    ...withNames(withAction, splitsBetween(before, after, action.pocket)),
    pocket: openPockets(withAction, holder).find(({ name }) => name === action.pocket),
    errors: errors.filter(({ code }) => code !== 'out-of-order'),
  };
}

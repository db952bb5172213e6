// Checks and previews the opening or release of a side pocket.
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/facts/checks';
import type { PocketAction } from '@domain/facts/types';
import { errorsOf } from '@domain/nav/nav';
import type { Check } from '@domain/nav/types';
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

export interface PocketPreview {
  currency: Currency;
  pocket: OpenPocket | undefined;
  splits: Split[];
  /** Of the investors in `splits`, by id. */
  names: Record<string, string>;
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
export async function previewPocket(
  context: Context,
  action: PocketAction,
): Promise<PocketPreview> {
  const { book } = context.session;
  refuseUnsound(book, action);
  const { nav: before } = await currentDraft(context, action.date);
  const withAction = book.snapshot().with({ pockets: [action] });
  const { nav: after } = await draftOn(context, withAction, action.date);
  const known = new Set(errorsOf(before).map(({ place, code }) => `${code} ${place}`));
  const errors = errorsOf(after).filter(({ place, code }) => !known.has(`${code} ${place}`));
  refuseAny(errors.filter(({ code }) => code === 'pocket'));

  const splits = splitsBetween(before, after, action.pocket);
  const nameOf = (id: string): string => withAction.find('investors', id)?.name ?? id;
  const holder = action.action === 'open' ? after : before;
  return {
    currency: after.currency,
    pocket: openPockets(withAction, holder).find(({ name }) => name === action.pocket),
    splits,
    names: Object.fromEntries(splits.map(({ investor }) => [investor, nameOf(investor)])),
    errors: errors.filter(({ code }) => code !== 'out-of-order'),
  };
}

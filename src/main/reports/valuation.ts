// Gathers from the book what the reports on one NAV are made from.
import type { SeenPeriod } from '@domain/accounts/seen-period';
import type { Day } from '@domain/basics/day';
import { yearEndBefore } from '@domain/facts/fund-year';
import type { Snapshot } from '@domain/facts/snapshot';
import { headlineOf } from '@domain/nav/summary';
import type { Headline, NavView } from '@domain/nav/types';
import type { Context } from '../session/context';
import { headlinesOf } from '../valuation/headlines';
import { currentDrafts, navOn } from '../valuation/navs';
import { periodTo } from '../valuation/periods';

export interface Valuation extends NavView {
  /** The facts that the NAV saw. */
  snapshot: Snapshot;
  /** The book as it is now, for an investor's present name and address. */
  present: Snapshot;
  /** The fund's year up to this NAV. */
  year: SeenPeriod;
  /** Every NAV that led to this one, and this one. */
  headlines: Headline[];
}

/** The struck NAV on `date`, or a draft if there is none. */
export async function valuationOn(
  context: Context,
  date: Day,
  version?: number,
): Promise<Valuation> {
  const { book } = context.session;
  const present = book.snapshot();
  const view = await navOn(context, date, version);
  const snapshot = view.strike ? book.snapshotAt(view.strike.lastFact) : present;
  const yearEnd = yearEndBefore(snapshot, date);
  const { opening, navs, seen, lineage } = await periodTo(context, yearEnd, date, version);
  const drafts = view.strike ? [] : (await currentDrafts(context, date)).period.navs;
  const headlines = [...(await headlinesOf(context, lineage)), ...drafts.map(headlineOf)];
  return { ...view, snapshot, present, year: { opening, navs, seen }, headlines };
}

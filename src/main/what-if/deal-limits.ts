import type { Day } from '@domain/basics/day';
import type { Snapshot } from '@domain/facts/snapshot';
import { markPositions } from '@domain/holdings/marks';
import type { Nav } from '@domain/nav/types';
import { hasTailLimit, limitsOf, type LimitUse } from '@domain/overview/limits';
import { candidateRisk } from '@domain/portfolio/report';
import type { OfferedDeal } from '@domain/what-if/offer';
import type { Context } from '../session/context';
import { warmTables } from '../valuation/warm';
import { bookRisk, outlookOf, type RiskOptions, tryTrades, USUAL_RISK } from './risk';

interface Trial {
  request: RiskOptions;
  nav: Nav;
  /** The day by which all of the deals have begun. */
  begins: Day;
  deals: readonly OfferedDeal[];
}

/** The limit is always on the usual measure, whatever the sheet is showing. */
async function tailWith(context: Context, { request, deals }: Trial): Promise<number | null> {
  const options = { date: request.date, ...USUAL_RISK };
  const outlook = outlookOf(context, options, deals);
  const trades = deals.map((deal) => deal.tradeIn({ ...outlook, renews: false }));
  const book = await bookRisk(context, options, outlook, trades);
  const { each, together } = await tryTrades(context, book, trades);
  return candidateRisk(book.basis, book.report, trades, together ?? each[0]).claims.var100.share;
}

/** The limits once the deals have begun. As at a strike, a position counts until its collateral is released. */
export async function limitsWith(context: Context, trial: Trial): Promise<LimitUse[]> {
  const { nav, begins, deals } = trial;
  const book = context.session.book.snapshot();
  if (book.all('limits').length === 0) return [];
  const snapshot = deals.reduce(
    (so: Snapshot, { offer }) => so.with(offer.booking?.facts ?? {}),
    book,
  );
  await warmTables(context, snapshot, begins);
  const { marks } = markPositions(snapshot, begins);
  const var100 = (hasTailLimit(book) ? await tailWith(context, trial) : null) ?? undefined;
  return limitsOf({ snapshot, marks, netAssets: nav.netAssetsAfterDealing, var100 });
}

import type { Day } from '@domain/basics/day';
import type { Snapshot } from '@domain/facts/snapshot';
import { markPositions, positionNamed } from '@domain/holdings/marks';
import type { Nav } from '@domain/nav/types';
import { hasTailLimit, limitsOf, type LimitUse } from '@domain/overview/limits';
import { candidateRisk, type CandidateRisk } from '@domain/portfolio/report';
import type { OfferedDeal } from '@domain/what-if/offer';
import type { Context } from '../session/context';
import { warmTables } from '../valuation/warm';
import { bookRisk, outlookOf, type RiskOptions, tryTrades } from './risk';

interface Trial {
  request: RiskOptions;
  nav: Nav;
  /** The day by which all of the deals have begun. */
  begins: Day;
  deals: readonly OfferedDeal[];
  risk: CandidateRisk;
}

/** The limit is always on 12 months with nothing renewed, whatever the sheet is showing. */
async function tailWith(context: Context, { request, deals, risk }: Trial): Promise<number | null> {
  const { date, horizon, renew, dependence, seed } = request;
  if (horizon === '12m' && !renew && dependence === 'together') return risk.claims.var100.share;
  const options = { date, horizon: '12m', dependence: 'together', seed } as const;
  const outlook = outlookOf(context, options, true);
  const trades = deals.map((deal) => deal.tradeIn(outlook));
  const book = await bookRisk(context, options, outlook, trades);
  const { each, together } = await tryTrades(context, book, trades);
  return candidateRisk(book.basis, book.report, trades, together ?? each[0]).claims.var100.share;
}

/** The limits once the deals have begun. What has ended by then is taken to have been released. */
export async function limitsWith(context: Context, trial: Trial): Promise<LimitUse[]> {
  const { nav, begins, deals } = trial;
  const book = context.session.book.snapshot();
  if (book.all('limits').length === 0) return [];
  const snapshot = deals.reduce(
    (so: Snapshot, { offer }) => so.with(offer.booking?.facts ?? {}),
    book,
  );
  await warmTables(context, snapshot, begins);
  const marks = markPositions(snapshot, begins).marks.filter(({ id }) => {
    const { end } = positionNamed(snapshot, id).describe();
    return end < nav.date || end >= begins;
  });
  const var100 = (hasTailLimit(book) ? await tailWith(context, trial) : null) ?? undefined;
  return limitsOf({ snapshot, marks, netAssets: nav.netAssetsAfterDealing, var100 });
}

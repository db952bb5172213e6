// Candidates, run once through the same trials as the book. Any plan of them is then only a sum.
import { LRUCache } from 'lru-cache';
import { remembered, unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Odds } from '@domain/portfolio/odds';
import { NO_TRIALS, type PlannedDeal } from '@domain/portfolio/planned-book';
import { holdingsOf } from '@domain/portfolio/trades';
import { type DealCash, freeCashOf } from '@domain/what-if/deal-cash';
import { factsToBook } from '@domain/what-if/offer';
import type { Plan } from '@domain/what-if/plan';
import { PlanLimits } from '@domain/what-if/plan-limits';
import type { Context } from '../../session/context';
import { currentDraft, predecessorOf } from '../../valuation/navs';
import { warmTables } from '../../valuation/warm';
import type { NamedCandidate } from '../candidate-rows';
import { type CandidateDeal, dealsOf } from '../candidates';
import { whatIfJobs } from '../jobs';
import {
  type BookRisk,
  outlookOf,
  type RiskOptions,
  riskWithOffers,
  runRisk,
  tablesOf,
} from '../risk';
import { lapsingIn } from '../saved';

export interface OffersRequest extends RiskOptions {
  candidates: NamedCandidate[];
}

export interface PricedOffer extends CandidateDeal {
  trials: PlannedDeal;
  /** Absent for retrocession, whose chances depend on the plan. */
  odds?: Odds;
}

export interface Offers {
  risk: BookRisk;
  asItStands: Plan['asItStands'];
  deals: PricedOffer[];
  refused: Plan['refused'];
  /** On which any of them begins, in order. */
  days: Day[];
  cashFor: (needed: number, by: Day) => DealCash;
  limits: PlanLimits;
}

/** The usual horizon and one other. Each holds some tens of megabytes. */
const OFFERS_KEPT = 2;
const kept = new WeakMap<Snapshot, LRUCache<string, Promise<Offers>>>();

export async function offersOf(context: Context, request: OffersRequest): Promise<Offers> {
  const { book } = context.session;
  const { dependence, seed, candidates } = request;
  const known = remembered(kept, book.snapshot(), () => new LRUCache({ max: OFFERS_KEPT }));
  const { day, last, renews } = outlookOf(context, request);
  const key = JSON.stringify([
    book.revision,
    lapsingIn(book),
    day,
    last,
    renews,
    dependence,
    seed,
    candidates,
  ]);
  // A screen asks several things at once. If the first to ask was cancelled, the next starts again.
  const earlier = known.has(key) && (await known.get(key)?.catch(() => undefined));
  if (earlier) return earlier;
  const offers = priceOffers(context, request);
  known.set(key, offers);
  return offers;
}

async function priceOffers(context: Context, request: OffersRequest): Promise<Offers> {
  const { book, host } = context.session;
  const { date, candidates } = request;
  const usual = outlookOf(context, request);
  const { deals, refused } = await dealsOf(context, usual, candidates);
  const offered = deals.flatMap(({ trade }) => holdingsOf(trade));
  const held = deals.flatMap(({ trade }) => ('whole' in trade ? trade.whole : []));
  const outlook = outlookOf(context, request, deals);
  const renews = outlook.endings.length > usual.endings.length;
  const [risk, asItStands, odds] = await Promise.all([
    riskWithOffers(context, request, outlook, offered),
    renews
      ? runRisk(context, request).then(({ claims, expectedGain }) => ({ claims, expectedGain }))
      : null,
    host.workers.run(whatIfJobs.measureOdds, { date, held, tables: tablesOf(book, held) }, context),
  ]);
  const priced = deals.map((deal): PricedOffer => {
    const { trade } = deal;
    if ('retrocession' in trade) return { ...deal, trials: trade };
    const trials = risk.measured.offered[offered.indexOf(trade.holdings[0])] ?? NO_TRIALS;
    return { ...deal, trials, odds: odds[held.indexOf(trade.whole)] };
  });

  const { nav } = await currentDraft(context, date);
  const days = deals.length > 0 ? unique(deals.map(({ offer }) => offer.begins)).sort() : [date];
  return {
    ...{ risk, asItStands, deals: priced, refused, days },
    cashFor: freeCashOf(book.snapshot(), nav, predecessorOf(book, date), risk.basis.held),
    limits: await limitsFor(context, deals, days, nav.netAssetsAfterDealing),
  };
}

/** As at a strike, a position counts until its collateral is released. */
async function limitsFor(
  context: Context,
  deals: readonly CandidateDeal[],
  begins: readonly Day[],
  netAssets: Decimal,
): Promise<PlanLimits> {
  const book = context.session.book.snapshot();
  const snapshot = book.with(factsToBook(deals.map(({ offer }) => offer)));
  const days = book.all('limits').length > 0 ? begins : [];
  for (const day of days) await warmTables(context, snapshot, day);
  return new PlanLimits(
    snapshot,
    deals.map(({ offer }) => offer.id),
    days,
    netAssets,
  );
}

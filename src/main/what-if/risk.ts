import { LRUCache } from 'lru-cache';
import { unique, remembered } from '@domain/basics/collections';
import { type Day, laterOf } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import { positionsOf, tablesNeeded } from '@domain/holdings/marks';
import { type Horizon, type Outlook, outlookFrom } from '@domain/holdings/outlook';
import { type PositionAtRisk, isOnTable } from '@domain/holdings/stake';
import { type PositionsAtRisk, holdingsIn } from '@domain/portfolio/holdings';
import type { MeasuredRisk } from '@domain/portfolio/measure';
import { withCandidates, withEndings } from '@domain/portfolio/renewals';
import {
  candidateRisk,
  type RiskBasis,
  type RiskReport,
  riskReport,
} from '@domain/portfolio/report';
import { needsIds, sourceName, type Tables } from '@domain/portfolio/source';
import type { MeasuredTrades, PortfolioTrade } from '@domain/portfolio/trades';
import type { Dependence } from '@domain/portfolio/trial-set';
import { withoutIds } from '@domain/risk/tables/columns';
import { baseOf } from '@domain/portfolio/base';
import type { OfferedDeal } from '@domain/what-if/offer';
import type { Book } from '../book/book';
import type { Context } from '../session/context';
import { currentDraft } from '../valuation/navs';
import { warmExposures } from '../valuation/warm';
import { type Candidate, dealOf } from './candidates';
import { whatIfJobs } from './jobs';
import { lapsingIn } from './saved';
import { struckCautions } from './scenarios';

export interface RiskOptions {
  date: Day;
  horizon?: Horizon;
  renew?: boolean;
  dependence: Dependence;
  seed: number;
}

export interface RiskRequest extends RiskOptions {
  candidate?: Candidate;
}

export interface BookRisk {
  basis: RiskBasis;
  lastDay: Day;
  measured: MeasuredRisk;
  report: RiskReport;
}

/** Enough for a user to switch between horizons. Each holds a few megabytes a source. */
const RUNS_KEPT = 4;
const runs = new WeakMap<Snapshot, LRUCache<string, Pick<BookRisk, 'basis' | 'measured'>>>();

/** What every screen, paper and limit measures, unless it is asked for something else. */
export const USUAL_RISK = { dependence: 'together', seed: 1 } as const;

/** Unless told otherwise, the next 12 months with the book renewed. `deals` are on offer. */
export function outlookOf(
  { session: { book } }: Context,
  { date, horizon = '12m', renew = horizon === '12m' }: Omit<RiskOptions, 'dependence' | 'seed'>,
  deals: readonly OfferedDeal[] = [],
): Outlook {
  if (renew && horizon !== '12m') {
    const cause = 'Positions that are renewed never run off.';
    throw new Refusal({ field: 'renew', cause, remedy: 'Choose the 12-month horizon.' });
  }
  const snapshot = book.snapshot();
  const outlook = withEndings(snapshot, outlookFrom(date, horizon, renew), lapsingIn(book));
  return withCandidates(
    snapshot,
    outlook,
    deals.flatMap(({ offer }) => offer.booking?.facts ?? []),
  );
}

export async function holdingsFor(context: Context, outlook: Outlook): Promise<PositionsAtRisk> {
  const snapshot = context.session.book.snapshot();
  const { day, last } = outlook;
  const exposures = positionsOf(snapshot).flatMap((position) => {
    const { start, end } = position.describe();
    const isCounted = end >= day && start <= (last ?? start);
    return isCounted ? tablesNeeded([position], day, laterOf(day, start)) : [];
  });
  await warmExposures(context, exposures);
  return holdingsIn(snapshot, outlook);
}

function tablesOf(book: Book, holdings: readonly PositionAtRisk[]): Tables {
  const used = unique(holdings.filter(isOnTable).map(({ table }) => table));
  return new Map(
    used.map((table) => {
      const columns = book.tables.columns(table);
      return [table.name, needsIds(table) ? columns : withoutIds(columns)];
    }),
  );
}

function holdingsAmong(trades: readonly PortfolioTrade[]): PositionAtRisk[] {
  return trades.flatMap((trade) => ('whole' in trade ? [trade.whole] : []));
}

/** The book's own risk, over trials that are long enough for `trades` too. */
export async function bookRisk(
  context: Context,
  options: RiskOptions,
  outlook: Outlook,
  trades: readonly PortfolioTrade[] = [],
): Promise<BookRisk> {
  const { book, host } = context.session;
  const { date, dependence, seed } = options;
  const { nav } = await currentDraft(context, date);
  const ends = holdingsAmong(trades).map(({ term }) => term.expiry);
  const lastDay = outlook.last ?? ends.reduce(laterOf, date);

  const kept = remembered(runs, book.snapshot(), () => new LRUCache({ max: RUNS_KEPT }));
  const key = JSON.stringify([outlook, dependence, seed, lastDay]);
  let run = kept.get(key);
  if (!run) {
    const holdings = await holdingsFor(context, outlook);
    const { held } = holdings;
    const links = { dependence, seed };
    const portfolio = { ...links, date, lastDay, held, tables: tablesOf(book, held) };
    const measured = await host.workers.run(whatIfJobs.measureRisk, portfolio, context);
    run = { basis: { ...holdings, ...links, outlook }, measured };
    kept.set(key, run);
  }
  const scale = { currency: nav.currency, base: baseOf(nav, 'after dealing') };
  const report = riskReport(run.basis, run.measured, scale);
  const cautions = [...report.cautions, ...struckCautions(book, nav)];
  return { ...run, lastDay, report: { ...report, cautions } };
}

export function tryTrades(
  context: Context,
  { basis, measured, lastDay }: BookRisk,
  trades: PortfolioTrade[],
): Promise<MeasuredTrades> {
  const { book, host } = context.session;
  const { dependence, seed, outlook, held } = basis;
  const holdings = holdingsAmong(trades);
  const sources = holdings.filter(isOnTable).map(({ table }) => sourceName(table));
  const yearOf = new Map([...measured.trials.yearOf].filter(([name]) => sources.includes(name)));
  const question = {
    ...{ dependence, seed, date: outlook.day, trades },
    lastDay: held.map(({ term }) => term.expiry).reduce(laterOf, lastDay),
    tables: tablesOf(book, holdings),
    book: { ...measured.trials, yearOf },
  };
  return host.workers.run(whatIfJobs.measureTrades, question, context);
}

export async function runRisk(context: Context, request: RiskRequest): Promise<RiskReport> {
  const { candidate } = request;
  const outlook = outlookOf(context, request);
  if (!candidate) return (await bookRisk(context, request, outlook)).report;
  const deal = await dealOf(context, outlook, candidate);
  const trades = [deal.trade];
  const risk = await bookRisk(context, request, outlookOf(context, request, [deal]), trades);
  const { each } = await tryTrades(context, risk, trades);
  return { ...risk.report, candidate: candidateRisk(risk.basis, risk.report, trades, each[0]) };
}

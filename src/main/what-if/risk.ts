import { LRUCache } from 'lru-cache';
import { unique, remembered } from '@domain/basics/collections';
import { type Day, laterOf } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import { positionsOf, tablesNeeded } from '@domain/holdings/marks';
import { type Horizon, type Outlook, outlookFrom } from '@domain/holdings/outlook';
import { type PositionAtRisk, isOnTable, isRetrocession } from '@domain/holdings/stake';
import { type PositionsAtRisk, holdingsIn } from '@domain/portfolio/holdings';
import type { MeasuredRisk } from '@domain/portfolio/measure';
import { withCandidates, withEndings } from '@domain/portfolio/renewals';
import { type RiskBasis, type RiskReport, riskReport } from '@domain/portfolio/report';
import { lastDayOf } from '@domain/portfolio/simulation';
import { needsIds, type Tables } from '@domain/portfolio/source';
import type { Dependence } from '@domain/portfolio/trial-set';
import { withoutIds } from '@domain/risk/tables/columns';
import { baseOf } from '@domain/portfolio/base';
import type { OfferedDeal } from '@domain/what-if/offer';
import type { Book } from '../book/book';
import type { Context } from '../session/context';
import { currentDraft } from '../valuation/navs';
import { warmExposures } from '../valuation/warm';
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

interface Run {
  basis: RiskBasis;
  lastDay: Day;
  measured: MeasuredRisk;
}

export type BookRisk = Run & { report: RiskReport };

/** Enough for a user to switch between horizons. Each holds a few megabytes a source. */
const RUNS_KEPT = 4;
const runs = new WeakMap<Snapshot, LRUCache<string, Run>>();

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

export function tablesOf(book: Book, holdings: readonly PositionAtRisk[]): Tables {
  const used = unique(holdings.filter(isOnTable).map(({ table }) => table));
  return new Map(
    used.map((table) => {
      const columns = book.tables.columns(table);
      return [table.name, needsIds(table) ? columns : withoutIds(columns)];
    }),
  );
}

async function measureBook(
  context: Context,
  { date, dependence, seed }: RiskOptions,
  outlook: Outlook,
  offered: PositionAtRisk[],
): Promise<Run> {
  const { book, host } = context.session;
  const holdings = await holdingsFor(context, outlook);
  const { held } = holdings;
  const links = { dependence, seed };
  const tables = tablesOf(book, [...held, ...offered]);
  const portfolio = { ...links, date, lastDay: outlook.last, held, offered, tables };
  const measured = await host.workers.run(whatIfJobs.measureRisk, portfolio, context);
  return { basis: { ...holdings, ...links, outlook }, measured, lastDay: lastDayOf(portfolio) };
}

async function withReport(context: Context, run: Run): Promise<BookRisk> {
  const { nav } = await currentDraft(context, run.basis.outlook.day);
  const scale = { currency: nav.currency, base: baseOf(nav, 'after dealing') };
  const report = riskReport(run.basis, run.measured, scale);
  const cautions = [...report.cautions, ...struckCautions(context.session.book, nav)];
  return { ...run, report: { ...report, cautions } };
}

export async function bookRisk(
  context: Context,
  options: RiskOptions,
  outlook: Outlook,
): Promise<BookRisk> {
  // A book that cannot be valued is refused before any trial is run.
  await currentDraft(context, options.date);
  const kept = remembered(
    runs,
    context.session.book.snapshot(),
    () => new LRUCache({ max: RUNS_KEPT }),
  );
  const key = JSON.stringify([outlook, options.dependence, options.seed]);
  const run = kept.get(key) ?? (await measureBook(context, options, outlook, []));
  kept.set(key, run);
  return withReport(context, run);
}

/** The book's own risk, and that of deals on offer in the same trials. */
export async function riskWithOffers(
  context: Context,
  options: RiskOptions,
  outlook: Outlook,
  offered: PositionAtRisk[],
): Promise<BookRisk> {
  const { book, host } = context.session;
  const alone = await bookRisk(context, options, outlook);
  const { basis, measured, lastDay } = alone;
  // Sources are ranked by their losses. On the eve of a renewal, most of those are the offers'.
  const setsTrials =
    basis.held.filter(isOnTable).length >= offered.length &&
    offered.every(({ term }) => term.expiry <= lastDay);
  if (!setsTrials)
    return withReport(context, await measureBook(context, options, outlook, offered));

  const { date, dependence, seed } = options;
  const { chance, yearOf, weighted } = measured.trials;
  const portfolio = {
    ...{ date, dependence, seed, lastDay, held: basis.held.filter(isRetrocession), offered },
    tables: tablesOf(book, offered),
    layout: { chance, yearOf, weighted },
  };
  const trials = await host.workers.run(whatIfJobs.measureOffers, portfolio, context);
  return { ...alone, measured: { ...measured, offered: trials } };
}

export async function runRisk(context: Context, options: RiskOptions): Promise<RiskReport> {
  return (await bookRisk(context, options, outlookOf(context, options))).report;
}

import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { nextNav } from '@domain/nav/nav';
import type { Nav } from '@domain/nav/types';
import { isOnTable } from '@domain/holdings/stake';
import { holdingsOn } from '@domain/portfolio/holdings';
import { holdingsOf, type RiskQuestion } from '@domain/portfolio/measure';
import { type RiskReport, riskReport } from '@domain/portfolio/report';
import type { Dependence } from '@domain/portfolio/trial-set';
import { withoutIds } from '@domain/risk/tables/columns';
import { baseOf } from '@domain/what-if/base';
import { type CleanPath, cleanPathOf, knownOn, pathDates } from '@domain/what-if/clean-path';
import type { Context } from '../session/context';
import { currentDraft, pause } from '../valuation/navs';
import { type Candidate, tradeOf } from './candidates';
import { struckCautions } from './scenarios';
import { whatIfJobs } from './jobs';

export interface RiskRequest {
  date: Day;
  dependence: Dependence;
  seed: number;
  candidate?: Candidate;
}

export async function runRisk(context: Context, request: RiskRequest): Promise<RiskReport> {
  const { book, host } = context.session;
  const { candidate, ...options } = request;
  const { date } = options;
  const snapshot = book.snapshot();
  const trade = candidate && (await tradeOf(context, date, candidate));
  const { nav } = await currentDraft(context, date);
  const { held, leftOut } = holdingsOn(snapshot, date);

  const all = holdingsOf({ held, trade });
  const used = new Set(all.filter(isOnTable).map(({ exposure }) => exposure.table));
  const tables = new Map(
    [...used].map((table) => [table.name, withoutIds(book.tables.columns(table))]),
  );
  const question: RiskQuestion = { ...options, held, trade, tables };
  const measured = await host.workers.run(whatIfJobs.measureRisk, question, context);

  const scale = { currency: nav.currency, base: baseOf(nav, 'after dealing') };
  const report = riskReport(question, measured, leftOut, scale);
  return { ...report, cautions: [...report.cautions, ...struckCautions(book, nav)] };
}

export async function cleanPath(context: Context, date: Day): Promise<CleanPath> {
  const { nav: start } = await currentDraft(context, date);
  const known = knownOn(context.session.book.snapshot(), date);
  const dates = pathDates(known, date);
  const later: Nav[] = [];
  for (const [index, day] of dates.entries()) {
    await pause(context, `Valuing ${formatDay(day)}`, index / dates.length);
    later.push(nextNav(known, day, { nav: later.at(-1) ?? start, seen: known }));
  }
  return cleanPathOf(start, later);
}

// The fund's claims on a catalogue, over the horizon that its risk is measured on.
import { LRUCache } from 'lru-cache';
import { groupBy, remembered, unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { sumFloatsOf } from '@domain/basics/floats';
import { formatCount, formatDay, formatFirstFew } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import type { LossTable } from '@domain/facts/types';
import { positionsOf } from '@domain/holdings/marks';
import type { Outlook } from '@domain/holdings/outlook';
import { isOnTable, isRetrocession, type PositionAtRisk } from '@domain/holdings/stake';
import type { CashFlowStudy, FundLosses } from '@domain/lab/cash-flow/schema';
import type { FundSource } from '@domain/lab/cash-flow/table-years';
import { leftOutTexts } from '@domain/portfolio/assumptions';
import { sourceName } from '@domain/portfolio/source';
import type { Context } from '../session/context';
import type { Session } from '../session/session';
import { holdingsFor, outlookOf } from '../what-if/risk';
import { labJobs } from './jobs';

export interface CatalogueInUse {
  /** A table that is in none stands for one, under its own name. */
  name: string;
  tables: string[];
  industry: string[];
  /** The positions on it that have not ended. */
  positions: number;
}

const MOST_NAMED = 12;

/** So that dragging a trigger does not follow the book through its trials again. */
const sources = new WeakMap<Snapshot, LRUCache<string, FundSource>>();

const catalogueName = ({ catalogue, name }: LossTable): string => catalogue ?? name;
const namesOf = (tables: readonly LossTable[]): string[] => tables.map(({ name }) => name);
const idsOf = (held: readonly { id: string }[]): string[] => unique(held.map(({ id }) => id));

function tablesOn(snapshot: Snapshot, day: Day): LossTable[] {
  return snapshot
    .subjects('loss-tables')
    .flatMap((name) => snapshot.inForce('loss-tables', name, day) ?? []);
}

/** Those that the fund has risk on, the most used first. */
export function cataloguesInUse(session: Session, day = session.today()): CatalogueInUse[] {
  const snapshot = session.book.snapshot();
  const used = positionsOf(snapshot)
    .map((position) => position.describe())
    .flatMap(({ end, lossTable }) => (end >= day && lossTable) || []);
  return [...groupBy(tablesOn(snapshot, day), sourceName).values()]
    .map((tables) => ({
      name: catalogueName(tables[0]),
      tables: namesOf(tables),
      industry: namesOf(tables.filter(({ industry }) => industry)),
      positions: used.filter((name) => namesOf(tables).includes(name)).length,
    }))
    .filter(({ positions }) => positions > 0)
    .sort((a, b) => b.positions - a.positions);
}

function refusal(cause: string, remedy: string): Refusal {
  return new Refusal({ field: 'losses.catalogue', cause, remedy });
}

export function catalogueTables(session: Session, { catalogue, date }: FundLosses): LossTable[] {
  if (!session.hasBook) {
    const cause = `The catalogue "${catalogue}" is in a book, and none is open.`;
    throw refusal(cause, 'Open the book that has it (--book).');
  }
  const all = tablesOn(session.book.snapshot(), date ?? session.today());
  const tables = all.filter((table) => catalogueName(table) === catalogue);
  if (tables.length === 0) {
    const known = formatFirstFew(unique(all.map(catalogueName)));
    const remedy = known ? `Use one of these: ${known}.` : 'Import its loss tables.';
    throw refusal(`The book has no catalogue named "${catalogue}".`, remedy);
  }
  if (unique(tables.map(sourceName)).length === 1) return tables;
  const cause = `"${catalogue}" names both a catalogue and a table that is in none.`;
  throw refusal(cause, 'Give that table a catalogue, under Data.');
}

export function checkIndustryTables({ covers }: CashFlowStudy, tables: LossTable[]): void {
  const known = namesOf(tables.filter(({ industry }) => industry));
  for (const [index, cover] of covers.entries()) {
    if (cover.type !== 'bond' || !cover.industry || known.includes(cover.industry)) continue;
    throw new Refusal({
      field: `covers.${index}.industry`,
      cause: `"${catalogueName(tables[0])}" has no industry table named "${cover.industry}".`,
      remedy:
        known.length > 0
          ? `Use one of these: ${formatFirstFew(known)}.`
          : 'Import one into the catalogue, marked as the industry’s loss.',
    });
  }
}

export async function fundSourceOf(context: Context, losses: FundLosses): Promise<FundSource> {
  const { session } = context;
  const tables = catalogueTables(session, losses);
  const outlook = outlookOf(context, { date: losses.date ?? session.today() });
  const kept = remembered(sources, session.book.snapshot(), () => new LRUCache({ max: 2 }));
  const key = JSON.stringify([losses.catalogue, outlook]);
  const source = kept.get(key) ?? (await follow(context, tables, outlook));
  kept.set(key, source);
  return source;
}

async function follow(context: Context, all: LossTable[], outlook: Outlook): Promise<FundSource> {
  const { book, host } = context.session;
  const { day, first, last = first } = outlook;
  const name = catalogueName(all[0]);
  const atRisk = await holdingsFor(context, outlook);
  const held = atRisk.held.filter(isOnTable).filter(({ table }) => catalogueName(table) === name);
  const span = `from ${formatDay(first)} to ${formatDay(last)}`;
  if (held.length === 0) {
    throw refusal(
      `No position on "${name}" is on risk ${span}.`,
      'Choose another, or another day.',
    );
  }
  const industry = all.filter((table) => table.industry);
  const used = [...held.map(({ table }) => table), ...industry];
  const tables = new Map(unique(used).map((table) => [table.name, book.tables.columns(table)]));
  const retrocession = atRisk.held.filter(isRetrocession);
  const horizon = { inception: first, expiry: last };
  const question = { day, horizon, held, retrocession, industry, tables };
  const fund = await host.workers.run(labJobs.fundYears, question, context);

  const counted = new Set<PositionAtRisk>([...held, ...retrocession]);
  const others = idsOf(atRisk.held.filter((holding) => !counted.has(holding)));
  const positions = formatCount(idsOf([...counted]).length, 'position');
  const { currency } = book.snapshot().settings;
  return {
    fund,
    day,
    income: sumFloatsOf([...counted], ({ side, income }) => side * income),
    basis: `The losses are the fund’s claims on "${name}", in ${currency}, from ${positions}, ${span} with the book renewed. They are net of its hedges, and before reinstatement premiums. ${yearsText(all[0], fund.weight !== undefined)}`,
    leftOut: [...others, ...idsOf(atRisk.leftOut)],
    cautions: [
      ...othersTexts(others, name, idsOf(retrocession)),
      ...leftOutTexts(atRisk.leftOut),
    ].map((text) => `Left out. ${text}`),
  };
}

function yearsText({ layout }: LossTable, isWeighted: boolean): string {
  if (isWeighted) return 'The years are drawn by their weights.';
  return layout === 'year'
    ? 'Each year is run once.'
    : 'The years are drawn from the events’ rates.';
}

function othersTexts(ids: string[], catalogue: string, retrocession: string[]): string[] {
  if (ids.length === 0) return [];
  const which = `${formatCount(ids.length, 'position')} not on "${catalogue}"`;
  const ceded =
    retrocession.length > 0
      ? ` So their claims do not count towards ${formatFirstFew(retrocession)} here.`
      : '';
  return [
    `${which}, so this is not the whole fund’s risk: ${formatFirstFew(ids, MOST_NAMED)}.${ceded}`,
  ];
}

import { basename } from 'node:path';
import { groupBy, unique } from '@domain/basics/collections';
import { addDays, type Day } from '@domain/basics/day';
import { big, ZERO } from '@domain/basics/decimal';
import { sumFloatsOf } from '@domain/basics/floats';
import { formatCompact, formatMoney, formatPeril } from '@domain/basics/format';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { errorIf, positive } from '@domain/facts/validation';
import { isAmong } from '@domain/facts/perils';
import type { Snapshot } from '@domain/facts/snapshot';
import type { LossEvent, LossTable } from '@domain/facts/types';
import { positionsOf } from '@domain/holdings/marks';
import { outlookOn } from '@domain/holdings/outlook';
import type { Position } from '@domain/holdings/position';
import { isOnTable, isRetrocession } from '@domain/holdings/stake';
import { figureOf, type Scale } from '@domain/portfolio/figures';
import { holdingsIn, type PositionsAtRisk } from '@domain/portfolio/holdings';
import { sourceName } from '@domain/portfolio/source';
import {
  eventsBetween,
  eventsNear,
  likelyOf,
  type StormClaim,
  type StormEvents,
  type StormQuestion,
} from '@domain/portfolio/storm';
import { baseOf } from '@domain/portfolio/base';
import type { TableColumns } from '@domain/risk/tables/columns';
import { maskOf, withParts } from '@domain/risk/tables/parts';
import { ownersOf, type StormOwners } from '@domain/what-if/storm-owners';
import { bookBefore } from '@domain/what-if/live-event';
import { beyondReach } from '@domain/what-if/same-peril';
import {
  type Rung,
  rungOf,
  type StormReport,
  stormReport,
  type Unreached,
} from '@domain/what-if/storm-report';
import type { Book } from '../book/book';
import { readAmount } from '../import/form-row';
import type { Context } from '../session/context';
import { tableOn } from '../tables/table-changes';
import { currentDraft } from '../valuation/navs';
import { warmTables } from '../valuation/warm';
import { listedEvents } from './event-list';
import { whatIfJobs } from './jobs';
import { holdingsFor } from './risk';

export interface StormRequest {
  date: Day;
  /** The event of that day that the storm stands for, if it has happened. */
  event?: LossEvent;
  /** Without it, the book's only industry table. */
  table?: string;
  /** Without it, the table's events of every peril count. */
  peril?: string;
  /** As typed, such as `60bn` or `40bn-65bn`. */
  size?: string;
  /** In place of a size, the path of a vendor's list of events. */
  list?: string;
  /** By id, the fund's own loss on positions that the catalogue does not reach, as typed. */
  lost: Record<string, string>;
}

type LadderRequest = Pick<StormRequest, 'date' | 'event' | 'table' | 'peril'>;

interface Setting {
  table: LossTable;
  owners: StormOwners;
  question: StormQuestion;
  unreached: Unreached[];
  /** The ids of the catalogue's deals that are bound, and begin after the day. */
  toCome: string[];
  scale: Scale;
}

/** A minus sign at the start is no range. */
const RANGE = /(?<=\S)\s*(?:-|–|\sto\s)\s*/;
/** `40-65bn` would otherwise run from 40. */
const WIDEST_RANGE = 1000;

function industryTable(book: Book, date: Day, name?: string): LossTable {
  const marked = book
    .snapshot()
    .all('loss-tables')
    .filter(({ industry }) => industry);
  const names = unique(marked.map((table) => table.name));
  if (name === undefined && names.length !== 1) {
    throw new Refusal({
      field: 'table',
      cause: `The book has ${names.length > 0 ? 'several industry tables' : 'no industry table'}, so it cannot tell whose events these are.`,
      remedy:
        names.length > 0
          ? `Name one (--industry): ${names.join(', ')}.`
          : 'Import the catalogue’s table of industry losses (--industry).',
    });
  }
  return tableOn(book, name ?? names[0], date);
}

function refuseUnlessIndustry({ name, industry }: LossTable): void {
  const cause = `"${name}" is not marked as holding the market's loss.`;
  const remedy = 'Choose an industry table, or import this one again as one (--industry).';
  refuseAny(errorIf(!industry, 'table', cause, remedy));
}

function dealsToCome(snapshot: Snapshot, date: Day, source: string): string[] {
  const isToCome = (position: Position): boolean => {
    const { start, lossTable = '' } = position.describe();
    const table = snapshot.find('loss-tables', lossTable);
    return start > date && !!table && sourceName(table) === source && position.isHeldOn(start);
  };
  return positionsOf(snapshot)
    .filter(isToCome)
    .map(({ id }) => id);
}

/** The industry table, with only one peril's losses if one is named. */
function lossesOf(book: Book, table: LossTable, peril?: string): TableColumns {
  const columns = book.tables.columns(table);
  if (peril === undefined) return columns;
  const { name, perils = [] } = table;
  if (columns.parts && isAmong(perils, peril)) {
    return withParts(columns, maskOf(columns.parts, [{ coveredPerils: [peril] }]));
  }
  const remedy = perils.length > 0 ? `Name one of: ${perils.join(', ')}.` : 'Leave the peril out.';
  throw new Refusal({ field: 'peril', cause: `"${name}" has no peril "${peril}".`, remedy });
}

function mixedPerilCautions({ parts }: TableColumns, { rows }: StormEvents): string[] {
  const labels = [...rows].flatMap((row) => parts?.labels[parts.label[parts.first[row]]] ?? []);
  const byPeril = [...groupBy(labels, ({ peril = '' }) => peril)];
  if (byPeril.length < 2) return [];
  const counts = byPeril.map(([peril, { length }]) => `${length} of ${formatPeril(peril)}`);
  return [
    `These events are of several perils: ${counts.join(', ')}. Choose one peril to see it alone.`,
  ];
}

/** What was at risk as the event came, with none of its own losses counted. */
export async function holdingsMeeting(
  context: Context,
  event: LossEvent,
): Promise<PositionsAtRisk> {
  const before = bookBefore(context.session.book.snapshot(), event);
  await warmTables(context, before, event.date);
  return holdingsIn(before, outlookOn(event.date));
}

async function settingOf(
  context: Context,
  { date, event, table: name, peril }: LadderRequest,
): Promise<Setting> {
  const { book } = context.session;
  const table = industryTable(book, date, name);
  refuseUnlessIndustry(table);
  const source = sourceName(table);
  const { nav } = await currentDraft(context, event ? addDays(date, -1) : date);
  const scale = { currency: nav.currency, base: baseOf(nav, 'after dealing') };
  const { held: all, leftOut } = await (event
    ? holdingsMeeting(context, event)
    : holdingsFor(context, outlookOn(date)));
  const held = all.filter(isOnTable).filter((each) => sourceName(each.table) === source);
  const covers = all.filter(isRetrocession);

  const unreached = beyondReach(book.snapshot(), date, source).flatMap(({ id, name }) => {
    if (covers.some((cover) => cover.id === id)) return [];
    const holding = all.find((each) => each.id === id);
    const mark = leftOut.some((each) => each.id === id) && nav.positions.find((m) => m.id === id);
    const atRisk = mark ? mark.baseValue : holding && figureOf(holding.amount, scale).amount;
    return atRisk ? { id, name, side: holding?.side ?? 1, atRisk, typed: null } : [];
  });
  const used = unique(held.map((holding) => holding.table));
  const tables = new Map(used.map((each) => [each.name, book.tables.columns(each)]));
  const owners = ownersOf(
    nav,
    [...held, ...covers, ...unreached].map(({ id }) => id),
  );
  const question = {
    date,
    industry: lossesOf(book, table, peril),
    held,
    covers,
    tables,
    owners: owners.parts,
  };
  const toCome = event ? [] : dealsToCome(book.snapshot(), date, source);
  return { table, question, owners, unreached, toCome, scale };
}

function withTyped({ unreached, scale }: Setting, lost: StormRequest['lost']): Unreached[] {
  const ids = unreached.map(({ id }) => id);
  const remedy = ids.length > 0 ? `Name one of: ${ids.join(', ')}.` : 'Leave it out.';
  refuseAny(
    Object.keys(lost).flatMap((id) => {
      const cause = `${id} is not among the positions that the storm could hit and the catalogue does not reach.`;
      return errorIf(!ids.includes(id), 'lost', cause, remedy);
    }),
  );
  return unreached.map((position) => {
    if (!Object.hasOwn(lost, position.id)) return position;
    const field = `lost.${position.id}`;
    const typed = readAmount(field, lost[position.id]);
    refuseAny(
      errorIf(
        ZERO.gt(typed) || big(typed).gt(position.atRisk),
        field,
        `One event can cost ${position.id} from 0 to ${formatMoney(position.atRisk, scale.currency)}.`,
        'Give the fund’s own loss, after the terms and its share.',
      ),
    );
    return { ...position, typed: figureOf(typed, scale).amount };
  });
}

type Chosen = StormEvents & { subject: string; size?: number };

function eventsOfSize({ table, question: { industry } }: Setting, typed: string): Chosen {
  const sizes = typed.split(RANGE).map((text) => readAmount('size', text));
  refuseAny(sizes.flatMap((size) => positive('size', size)));
  const [least, most] = sizes.map(Number);
  const isRange = sizes.length > 1;
  const remedy = 'Give the smaller first, each with its unit, as in 40bn-65bn.';
  const isUnclear = sizes.length > 2 || least >= most || most > WIDEST_RANGE * least;
  refuseAny(errorIf(isRange && isUnclear, 'size', `"${typed}" is not a range of losses.`, remedy));
  const words = sizes.map((size) => formatCompact(size)).join(' to ');
  const events = isRange ? eventsBetween(industry, least, most) : eventsNear(industry, least);
  const subject = `An industry loss of ${words}`;
  if (events.rows.length > 0) return { ...events, subject, size: isRange ? undefined : least };
  const largest = industry.loss.reduce((top, loss) => Math.max(top, loss), 0);
  throw new Refusal({
    field: 'size',
    cause: `"${table.name}" has no event ${isRange ? 'from' : 'within 10% of'} ${words}.`,
    remedy: `Try another size. Its largest loss is ${formatCompact(largest, 3)}.`,
  });
}

async function eventsOfList({ table, question }: Setting, path: string): Promise<Chosen> {
  const { isWeighted, ...events } = await listedEvents(path, table, question.industry);
  return { ...events, subject: `An event on the ${isWeighted ? 'weighted' : 'unweighted'} list` };
}

export async function runStorm(
  context: Context,
  request: StormRequest,
): Promise<{ report: StormReport; claims: Map<string, StormClaim> }> {
  const { date, size = '', list } = request;
  const setting = await settingOf(context, request);
  const { table, question, toCome, owners, scale } = setting;
  const unreached = withTyped(setting, request.lost);
  const { subject, ...events }: Chosen =
    list === undefined ? eventsOfSize(setting, size) : await eventsOfList(setting, list);
  const { workers } = context.session.host;
  const typed = sumFloatsOf(unreached, (each) => each.side * Number(each.typed ?? 0));
  const measured = await workers.run(
    whatIfJobs.measureStorm,
    { ...question, ...events, typed },
    context,
  );
  const asked = {
    date,
    table: table.name,
    subject,
    list: list && basename(list),
    held: [...question.held, ...question.covers],
    unreached,
    toCome,
    owners,
  };
  const report = stormReport(measured, asked, scale);
  const mixed = request.peril === undefined ? mixedPerilCautions(question.industry, events) : [];
  const cautions = [...mixed, ...report.cautions];
  return { report: { ...report, cautions }, claims: measured.claims };
}

export async function runLadder(
  context: Context,
  request: LadderRequest,
): Promise<Scale & { rungs: Rung[]; likely?: number; unreached: Unreached[]; perils: string[] }> {
  const { table, question, unreached, scale } = await settingOf(context, request);
  const { workers } = context.session.host;
  const storms = await workers.run(whatIfJobs.measureLadder, question, context);
  return {
    ...scale,
    rungs: storms.map((storm) => rungOf(storm, scale)),
    likely: likelyOf(storms)?.size,
    unreached,
    perils: table.perils ?? [],
  };
}

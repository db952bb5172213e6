import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { big, type Decimal, ZERO } from '@domain/basics/decimal';
import { formatCompact, formatMoney } from '@domain/basics/format';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { errorIf, positive } from '@domain/facts/validation';
import type { Snapshot } from '@domain/facts/snapshot';
import type { LossTable } from '@domain/facts/types';
import { positionsOf } from '@domain/holdings/marks';
import { outlookOn } from '@domain/holdings/outlook';
import type { Position } from '@domain/holdings/position';
import { isOnTable } from '@domain/holdings/stake';
import { figureOf, type Scale } from '@domain/portfolio/figures';
import { sourceName } from '@domain/portfolio/source';
import type { StormQuestion } from '@domain/portfolio/storm';
import { baseOf } from '@domain/portfolio/base';
import { beyondReach } from '@domain/what-if/same-peril';
import {
  type Rung,
  rungOf,
  type StormReport,
  stormReport,
  type Unreached,
} from '@domain/what-if/storm-report';
import type { Book } from '../book/book';
import { readCell } from '../import/cells/read-cell';
import { required } from '../import/columns/column';
import { styleOfField } from '../import/recipe/style';
import type { Context } from '../session/context';
import { existingTable } from '../tables/table-changes';
import { currentDraft } from '../valuation/navs';
import { whatIfJobs } from './jobs';
import { holdingsFor } from './risk';

export interface StormRequest {
  date: Day;
  table: string;
  /** As typed, such as `60bn`. */
  size: string;
  /** By id, the fund's own loss on positions that the catalogue does not reach, as typed. */
  lost: Record<string, string>;
}

interface Setting {
  question: StormQuestion;
  unreached: Unreached[];
  /** The ids of the catalogue's deals that are bound, and begin after the day. */
  toCome: string[];
  scale: Scale;
}

function readAmount(field: string, text: string): Decimal {
  const column = required(field, 'amount');
  const value = readCell(text, column, styleOfField(text, column));
  if (typeof value === 'string') return value;
  const remedy = 'Give an amount, such as 60bn or 2.5m.';
  throw new Refusal({ field, cause: `"${text}" is not an amount.`, remedy });
}

function industryTable(book: Book, name: string): LossTable {
  const table = existingTable(book, name).fact;
  if (table.industry) return table;
  throw new Refusal({
    field: 'table',
    cause: `"${name}" is not marked as holding the market's loss.`,
    remedy: 'Choose an industry table, or import this one again as one (--industry).',
  });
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

async function settingOf(context: Context, date: Day, name: string): Promise<Setting> {
  const { book } = context.session;
  const table = industryTable(book, name);
  const source = sourceName(table);
  const { nav } = await currentDraft(context, date);
  const scale = { currency: nav.currency, base: baseOf(nav, 'after dealing') };
  const { held: all, leftOut } = await holdingsFor(context, outlookOn(date));
  const held = all.filter(isOnTable).filter((each) => sourceName(each.table) === source);

  const unreached = beyondReach(book.snapshot(), date, source).flatMap(({ id, name }) => {
    const holding = all.find((each) => each.id === id);
    const mark = leftOut.some((each) => each.id === id) && nav.positions.find((m) => m.id === id);
    const atRisk = mark ? mark.baseValue : holding && figureOf(holding.amount, scale).amount;
    return atRisk ? { id, name, side: holding?.side ?? 1, atRisk, typed: null } : [];
  });
  const used = unique(held.map((holding) => holding.table));
  const tables = new Map(used.map((each) => [each.name, book.tables.columns(each)]));
  const question = { industry: book.tables.columns(table), held, tables };
  return { question, unreached, toCome: dealsToCome(book.snapshot(), date, source), scale };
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

export async function runStorm(context: Context, request: StormRequest): Promise<StormReport> {
  const { date, table } = request;
  const size = readAmount('size', request.size);
  refuseAny(positive('size', size));
  const setting = await settingOf(context, date, table);
  const { question, toCome, scale } = setting;
  const unreached = withTyped(setting, request.lost);
  const asked = { ...question, size: Number(size) };
  const measured = await context.session.host.workers.run(whatIfJobs.measureStorm, asked, context);
  if (measured)
    return stormReport(measured, { date, table, held: question.held, unreached, toCome }, scale);
  const largest = question.industry.loss.reduce((most, loss) => Math.max(most, loss), 0);
  throw new Refusal({
    field: 'size',
    cause: `"${table}" has no event within 10% of ${formatCompact(size)}.`,
    remedy: `Try another size. Its largest loss is ${formatCompact(largest, 3)}.`,
  });
}

export async function runLadder(
  context: Context,
  { date, table }: Pick<StormRequest, 'date' | 'table'>,
): Promise<Scale & { rungs: Rung[]; unreached: Unreached[] }> {
  const { question, unreached, scale } = await settingOf(context, date, table);
  const { workers } = context.session.host;
  const storms = await workers.run(whatIfJobs.measureLadder, question, context);
  return { ...scale, rungs: storms.map((storm) => rungOf(storm, scale)), unreached };
}

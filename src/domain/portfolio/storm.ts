// Some events of a catalogue, each let happen on one day to the positions that are in it.
import { groupBy, remembered } from '../basics/collections';
import type { Day } from '../basics/day';
import { firstReaching, runningTotals, sumFloats } from '../basics/floats';
import { furtherRecovery, type RetrocessionHolding, type TableHolding } from '../holdings/stake';
import type { LayerOnTable } from '../risk/table-risk';
import { sameEventIn } from '../risk/tables/catalogue';
import { type TableColumns, yearlyLosses } from '../risk/tables/columns';
import { rowNumbers } from '../risk/tables/dating';
import { eventWeight } from '../risk/tables/events';
import { coveredLoss } from '../risk/tables/parts';
import { TrialClaims } from '../risk/tables/trial-claims';
import type { Used } from '../terms/simulated-claims';
import { meanOf } from './tail';

const NEAR = 0.1;
const ROUNDING_MARGIN = 1e-12;
const ROUND_SIZES = [7.5, 5, 3, 2, 1.5, 1];
const MOST_RUNGS = 10;
const SHORTEST_RETURN_PERIOD = 2;
const LIKELY_RETURN_PERIOD = 10;

export interface StormQuestion {
  date: Day;
  /** The table whose rows name the events. */
  industry: TableColumns;
  held: TableHolding[];
  /** They pay on the claims of the rest, event by event. */
  covers: RetrocessionHolding[];
  /** The claims of the positions that the catalogue does not reach, as the user gave them. */
  typed?: number;
  tables: Map<string, TableColumns>;
  /** By position, the part of its result that each share class bears. */
  owners: Map<string, [shareClass: string, part: number][]>;
}

/** Rows of the industry table. Without `weights`, each counts by its rate or its year's weight. */
export interface StormEvents {
  rows: Uint32Array;
  weights?: Float64Array;
}

/** Over the events: the mean, and the 10th and 90th percentiles. */
export interface Spread<Amount = number> {
  mean: Amount;
  low: Amount;
  high: Amount;
}

/** `trapped` is collateral that cedants could hold beyond their claims. */
export interface StormCost<Amount = number> {
  lost: Spread<Amount>;
  trapped: Spread<Amount>;
}

export interface MeasuredStorm extends StormCost {
  /** The industry's loss: as asked, or the mean of the events. */
  size: number;
  /** A year has an event at least this large once in so many. Null if none has. */
  returnPeriod: number | null;
  events: number;
  /** The standard error of the mean that is lost. Null from one event. */
  error: number | null;
}

/** What a position would pay, or for protection bought recover. Neither is below 0. */
export interface StormClaim {
  mean: number;
  /** The 90th percentile. */
  high: number;
  meanOfWorstTenth: number;
  /** The mean of the events' losses that it covers, before its terms and in its table's currency. For retrocession, of the fund's claims. */
  meanLoss: number;
}

export interface StormDetail {
  storm: MeasuredStorm;
  claims: Map<string, StormClaim>;
  byPosition: Map<string, StormCost>;
  byClass: Map<string, StormCost>;
}

/** For each event. A recovery is a negative loss. */
interface Costs {
  lost: Float64Array;
  trapped: Float64Array;
}

/** `weights` sum to 1. A percentile is one of the amounts, and never lies between two. */
function spreadOf(amounts: Float64Array, weights: Float64Array): Spread {
  const order = rowNumbers(amounts.length).sort((a, b) => amounts[a] - amounts[b]);
  const reached = runningTotals(Float64Array.from(order, (event) => weights[event]));
  const at = (part: number): number =>
    amounts[order[firstReaching(reached, part - ROUNDING_MARGIN)]];
  return { mean: meanOf(amounts, weights), low: at(0.1), high: at(0.9) };
}

function meanOfWorstTenth(amounts: Float64Array, weights: Float64Array, high: number): number {
  const excess = amounts.map((amount) => Math.max(amount - high, 0));
  return high + meanOf(excess, weights) / 0.1;
}

function claimOf(amounts: Float64Array, losses: Float64Array, weights: Float64Array): StormClaim {
  const { mean, high } = spreadOf(amounts, weights);
  const worst = meanOfWorstTenth(amounts, weights, high);
  return { mean, high, meanOfWorstTenth: worst, meanLoss: meanOf(losses, weights) };
}

function returnPeriodOf(table: TableColumns, size: number): number | null {
  const reaching = (losses: Float64Array, weightOf: (place: number) => number): number =>
    losses.reduce((sum, loss, place) => (loss >= size ? sum + weightOf(place) : sum), 0);
  let chance: number;
  if (table.layout === 'event') {
    chance = -Math.expm1(-reaching(table.loss, (row) => table.rate[row]));
  } else {
    const { largest } = yearlyLosses(table);
    chance = reaching(largest, (year) => table.weight?.[year] ?? 1 / largest.length);
  }
  return chance > 0 ? 1 / chance : null;
}

/** The events with a loss from `least` to `most`, that can happen at all. */
export function eventsBetween(table: TableColumns, least: number, most: number): StormEvents {
  const [low, high] = [least * (1 - ROUNDING_MARGIN), most * (1 + ROUNDING_MARGIN)];
  const rows = rowNumbers(table.loss.length).filter(
    (row) => table.loss[row] >= low && table.loss[row] <= high && eventWeight(table, row) > 0,
  );
  return { rows };
}

export function eventsNear(table: TableColumns, size: number): StormEvents {
  return eventsBetween(table, size * (1 - NEAR), size * (1 + NEAR));
}

function afterUsing(exposure: LayerOnTable, used: readonly Used[]): LayerOnTable {
  const inuring = exposure.inuring.map((cover, place) => ({ ...cover, ...used[place] }));
  return { ...exposure, ...used[inuring.length], inuring };
}

/** `rows` are the events' in the holding's own table, or -1 where it has no loss. */
function costsTo(holding: TableHolding, table: TableColumns, rows: Int32Array, day: Day): Costs {
  const { side, scale, amount: room, buffer, exposure } = holding;
  const claimsOn = (terms: LayerOnTable, factor: number): Float64Array => {
    const claims = new TrialClaims(terms, table.parts, day);
    return Float64Array.from(rows, (row) => {
      claims.clear();
      if (row >= 0) claims.add(0, row, factor * claims.lossIn(table, row));
      return side * Math.min(scale * claims.recoveryFrom(0), room);
    });
  };
  const lost = claimsOn(exposure, 1);
  const buffered = buffer ? claimsOn(afterUsing(exposure, buffer.used), buffer.factor) : lost;
  return { lost, trapped: buffered.map((amount, event) => Math.max(amount - lost[event], 0)) };
}

function added(parts: readonly (readonly [Costs, number])[], events: number): Costs {
  const sumOf = (name: keyof Costs): Float64Array =>
    new Float64Array(events).map((_, event) =>
      parts.reduce((sum, [costs, part]) => sum + part * costs[name][event], 0),
    );
  return { lost: sumOf('lost'), trapped: sumOf('trapped') };
}

export function measureStorm(
  question: StormQuestion & StormEvents & { size?: number },
): StormDetail {
  const { date, industry, held, covers, typed = 0, tables, owners, rows } = question;
  const given = question.weights ?? Float64Array.from(rows, (row) => eventWeight(industry, row));
  const whole = sumFloats(given);
  const weights = given.map((weight) => weight / whole);
  const costOf = ({ lost, trapped }: Costs): StormCost => ({
    lost: spreadOf(lost, weights),
    trapped: spreadOf(trapped, weights),
  });

  const rowsByTable = new Map<TableColumns, Int32Array>();
  const reached = held.map((holding) => {
    const table = tables.get(holding.table.name) as TableColumns;
    const ownRows = remembered(rowsByTable, table, () => {
      const rowOf = sameEventIn(table, industry);
      return Int32Array.from(rows, (row) => rowOf(row) ?? -1);
    });
    const costs = costsTo(holding, table, ownRows, date);
    const losses = Float64Array.from(ownRows, (row) =>
      row < 0 ? 0 : coveredLoss(table, row, holding.exposure),
    );
    return { id: holding.id, costs, claim: claimOf(costs.lost.map(Math.abs), losses, weights) };
  });
  const gross = added(
    reached.map(({ costs }) => [costs, 1]),
    rows.length,
  ).lost.map((claims) => claims + typed);
  const ceded = covers.map(({ id, cover }) => {
    const recoveries = gross.map((claims) => furtherRecovery(cover, claims));
    const costs = {
      lost: recoveries.map((amount) => -amount),
      trapped: new Float64Array(rows.length),
    };
    return { id, costs, claim: claimOf(recoveries, gross, weights) };
  });
  const each = [...reached, ...ceded];
  const fund = added(
    each.map(({ costs }) => [costs, 1]),
    rows.length,
  );
  const borne = each.flatMap(({ id, costs }) =>
    (owners.get(id) ?? []).map(([name, part]) => ({ name, share: [costs, part] as const })),
  );
  const byClass = [...groupBy(borne, ({ name }) => name)].map(
    ([name, own]) =>
      [
        name,
        costOf(
          added(
            own.map(({ share }) => share),
            rows.length,
          ),
        ),
      ] as const,
  );

  const size =
    question.size ??
    meanOf(
      Float64Array.from(rows, (row) => industry.loss[row]),
      weights,
    );
  const storm = { size, returnPeriod: returnPeriodOf(industry, size), events: rows.length };
  return {
    storm: { ...storm, ...costOf(fund), error: errorOf(fund.lost, weights) },
    claims: new Map(each.map(({ id, claim }) => [id, claim])),
    byPosition: new Map(each.map(({ id, costs }) => [id, costOf(costs)])),
    byClass: new Map(byClass),
  };
}

function errorOf(amounts: Float64Array, weights: Float64Array): number | null {
  const { length } = amounts;
  const mean = meanOf(amounts, weights);
  const gaps = amounts.map((amount, event) => weights[event] * (amount - mean));
  return length > 1 ? Math.sqrt((meanOf(gaps, gaps) * length) / (length - 1)) : null;
}

/** Storms of round sizes up to the table's largest, the smallest first. */
export function measureLadder(question: StormQuestion): MeasuredStorm[] {
  const largest = question.industry.loss.reduce((most, loss) => Math.max(most, loss), 0);
  const rungs: MeasuredStorm[] = [];
  for (let power = Math.ceil(Math.log10(largest)); power >= 0; power--) {
    for (const round of ROUND_SIZES) {
      const size = round * 10 ** power;
      const events = eventsNear(question.industry, size);
      if (events.rows.length === 0) continue;
      const rung = measureStorm({ ...question, ...events, size }).storm;
      const isCommon = (rung.returnPeriod ?? Infinity) < SHORTEST_RETURN_PERIOD;
      if (rungs.length === MOST_RUNGS || (isCommon && rungs.length > 0)) return rungs;
      rungs.unshift(rung);
    }
  }
  return rungs;
}

/** The storm nearest to 1 in 10 years, of those that would cost the fund something if any would. */
export function likelyOf(storms: readonly MeasuredStorm[]): MeasuredStorm | undefined {
  const costly = storms.filter(({ lost }) => lost.mean !== 0);
  const distance = ({ returnPeriod }: MeasuredStorm): number =>
    Math.abs(Math.log((returnPeriod ?? Number.MAX_VALUE) / LIKELY_RETURN_PERIOD));
  return (costly.length > 0 ? costly : storms).toSorted((a, b) => distance(a) - distance(b)).at(0);
}

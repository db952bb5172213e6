// The events of an industry table that are near one size, each let happen to the positions that
// share its catalogue.
import { remembered } from '../basics/collections';
import { sumFloats } from '../basics/floats';
import type { TableHolding } from '../holdings/stake';
import { layerAmount, layerRecovery } from '../risk/layer';
import { sameEventIn } from '../risk/tables/catalogue';
import { type TableColumns, yearlyLosses } from '../risk/tables/columns';
import { rowNumbers } from '../risk/tables/dating';

const NEAR = 0.1;
const ROUNDING_MARGIN = 1e-12;
const ROUND_SIZES = [7.5, 5, 3, 2, 1.5, 1];
const MOST_RUNGS = 10;
const SHORTEST_RETURN_PERIOD = 2;

export interface StormQuestion {
  industry: TableColumns;
  held: TableHolding[];
  tables: Map<string, TableColumns>;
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
  size: number;
  /** A year has an event at least this large once in so many. Null if none has. */
  returnPeriod: number | null;
  events: number;
  /** The standard error of the mean that is lost. Null from one event. */
  error: number | null;
}

function spreadOf(amounts: Float64Array): Spread {
  const sorted = amounts.toSorted();
  const at = (part: number): number => {
    const place = part * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return below + (above - below) * (place - Math.floor(place));
  };
  return { mean: sumFloats(amounts) / amounts.length, low: at(0.1), high: at(0.9) };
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

function rowsNear({ loss }: TableColumns, size: number): Uint32Array {
  const reach = size * NEAR * (1 + ROUNDING_MARGIN);
  return rowNumbers(loss.length).filter((row) => Math.abs(loss[row] - size) <= reach);
}

/** What each event takes from a holding, and traps beside that. A recovery is a negative loss. */
function costsTo(holding: TableHolding, losses: Float64Array): [Float64Array, Float64Array] {
  const { side, scale, buffer } = holding;
  const [{ layer, reported }] = holding.exposures;
  const rise = (from: number, loss: number): number =>
    scale * (layerRecovery(layer, from + layerAmount(layer, loss)) - layerRecovery(layer, from));
  const lost = losses.map((loss) => side * rise(reported, loss));
  const trapped = losses.map((loss, event) =>
    buffer ? Math.max(rise(buffer.reported, buffer.factor * loss) - lost[event], 0) : 0,
  );
  return [lost, trapped];
}

/** Null if no event is near that size. `each` is given every holding's own costs. */
function stormOf(
  { industry, held, tables }: StormQuestion,
  size: number,
  each?: (id: string, cost: StormCost) => void,
): MeasuredStorm | null {
  const rows = rowsNear(industry, size);
  const events = rows.length;
  if (events === 0) return null;
  const byTable = new Map<string, Float64Array>();
  const lossesIn = (name: string): Float64Array => {
    const table = tables.get(name) as TableColumns;
    const rowOf = sameEventIn(table, industry);
    return Float64Array.from(rows, (row) => table.loss[rowOf(row) ?? -1] ?? 0);
  };

  const [lost, trapped] = [new Float64Array(events), new Float64Array(events)];
  for (const holding of held) {
    const { name } = holding.table;
    const losses = remembered(byTable, name, () => lossesIn(name));
    const [ownLost, ownTrapped] = costsTo(holding, losses);
    each?.(holding.id, { lost: spreadOf(ownLost), trapped: spreadOf(ownTrapped) });
    for (let event = 0; event < events; event++) {
      lost[event] += ownLost[event];
      trapped[event] += ownTrapped[event];
    }
  }
  const spread = spreadOf(lost);
  const squares = sumFloats(lost.map((amount) => (amount - spread.mean) ** 2));
  return {
    size,
    returnPeriod: returnPeriodOf(industry, size),
    events,
    lost: spread,
    trapped: spreadOf(trapped),
    error: events > 1 ? Math.sqrt(squares / (events - 1) / events) : null,
  };
}

export function measureStorm(
  question: StormQuestion & { size: number },
): { storm: MeasuredStorm; byPosition: Map<string, StormCost> } | null {
  const byPosition = new Map<string, StormCost>();
  const storm = stormOf(question, question.size, (id, cost) => byPosition.set(id, cost));
  return storm && { storm, byPosition };
}

/** Storms of round sizes up to the table's largest, the smallest first. */
export function measureLadder(question: StormQuestion): MeasuredStorm[] {
  const largest = question.industry.loss.reduce((most, loss) => Math.max(most, loss), 0);
  const rungs: MeasuredStorm[] = [];
  for (let power = Math.ceil(Math.log10(largest)); power >= 0; power--) {
    for (const round of ROUND_SIZES) {
      const rung = stormOf(question, round * 10 ** power);
      if (!rung) continue;
      const isCommon = (rung.returnPeriod ?? Infinity) < SHORTEST_RETURN_PERIOD;
      if (rungs.length === MOST_RUNGS || (isCommon && rungs.length > 0)) return rungs;
      rungs.unshift(rung);
    }
  }
  return rungs;
}

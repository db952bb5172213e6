// An event table's uncertainty spelled out, where it matters which event a loss belongs to.
import { eachBetaOutcome, isAllOrNothing, isUncertain, uncertainLossAt } from './beta';
import type { EventLosses } from './columns';
import { scrambled } from './portable-math';
import type { Severity } from './severity';

const OUTCOMES_TO_SHARE = 1_000_000;
const LEAST_OUTCOMES = 24;
const MOST_OUTCOMES = 4000;

export interface Outcomes extends Severity {
  tableRow: Uint32Array;
}

/** About `count` losses that an event may have, the smallest first, each with its chance. */
export function eachOutcome(
  table: EventLosses,
  row: number,
  { count, offset }: { count: number; offset: number },
  visit: (loss: number, chance: number) => void,
): void {
  const event = uncertainLossAt(table, row);
  if (!isUncertain(event)) visit(event.mean, 1);
  else if (isAllOrNothing(event)) visit(event.exposure, event.mean / event.exposure);
  else eachBetaOutcome(event, count, offset, visit);
}

/** In order of their events' mean losses, so that evenly spaced draws are an even sample. */
export function outcomesOf(table: EventLosses): Outcomes {
  const rows = [...table.loss.keys()].filter((row) => table.rate[row] * table.loss[row] > 0);
  rows.sort((a, b) => table.loss[a] - table.loss[b]);
  const share = Math.round(OUTCOMES_TO_SHARE / rows.length);
  const count = Math.min(Math.max(share, LEAST_OUTCOMES), MOST_OUTCOMES);
  const [losses, rates, tableRows]: number[][] = [[], [], []];
  for (const row of rows) {
    eachOutcome(table, row, { count, offset: scrambled(row) }, (loss, chance) => {
      losses.push(loss);
      rates.push(table.rate[row] * chance);
      tableRows.push(row);
    });
  }
  const [loss, rate] = [losses, rates].map((column) => Float64Array.from(column));
  return { loss, rate, tableRow: Uint32Array.from(tableRows) };
}

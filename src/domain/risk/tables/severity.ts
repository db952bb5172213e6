import { sumFloatsOf } from '../../basics/floats';
import { eachBetaOutcome, isAllOrNothing, isUncertain, uncertainLossAt } from './beta';
import type { EventLosses } from './columns';
import { scrambled } from './portable-math';

/** An event table with its uncertainty spelled out: fixed losses, each with an annual rate. */
export interface Severity {
  loss: Float64Array;
  rate: Float64Array;
}

// Events share the outcomes out by how much they matter, between the least and the most for one.
const OUTCOMES_TO_SHARE = 3_000_000;
const LEAST_OUTCOMES = 80;
const MOST_OUTCOMES = 60_000;

/** Outcomes that agree in their first 13 bits as single floats are pooled at their mean. */
const POOLED_BITS = 11;
const POOLS = 1 << (31 - POOLED_BITS);

export function severityOf(table: EventLosses): Severity {
  const loss: number[] = [];
  const rate: number[] = [];
  const add = (amount: number, annualRate: number): void => {
    if (amount <= 0 || annualRate <= 0) return;
    loss.push(amount);
    rate.push(annualRate);
  };

  const betaRows: number[] = [];
  for (let row = 0; row < table.loss.length; row++) {
    const event = uncertainLossAt(table, row);
    const eventRate = table.rate[row];
    if (!isUncertain(event)) add(event.mean, eventRate);
    else if (isAllOrNothing(event)) add(event.exposure, (eventRate * event.mean) / event.exposure);
    else if (eventRate > 0) betaRows.push(row);
  }
  if (betaRows.length > 0) poolOutcomes(table, betaRows, add);
  return { loss: Float64Array.from(loss), rate: Float64Array.from(rate) };
}

function poolOutcomes(
  table: EventLosses,
  rows: readonly number[],
  add: (loss: number, rate: number) => void,
): void {
  const single = new Float32Array(1);
  const singleBits = new Uint32Array(single.buffer);
  const rates = new Float64Array(POOLS);
  const annualLosses = new Float64Array(POOLS);

  const importance = (row: number): number =>
    Math.sqrt(table.rate[row]) * (table.loss[row] + table.deviation[row]);
  const allImportance = sumFloatsOf(rows, importance);

  for (const row of rows) {
    const share = Math.round((OUTCOMES_TO_SHARE * importance(row)) / allImportance);
    const count = Math.min(LEAST_OUTCOMES + share, MOST_OUTCOMES);
    const eventRate = table.rate[row];
    eachBetaOutcome(uncertainLossAt(table, row), count, scrambled(row), (loss, chance) => {
      single[0] = loss;
      const pool = singleBits[0] >>> POOLED_BITS;
      rates[pool] += eventRate * chance;
      annualLosses[pool] += eventRate * chance * loss;
    });
  }
  for (let pool = 0; pool < POOLS; pool++) {
    if (rates[pool] > 0) add(annualLosses[pool] / rates[pool], rates[pool]);
  }
}

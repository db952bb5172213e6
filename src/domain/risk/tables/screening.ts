// Most events are too small for most layers, and most trials too mild. These are set aside once.
import { yearCount, yearlyLosses } from './columns';
import type { DatedYears } from './dating';

const LOSSES_SAMPLED = 2000;

/** The trials that have any event, each with its largest loss and its total over whole years. */
export interface Ceilings {
  trial: Uint32Array;
  largest: Float64Array;
  total: Float64Array;
  /** Room to list trials in. A new array for each layer would keep the garbage collector busy. */
  scratch: Uint32Array;
}

/** The greatest power of 2 that is at most `loss`, or 0. Layers near each other then share one. */
export function floorUnder(loss: number): number {
  if (loss < 1) return 0;
  let floor = 1;
  while (2 * floor <= loss) floor *= 2;
  return floor;
}

/** About the floor that leaves an event in one year of four. A higher one would save too little. */
export function highestFloor(years: DatedYears): number {
  const { loss } = years;
  const stride = Math.ceil(loss.length / LOSSES_SAMPLED);
  const count = Math.floor(loss.length / stride);
  const sample = Float64Array.from({ length: count }, (_, place) => loss[place * stride]).sort();
  const kept = Math.ceil(yearCount(years) / 4 / stride);
  return floorUnder(sample[count - kept] ?? 0);
}

/** The same years, without their events under `floor`. */
export function withoutLossesUnder(years: DatedYears, floor: number): DatedYears {
  const { firstRow, loss, day } = years;
  let count = 0;
  for (let row = 0; row < loss.length; row++) if (loss[row] >= floor) count++;
  // A copy that saves little is not worth its memory.
  if (count > loss.length / 2) return years;

  const kept = {
    firstRow: new Uint32Array(firstRow.length),
    weight: years.weight,
    loss: new Float64Array(count),
    day: new Uint16Array(count),
    tableRow: new Uint32Array(count),
  };
  let next = 0;
  for (let year = 0; year < yearCount(years); year++) {
    for (let row = firstRow[year]; row < firstRow[year + 1]; row++) {
      if (loss[row] < floor) continue;
      kept.loss[next] = loss[row];
      kept.tableRow[next] = years.tableRow?.[row] ?? row;
      kept.day[next++] = day[row];
    }
    kept.firstRow[year + 1] = next;
  }
  return kept;
}

/** `plan` has each trial's table year, for each stretch of a term. */
export function ceilingsOf(years: DatedYears, plan: readonly Uint32Array[]): Ceilings {
  const count = plan[0].length;
  const yearly = yearlyLosses(years);
  const trials = new Uint32Array(count);
  const largest = new Float64Array(count);
  const total = new Float64Array(count);
  let next = 0;
  for (let trial = 0; trial < count; trial++) {
    for (let stretch = 0; stretch < plan.length; stretch++) {
      const year = plan[stretch][trial];
      largest[next] = Math.max(largest[next], yearly.largest[year]);
      total[next] += yearly.total[year];
    }
    if (total[next] > 0) trials[next++] = trial;
  }
  return {
    trial: trials.slice(0, next),
    largest: largest.slice(0, next),
    total: total.slice(0, next),
    scratch: new Uint32Array(next),
  };
}

/** The trials with an event of at least `smallest`, and a total above `deductible`. */
export function trialsReaching(
  ceilings: Ceilings,
  smallest: number,
  deductible: number,
): Uint32Array {
  return ceilings.scratch.slice(0, listReaching(ceilings, smallest, deductible));
}

/** Has no branch, since which trials reach a layer cannot be predicted. Gives their count. */
function listReaching(
  { trial, largest, total, scratch }: Ceilings,
  smallest: number,
  deductible: number,
): number {
  let count = 0;
  for (let index = 0; index < trial.length; index++) {
    scratch[count] = trial[index];
    count += Number(largest[index] >= smallest) & Number(total[index] > deductible);
  }
  return count;
}

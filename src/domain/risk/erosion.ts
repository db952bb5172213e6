// A curve gives only an expected loss, so it cannot see a deductible erode. This stands in for a
// loss table: a Poisson count of exponential amounts, sized to give that same expected loss.
import { exp } from './tables/portable-math';

/** Counts beyond the mean by this many deviations, and as many again, have no weight. */
const TAIL = 12;
const HALVINGS = 100;
/** A loss that no size of event can explain takes events of this many times the layer's top. */
const LARGEST_SIZE = 1e6;

export interface AggregateLayer {
  deductible: number;
  cover: number;
}

/** `E[max(S − level, 0)]`, for a mean `count` of amounts whose mean is 1. */
function excessOver(level: number, count: number): number {
  const most = count + TAIL * (Math.sqrt(count) + 1);
  let chanceOfCount = exp(-count);
  // Amounts laid end to end are a Poisson process, so the number that fit under a level is Poisson.
  let chanceOfFitting = exp(-level);
  let fewerFit = 0;
  let excessOfCount = 0;
  let excess = 0;
  for (let events = 1; events <= most; events++) {
    fewerFit += chanceOfFitting;
    excessOfCount += fewerFit;
    chanceOfFitting *= level / events;
    chanceOfCount *= count / events;
    excess += chanceOfCount * excessOfCount;
  }
  return excess;
}

/** `X(N, D, C)`, for events of a mean `size`. */
export function expectedRecovery(count: number, size: number, layer: AggregateLayer): number {
  const { deductible, cover } = layer;
  const [bottom, top] = [deductible / size, (deductible + cover) / size];
  return size * (excessOver(bottom, count) - excessOver(top, count));
}

/** Where `rising` reaches `wanted`, from 0 up to `most`. */
function solved(rising: (value: number) => number, wanted: number, most: number): number {
  let low = 0;
  let high = most;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (rising(middle) < wanted) low = middle;
    else high = middle;
  }
  return high;
}

/** The mean size of event at which a layer expects to pay `expectedLoss`. */
export function eventSizeFor(count: number, expectedLoss: number, layer: AggregateLayer): number {
  const most = LARGEST_SIZE * (layer.deductible + layer.cover);
  return solved((size) => expectedRecovery(count, size, layer), expectedLoss, most);
}

/** The chance that a Poisson count with this mean is more than `events`. */
export function chanceOfMore(events: number, count: number): number {
  let chance = exp(-count);
  let noMore = chance;
  for (let next = 1; next <= events; next++) {
    chance *= count / next;
    noMore += chance;
  }
  return 1 - noMore;
}

/** The mean count at which more than `events` come with this chance. */
export function countFor(events: number, chance: number): number {
  return solved((count) => chanceOfMore(events, count), chance, TAIL * (events + 1));
}

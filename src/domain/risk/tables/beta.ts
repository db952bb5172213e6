import type { EventLosses } from './columns';
import { exp, log } from './portable-math';

/** An event's loss is Beta distributed between 0 and its exposure. */
export interface UncertainLoss {
  mean: number;
  deviation: number;
  exposure: number;
}

/** Takes one possible loss and its chance. */
export type OutcomeVisitor = (loss: number, chance: number) => void;

/** A deviation under this share of the mean is no uncertainty worth modelling. */
const NEGLIGIBLE_SPREAD = 1e-5;
/** Outcomes less likely than the likeliest by more than this, in logarithms, are left out. */
const LOG_DENSITY_RANGE = 28;
/** Losses nearer to 0 or to the exposure than this, in logarithms, are each taken as one outcome. */
const LOG_ODDS_RANGE = 14;

export function uncertainLossAt(table: EventLosses, row: number): UncertainLoss {
  return { mean: table.loss[row], deviation: table.deviation[row], exposure: table.exposure[row] };
}

/** No distribution between 0 and the exposure has a larger deviation with this mean. */
export function largestDeviation({ mean, exposure }: UncertainLoss): number {
  return Math.sqrt(Math.max(0, mean * (exposure - mean)));
}

export function isUncertain(event: UncertainLoss): boolean {
  const deviation = Math.min(event.deviation, largestDeviation(event));
  return deviation > NEGLIGIBLE_SPREAD * event.mean;
}

/** At its largest deviation a Beta has only two outcomes: no loss, or the whole exposure. */
export function isAllOrNothing(event: UncertainLoss): boolean {
  return event.deviation >= largestDeviation(event) * (1 - 1e-9);
}

/**
 * Stands in for a Beta with about `count` outcomes, evenly spaced in the log-odds of the loss.
 * There the density is smooth and has no poles, so plain sums over it converge very quickly.
 * `offset`, from 0 to 1, shifts the outcomes, so that the errors of many events cancel.
 */
export function eachBetaOutcome(
  event: UncertainLoss,
  count: number,
  offset: number,
  visit: OutcomeVisitor,
): void {
  const { mean, exposure } = event;
  const spread = event.deviation / largestDeviation(event);
  const size = 1 / (spread * spread) - 1;
  const share = mean / exposure;
  const alpha = size * share;
  const beta = size - alpha;
  const oddsAtMean = share / (1 - share);

  // `shift` is the log-odds less those of the mean, where this density peaks.
  const logDensity = (shift: number, growth = exp(shift)): number =>
    alpha * shift - size * log(1 + share * (growth - 1));
  const low = edge(logDensity, -LOG_ODDS_RANGE - Math.max(0, log(oddsAtMean * (1 + size))));
  const high = edge(logDensity, LOG_ODDS_RANGE + Math.max(0, log((1 + size) / oddsAtMean)));
  const step = (high - low) / count;

  const losses = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const shift = low + (index + offset) * step;
    const growth = exp(shift);
    losses[index] = (exposure * oddsAtMean * growth) / (1 + oddsAtMean * growth);
    weights[index] = exp(logDensity(shift, growth));
  }
  // Beyond either end the weights fall geometrically.
  const nearNothing = weights[0] / (exp(alpha * step) - 1);
  weights[count - 1] += weights[count - 1] / (exp(beta * step) - 1);

  let total = nearNothing;
  for (let index = 0; index < count; index++) total += weights[index];
  for (let index = 0; index < count; index++) visit(losses[index], weights[index] / total);
}

/** Where the density has died away between its peak at 0 and `farthest`, or `farthest` itself. */
function edge(logDensity: (shift: number) => number, farthest: number): number {
  let shift = farthest;
  while (logDensity(shift * 0.8) < -LOG_DENSITY_RANGE) shift *= 0.8;
  return shift;
}

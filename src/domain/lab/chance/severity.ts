import { firstAbove } from '../../basics/floats';
import type { StudySeverity } from '../fields';
import { normalCdf } from './normal';

/** The loss whose rank among losses is that of `score` among standard normal draws. */
export function lossAtScore(severity: StudySeverity, score: number): number {
  if (severity.family === 'lomax') {
    return severity.scale * (normalCdf(-score) ** (-1 / severity.shape) - 1);
  }
  return (Math.exp(severity.mu + severity.sigma * score) + severity.shift) * severity.scale;
}

/** `E[min(loss, cap)]`. Without a cap it is the mean, which may be infinite. */
export function limitedMean(severity: StudySeverity, cap: number): number {
  if (severity.family === 'lomax') {
    const { shape, scale } = severity;
    if (shape === 1) return scale * Math.log1p(cap / scale);
    return (scale / (shape - 1)) * (1 - (scale / (scale + cap)) ** (shape - 1));
  }
  const { mu, sigma, shift, scale } = severity;
  const mean = Math.exp(mu + sigma ** 2 / 2);
  const room = cap / scale - shift;
  if (room <= 0) return cap;
  if (room === Infinity || sigma === 0) return (Math.min(mean, room) + shift) * scale;
  const score = (Math.log(room) - mu) / sigma;
  return (mean * normalCdf(score - sigma) + room * normalCdf(-score) + shift) * scale;
}

const WIDEST_SCORE = 10;
export const POINTS_PER_UNIT = 512;

/**
 * A loss as a function of its normal score, tabulated because reading it is several times faster
 * than computing it. With a `sigma` of 2.5, it is out by at most 3 parts in a million.
 */
export type LossCurve = Float64Array;

export function lossCurve(lossAt: (score: number) => number): LossCurve {
  const curve = new Float64Array(2 * WIDEST_SCORE * POINTS_PER_UNIT + 2);
  for (let point = 0; point < curve.length; point++) {
    curve[point] = lossAt(point / POINTS_PER_UNIT - WIDEST_SCORE);
  }
  return curve;
}

/** The highest score whose loss is at most `loss`. It is infinite off either end of the curve. */
export function scoreAtLoss(curve: LossCurve, loss: number): number {
  const above = firstAbove(curve, loss, curve.length);
  if (above === 0) return -Infinity;
  if (above === curve.length) return Infinity;
  const part = (loss - curve[above - 1]) / (curve[above] - curve[above - 1]);
  return (above - 1 + part) / POINTS_PER_UNIT - WIDEST_SCORE;
}

/** Sets each of `losses` from the score in the same place. They may be one array. */
export function readCurve(curve: LossCurve, scores: Float64Array, losses: Float64Array): void {
  const [perUnit, middle, last] = [POINTS_PER_UNIT, curve.length / 2 - 1, curve.length - 2];
  for (let index = 0; index < scores.length; index++) {
    const unbounded = middle + scores[index] * perUnit;
    const position = unbounded < 0 ? 0 : unbounded > last ? last : unbounded;
    const point = position | 0;
    losses[index] = curve[point] + (position - point) * (curve[point + 1] - curve[point]);
  }
}

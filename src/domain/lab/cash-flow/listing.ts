// Years that must be made whole before any block of them can be read.
import { normalQuantile } from '../chance/normal';
import { Poisson } from '../chance/poisson';
import { Random } from '../../basics/random';
import { lossAtScore, lossCurve } from '../chance/severity';
import { type DrawnYears, type ListedYears, STREAMS } from './events';

/** The middles of `count` equal slices of probability, each passed through `read`. */
export function evenlySpaced(count: number, read: (chance: number) => number): Float64Array {
  return new Float64Array(count).map((_, slice) => read((slice + 0.5) / count));
}

/** Where each year's events start, given how many each has. */
export function startsOf(counts: ArrayLike<number>): Uint32Array {
  const starts = new Uint32Array(counts.length + 1);
  for (let year = 0; year < counts.length; year++) starts[year + 1] = starts[year] + counts[year];
  return starts;
}

/** Counts and losses at evenly spaced quantiles, in random order. */
export function stratifiedYears({ years, seed, frequency, severity }: DrawnYears): ListedYears {
  const random = new Random(seed, 0, STREAMS.listing);
  const poisson = new Poisson(frequency);
  const counts = evenlySpaced(years, (chance) => poisson.quantile(chance));
  random.shuffle(counts);
  const starts = startsOf(counts);
  const scores = evenlySpaced(starts[years], normalQuantile);
  random.shuffle(scores);

  const lossAt = (score: number): number => lossAtScore(severity, score);
  const ranks = { scores, curve: lossCurve(lossAt) };
  return { years, seed, starts, losses: scores.map(lossAt), ranks };
}

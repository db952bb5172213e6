import { sumFloatsOf } from '../../basics/floats';
import { joined } from '../blocks';
import { Estimate } from '../estimate';
import { TAIL_SHARE } from './flows';
import { select } from './select';
import type { Bins } from './survey';
import { type BlockTally, sharesOf, type Tally } from './tally';

export type OutcomeName =
  | 'expectedRecovery'
  | 'purePremium'
  | 'fairPremium'
  | 'premium'
  | 'meanCashFlow'
  | 'chanceOfLoss'
  | 'quantile1'
  | 'worstMean1'
  | 'paysLessThanFirst'
  | 'paysMoreThanFirst';

export type CoverOutcome = Record<OutcomeName, Estimate>;

type Prices = Pick<CoverOutcome, 'purePremium' | 'fairPremium' | 'premium'>;

interface Setting {
  years: number;
  loading: number;
  cut: number;
  bins: Bins;
  /** The premium that was paid, unless it was the fair one. */
  quoted?: number;
  /** Those of a programme, which follow from its parts'. */
  prices?: Prices;
}

export function joinTallies(parts: Tally[]): Tally {
  const inBin = (bin: number): number => sumFloatsOf(parts, (part) => part.histogram[bin]);
  return {
    blocks: parts.flatMap((part) => part.blocks),
    histogram: parts[0].histogram.map((_, bin) => inBin(bin)),
  };
}

/** A fair premium is itself simulated, so its error is carried into each figure that it moves. */
export function outcomeOf({ blocks, histogram }: Tally, setting: Setting): CoverOutcome {
  const { years } = setting;
  const mean = (sumOf: (block: BlockTally) => number): Estimate =>
    Estimate.mean(blocks.map(sumOf), years);

  const expectedRecovery = mean((block) => block.recovery);
  const premiumsPaid = mean((block) => block.extraPremium).plus(new Estimate(1));
  const { purePremium, fairPremium, premium } =
    setting.prices ?? pricesOf(expectedRecovery.over(premiumsPaid), setting);
  const tail = tailOf(blocks, setting);
  const density = densityAtZero(histogram, setting);
  return {
    expectedRecovery,
    purePremium,
    fairPremium,
    premium,
    meanCashFlow: mean((block) => block.cashFlow).movedBy(premium, -premiumsPaid.value),
    chanceOfLoss: mean((block) => block.losingYears).movedBy(premium, density),
    quantile1: tail.quantile.movedBy(premium, -tail.premiumsPaid),
    worstMean1: tail.mean.movedBy(premium, -tail.premiumsPaid),
    paysLessThanFirst: mean((block) => block.paidLess),
    paysMoreThanFirst: mean((block) => block.paidMore),
  };
}

function pricesOf(purePremium: Estimate, { loading, quoted }: Setting): Prices {
  const fairPremium = purePremium.times(1 / (1 - loading));
  const premium = quoted === undefined ? fairPremium : new Estimate(quoted);
  return { purePremium, fairPremium, premium };
}

/** A programme costs what its parts do, whether their premiums are fair or quoted. */
export function programmePrices(parts: { outcome: CoverOutcome; share: number }[]): Prices {
  const sum = (name: keyof Prices): Estimate =>
    parts.reduce((so, { outcome, share }) => so.plus(outcome[name].times(share)), new Estimate(0));
  return {
    purePremium: sum('purePremium'),
    fairPremium: sum('fairPremium'),
    premium: sum('premium'),
  };
}

interface WorstYears {
  quantile: Estimate;
  mean: Estimate;
  /** How many premiums such a year pays, with its reinstatements. */
  premiumsPaid: number;
}

function tailOf(blocks: BlockTally[], { years, cut }: Setting): WorstYears {
  const kept = joined(blocks.map(({ tail }) => tail));
  const rank = Math.ceil(years * TAIL_SHARE);
  const reach = Math.ceil(2 * Math.sqrt(rank));
  const [lower, upper] = [Math.max(rank - reach, 1), rank + reach];
  // Only years below the cut were kept. Where they are too few, the rest are tied at the cut.
  // Each selection leaves the years in order around its rank, so the next looks at fewer.
  const worst = (wanted: number, from: number, to = kept.length): number =>
    wanted <= kept.length ? select(kept.subarray(from, to), wanted - 1 - from) : cut;
  const lowest = worst(lower, 0);
  const highest = worst(upper, lower - 1);
  const quantile = worst(rank, lower - 1, upper);

  const flowPerChance = ((highest - lowest) * years) / (upper - lower);
  const sums = blocks.map(({ tail }) => sumsBelow(tail, quantile));
  const counts = sums.map(({ count }) => count);
  const gaps = sums.map(({ gap }) => gap);
  const shareBelow = Estimate.mean(counts, years);
  const beyond = Estimate.mean(gaps, years);
  const extraPremium = sumFloatsOf(blocks, (block) => block.tailExtraPremium);
  return {
    quantile: new Estimate(quantile).movedBy(shareBelow, -flowPerChance),
    mean: new Estimate(quantile).plus(beyond.times(years / rank)),
    premiumsPaid: 1 + extraPremium / Math.max(kept.length, 1),
  };
}

function sumsBelow(flows: Float64Array, level: number): { count: number; gap: number } {
  let count = 0;
  let gap = 0;
  for (let index = 0; index < flows.length; index++) {
    if (flows[index] > level) continue;
    count++;
    gap += flows[index] - level;
  }
  return { count, gap };
}

/** The lesser of the two bins beside zero, since the other may hold all the years with no event. */
function densityAtZero(histogram: Uint32Array, { bins }: Setting): number {
  const above = Math.round(-bins.from / bins.width) + 1;
  if (above < 2 || above > bins.count) return 0;
  const shares = sharesOf(histogram);
  return Math.min(shares[above - 1], shares[above]) / bins.width;
}

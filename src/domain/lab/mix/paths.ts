import { type BlockRange, blockSize } from '../blocks';
import { Poisson } from '../chance/poisson';
import { Random } from '../../basics/random';
import type { Firm, MixStudy } from './schema';

const RATE_STEPS = 52;

/** The inputs that the heat maps vary, and that change what is paid. */
export interface MixInputs {
  assetRatio: number;
  sigma: number;
  frequency: number;
}

/** One block's sums for each bond face. The amounts are present values. */
export interface FaceSums {
  bondPays: number[];
  paid: number[];
  shortfall: number[];
  defaults: number[];
}

/** One year of the interest rate: `∫r dt`, and `∫volatility × sqrt(r) dZ` with its variance. */
interface RatePath {
  interest: number;
  shock: number;
  variance: number;
}

/** One year of all that no scenario changes. */
interface Path {
  discount: number;
  /** What the reinsurer's assets would be, had they started equal to its liabilities. */
  reinsurerAssets: number;
  reinsurerLiabilities: number;
  insurerSurplus: number;
}

interface PathsInput {
  study: MixStudy;
  scenarios: MixInputs[];
  range: BlockRange;
}

/** Task: each block's sums under each scenario. Every scenario meets the same draws. */
export function tallyPaths({ study, scenarios, range }: PathsInput): FaceSums[][] {
  const counts = scenarios.map(({ frequency }) => new Poisson(frequency));
  const zeros = (): number[] => study.bondFaces.map(() => 0);
  return Array.from({ length: range.to - range.from }, (_, offset) => {
    const block = range.from + offset;
    const [economy, events] = [0, 1].map((stream) => new Random(study.seed, block, stream));
    const sums = scenarios.map(() => ({
      bondPays: zeros(),
      paid: zeros(),
      shortfall: zeros(),
      defaults: zeros(),
    }));
    const losses = new YearLosses(study, block);
    for (let left = blockSize(study.paths, block); left > 0; left--) {
      const path = drawPath(study, economy);
      const rank = events.uniform();
      losses.nextYear();
      for (let index = 0; index < scenarios.length; index++) {
        const { sigma, assetRatio } = scenarios[index];
        const loss = losses.total(counts[index].quantile(rank), sigma);
        settle(sums[index], study, path, assetRatio, loss);
      }
    }
    return sums;
  });
}

/** The `n`th event of each year has a stream of its own, so more events leave the rest alone. */
class YearLosses {
  private readonly streams: Random[] = [];
  private readonly scores: number[] = [];
  private year = 0;
  private last = { count: 0, sigma: 0, total: 0 };

  constructor(
    private readonly study: MixStudy,
    private readonly block: number,
  ) {}

  nextYear(): void {
    this.year++;
    for (let event = 0; event < this.streams.length; event++) {
      this.scores[event] = this.streams[event].normal();
    }
    this.last.count = 0;
    this.last.total = 0;
  }

  total(count: number, sigma: number): number {
    const { last } = this;
    if (count !== last.count || sigma !== last.sigma) {
      last.count = count;
      last.sigma = sigma;
      last.total = this.sum(count, sigma);
    }
    return last.total;
  }

  private sum(count: number, sigma: number): number {
    const { mu, rule } = this.study.losses;
    if (rule === 'repeated') return count * Math.exp(mu + sigma * this.score(0));
    if (rule === 'escalating') return count * Math.exp(count * mu + sigma * this.score(0));
    let total = 0;
    for (let event = 0; event < count; event++) total += Math.exp(mu + sigma * this.score(event));
    return total;
  }

  private score(event: number): number {
    if (event === this.streams.length) {
      const stream = new Random(this.study.seed, this.block, 2 + event);
      for (let year = 0; year < this.year; year++) this.scores[event] = stream.normal();
      this.streams.push(stream);
    }
    return this.scores[event];
  }
}

function drawRate({ rates }: MixStudy, random: Random): RatePath {
  const step = 1 / RATE_STEPS;
  const reversion = rates.reversion + rates.marketPriceOfRisk;
  const mean = reversion > 0 ? (rates.reversion * rates.mean) / reversion : 0;
  const pull = -Math.expm1(-reversion * step);
  const variancePerRate = rates.volatility ** 2 * step;
  let rate = rates.initial;
  let rateSum = 0;
  let shock = 0;
  // Flooring the process itself would push it up, so only the rate that is used is floored.
  for (let week = 0, unfloored = rate; week < RATE_STEPS; week++) {
    const move = Math.sqrt(variancePerRate * rate) * random.normal();
    rateSum += rate;
    shock += move;
    unfloored += pull * (mean - rate) + move;
    rate = unfloored > 0 ? unfloored : 0;
  }
  const interest = (rateSum + (rate - rates.initial) / 2) * step;
  return { interest, shock, variance: variancePerRate * rateSum };
}

function drawPath(study: MixStudy, random: Random): Path {
  const { interest, shock, variance } = drawRate(study, random);
  const grown = (start: number, elasticity: number, ownMove = 0): number =>
    start * Math.exp(interest + elasticity * shock - (elasticity ** 2 * variance) / 2 + ownMove);
  const liabilities = (firm: Firm): number => grown(firm.liabilities, firm.liabilityElasticity);
  const assets = (firm: Firm): number => {
    const { assetVolatility } = firm;
    const ownMove = assetVolatility * random.normal() - assetVolatility ** 2 / 2;
    return grown(firm.liabilities, firm.assetElasticity, ownMove);
  };
  const { reinsurer, insurer } = study;
  return {
    discount: Math.exp(-interest),
    reinsurerAssets: assets(reinsurer),
    reinsurerLiabilities: liabilities(reinsurer),
    insurerSurplus: insurer.assetRatio * assets(insurer) - liabilities(insurer),
  };
}

function settle(
  sums: FaceSums,
  study: MixStudy,
  path: Path,
  assetRatio: number,
  loss: number,
): void {
  const { bondFaces, attachment, cover } = study;
  const covered = Math.min(Math.max(loss - attachment, 0), cover);
  const assets = assetRatio * path.reinsurerAssets;
  for (let face = 0; face < bondFaces.length; face++) {
    const bondPays = covered < bondFaces[face] ? covered : bondFaces[face];
    const claim = covered - bondPays;
    const owed = path.reinsurerLiabilities + claim;
    const paid = assets < owed ? (claim * assets) / owed : claim;
    sums.bondPays[face] += path.discount * bondPays;
    sums.paid[face] += path.discount * paid;
    sums.shortfall[face] += path.discount * (claim - paid);
    if (path.insurerSurplus + bondPays + paid < loss) sums.defaults[face]++;
  }
}

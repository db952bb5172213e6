// A layer on an event table. The season changes only how many events to expect, so the layer is
// valued once for each count of events, and each day is a Poisson mix of those values.
import { addDays } from '../../basics/day';
import { type Layer, layerAmount, layerReinstatementPremium } from '../../terms/layer';
import { recoveryAt } from '../../terms/simulated-claims';
import { mixedHazardAfter } from '../season';
import type { LayerOnTable } from '../table-risk';
import { Lattice } from './lattice';
import { type Moments, riskOf, type RunOff, runOffOf } from './run-off';
import type { Severity } from './severity';

/** The moments with so many years of hazard left. */
type RiskByHazard = (hazard: number) => Moments;

/** The further `Σz` as a Poisson sum of event amounts, and what the layer pays on it. */
interface CompoundLoss {
  layer: Layer;
  amounts: Severity;
  /** The events with an amount that must come before one pays. */
  unpaid: number;
  /** The payoff is flat from this sum on, or such a sum is as good as impossible. */
  ceiling: number;
  payoff(sum: number): Moments;
  termHazard: number;
}

const MOMENTS = ['loss', 'premium', 'netSquared'] as const;
const NOTHING: Moments = { loss: 0, premium: 0, netSquared: 0 };

/** Lattices are tried in this order, until one agrees with the one before. */
const LATTICE_INTERVALS = [1024, 4096, 16_384, 65_536, 262_144];
const AGREEMENT = 1e-4;
/** An expected loss under this share of the ceiling is lost in the transform's rounding. */
const NOISE = 1e-12;

export function poissonRunOff(severity: Severity, exposure: LayerOnTable): RunOff {
  const { perils, inception, expiry } = exposure;
  const hazardFrom = (termDay: number): number =>
    mixedHazardAfter(perils, addDays(inception, termDay - 1), expiry);
  const compound = compoundOf(severity, exposure, hazardFrom(0));
  if (!compound) return runOffOf(exposure, () => NOTHING);

  const risk = solve(compound);
  if (risk(compound.termHazard).loss < NOISE * compound.ceiling) {
    return runOffOf(exposure, () => NOTHING);
  }
  return runOffOf(exposure, (termDay) => risk(hazardFrom(termDay)));
}

/** Undefined if no further loss is possible. */
function compoundOf(
  severity: Severity,
  exposure: LayerOnTable,
  termHazard: number,
): CompoundLoss | undefined {
  const { layer, reported, reserved = 0, counted } = exposure;
  const amounts = { ...severity, loss: severity.loss.map((loss) => layerAmount(layer, loss)) };
  const toExhaust = layer.deductible + layer.cover - reported - reserved;
  const ceiling = Math.min(toExhaust, farthestSum(amounts, termHazard));
  if (ceiling <= 0 || termHazard <= 0) return undefined;

  const paid = recoveryAt(exposure, reported);
  const earned = layerReinstatementPremium(layer, paid);
  const payoff = (sum: number): Moments => {
    const recovery = recoveryAt(exposure, reported + Math.min(sum, ceiling));
    const loss = recovery - paid;
    const premium = layerReinstatementPremium(layer, recovery) - earned;
    return { loss, premium, netSquared: (loss - premium) * (loss - premium) };
  };
  const unpaid = Math.max(layer.nthEvent - 1 - counted, 0);
  return { layer, amounts, unpaid, ceiling, payoff, termHazard };
}

/** By Bernstein's inequality, the sum exceeds this with a chance below `exp(-30)`. */
function farthestSum({ loss, rate }: Severity, hazard: number): number {
  let mean = 0;
  let variance = 0;
  let largest = 0;
  for (let index = 0; index < loss.length; index++) {
    mean += hazard * rate[index] * loss[index];
    variance += hazard * rate[index] * loss[index] * loss[index];
    largest = Math.max(largest, loss[index]);
  }
  return mean + Math.sqrt(60 * variance) + 20 * largest;
}

function solve(compound: CompoundLoss): RiskByHazard {
  let risk = solveOn(compound, LATTICE_INTERVALS[0]);
  for (const intervals of LATTICE_INTERVALS.slice(1)) {
    const coarser = risk;
    risk = solveOn(compound, intervals);
    if (agree(compound, coarser, risk)) break;
  }
  return risk;
}

function agree(compound: CompoundLoss, coarse: RiskByHazard, fine: RiskByHazard): boolean {
  const { termHazard, ceiling } = compound;
  const whole = riskOf(fine(termHazard));
  if (whole.el < NOISE * ceiling && coarse(termHazard).loss < NOISE * ceiling) return true;
  return [1, 0.5, 0.1].every((share) => {
    const [a, b] = [coarse, fine].map((moments) => riskOf(moments(share * termHazard)));
    return (['el', 'erp', 'sd'] as const).every(
      (name) => Math.abs(a[name] - b[name]) <= AGREEMENT * whole[name] + NOISE * ceiling,
    );
  });
}

function solveOn(compound: CompoundLoss, intervals: number): RiskByHazard {
  const { ceiling, payoff, unpaid } = compound;
  const lattice = new Lattice(intervals, stepFor(compound, intervals));
  const moves = lattice.moves(compound.amounts, ceiling, unpaid > 0);
  const counts = likelyCounts(moves.rate * compound.termHazard).most + 1;

  // The lattice needs a payoff that ends at 0, so it values the shortfall from the greatest one.
  const most = payoff(ceiling);
  const [loss, premium, netSquared] = MOMENTS.map((name) => {
    if (name === 'premium' && most.premium === 0) return new Float64Array(counts);
    const weights = lattice.weightsFor((sum) => most[name] - payoff(sum)[name]);
    const shortfalls = expectedByCount(moves.spectrum, weights, lattice.size, counts);
    return shortfalls.map((_, count) =>
      count <= unpaid ? 0 : most[name] - shortfalls[count - unpaid],
    );
  });
  return (hazard) => ({
    loss: poissonMix(loss, moves.rate * hazard),
    premium: poissonMix(premium, moves.rate * hazard),
    netSquared: poissonMix(netSquared, moves.rate * hazard),
  });
}

/** Many events add exactly the cap, so the cap is made a point of the lattice. */
function stepFor({ layer, ceiling }: CompoundLoss, intervals: number): number {
  const finest = ceiling / intervals;
  const cap = layerAmount(layer, Infinity);
  const stepsInCap = Math.floor(cap / finest);
  return cap < ceiling && stepsInCap >= 1 ? cap / stepsInCap : finest;
}

/** A payoff's expected value after each count of moves, whose spectrum is one move's to that power. */
function expectedByCount(
  move: Float64Array,
  weights: Float64Array,
  size: number,
  counts: number,
): Float64Array {
  const expected = new Float64Array(counts);
  // From the highest frequency down, so that the small terms are added before the large.
  for (let at = size; at >= 0; at -= 2) {
    let real = 1;
    let imaginary = 0;
    for (let count = 0; count < counts && Math.abs(real) + Math.abs(imaginary) > 1e-18; count++) {
      expected[count] += real * weights[at] + imaginary * weights[at + 1];
      const nextReal = real * move[at] - imaginary * move[at + 1];
      imaginary = real * move[at + 1] + imaginary * move[at];
      real = nextReal;
    }
  }
  return expected;
}

export function likelyCounts(mean: number): { least: number; most: number } {
  const margin = 8 * Math.sqrt(mean) + 12;
  return { least: Math.max(0, Math.floor(mean - margin)), most: Math.ceil(mean + margin) };
}

/** The mean of `values[count]` over a Poisson count. */
function poissonMix(values: Float64Array, mean: number): number {
  const { least, most } = likelyCounts(mean);
  let weight = 1;
  let weights = 0;
  let sum = 0;
  for (let count = least; count <= Math.min(most, values.length - 1); count++) {
    sum += weight * values[count];
    weights += weight;
    weight *= mean / (count + 1);
  }
  return Math.max(0, sum / weights);
}

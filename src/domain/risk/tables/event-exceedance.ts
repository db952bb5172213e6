import { sumFloats } from '../../basics/floats';
import type { EventColumns } from './columns';
import { Lattice } from './lattice';
import { type Severity, severityOf } from './severity';
import type { Exceedance, LossDistribution } from './distribution';

const INTERVALS = 32_768;
/** A loss found in the lowest part of a lattice is looked for again on a finer one. */
const LEAST_POINT = INTERVALS / 8;
const MOST_REFINEMENTS = 8;
const LONGEST_RETURN_PERIOD = 1_000_000;

export function eventDistribution(table: EventColumns): LossDistribution {
  const { rate, loss, deviation } = table;
  const severity = severityOf(table);
  const variance = rate.reduce(
    (sum, r, row) => sum + r * (loss[row] ** 2 + deviation[row] ** 2),
    0,
  );
  const aal = rate.reduce((sum, r, row) => sum + r * loss[row], 0);
  return {
    aal,
    sd: Math.sqrt(variance),
    eventsPerYear: sumFloats(rate),
    longestReturnPeriod: LONGEST_RETURN_PERIOD,
    occurrence: largestLossExceedance(severity),
    aggregate: totalLossExceedance(severity, aal, Math.sqrt(variance)),
  };
}

/** A year's largest loss reaches `x` with chance `1 − exp(−the rate of such losses)`. */
function largestLossExceedance({ loss, rate }: Severity): Exceedance {
  const order = Uint32Array.from(loss.keys()).sort((a, b) => loss[b] - loss[a]);
  return (returnPeriod) => {
    const tailChance = 1 / returnPeriod;
    let rateAbove = 0;
    let chanceAbove = 0;
    let tail = 0;
    for (const index of order) {
      rateAbove += rate[index];
      const chance = Math.min(-Math.expm1(-rateAbove), tailChance);
      tail += (chance - chanceAbove) * loss[index];
      chanceAbove = chance;
      if (chance === tailChance) return { loss: loss[index], tvar: tail * returnPeriod };
    }
    return { loss: 0, tvar: tail * returnPeriod };
  };
}

function totalLossExceedance(severity: Severity, aal: number, sd: number): Exceedance {
  const chanceOfAnyLoss = -Math.expm1(-sumFloats(severity.rate));
  const chancesBelow = new Map<number, Float64Array>();

  return (returnPeriod) => {
    if (chanceOfAnyLoss <= 1 / returnPeriod) return { loss: 0, tvar: aal * returnPeriod };
    // Cantelli's inequality bounds the loss. Ceilings are powers of 2, so that they can be shared.
    let ceiling = powerOfTwoAbove(aal + sd * Math.sqrt(returnPeriod));
    for (let refinement = 0; ; refinement++) {
      const chances = chancesBelow.get(ceiling) ?? annualTotals(severity, ceiling);
      chancesBelow.set(ceiling, chances);
      const step = ceiling / INTERVALS;
      const { point, meanUpToPoint } = quantile(chances, 1 / returnPeriod);
      if (point >= LEAST_POINT || refinement === MOST_REFINEMENTS) {
        const loss = point * step;
        return { loss, tvar: loss + Math.max(0, aal - meanUpToPoint * step) * returnPeriod };
      }
      ceiling = powerOfTwoAbove(1.5 * (point + 2) * step);
    }
  };
}

function powerOfTwoAbove(value: number): number {
  return 2 ** Math.ceil(Math.log2(value));
}

/** The first point exceeded with at most `tailChance`, and the mean of the total capped there. */
function quantile(
  chances: Float64Array,
  tailChance: number,
): { point: number; meanUpToPoint: number } {
  let point = 0;
  let chanceAbove = 1 - chances[0];
  let meanUpToPoint = 0;
  while (chanceAbove > tailChance && point < INTERVALS) {
    meanUpToPoint += chanceAbove;
    chanceAbove -= chances[++point];
  }
  return { point, meanUpToPoint };
}

/** The distribution of a year's total loss, as far as `ceiling`. */
function annualTotals(severity: Severity, ceiling: number): Float64Array {
  const lattice = new Lattice(INTERVALS, ceiling / INTERVALS);
  const { rate, spectrum } = lattice.moves(severity, ceiling);
  for (let at = 0; at <= lattice.size; at += 2) {
    const size = Math.exp(rate * (spectrum[at] - 1));
    const angle = rate * spectrum[at + 1];
    spectrum[at] = size * Math.cos(angle);
    spectrum[at + 1] = size * Math.sin(angle);
  }
  return lattice.chancesOf(spectrum);
}

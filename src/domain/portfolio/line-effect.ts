// What one line does to the rest of a plan.
import { weightedSum } from './losses';
import { AT_100, type DealTrials } from './measure';
import type { PlannedBook } from './planned-book';

const MOST_STEPS = 8;
const CLOSE_ENOUGH = 1e-7;

export interface LineEffect {
  expectedGain: number;
  /** On the 1 in 100 TVaR of the claims. */
  addsToTail: number;
  /** The price that leaves the expected return over the TVaR as it is, over the one offered. */
  breakEven: number | null;
}

/** `premiums` has each line's premium or spread within the horizon, below 0 where the fund pays it. */
export function lineEffects(
  plan: PlannedBook,
  premiums: readonly number[],
  lines = [...premiums.keys()],
): LineEffect[] {
  const [claims, fall] = [plan.claims, plan.fall].map((tail) => tail.tvarAt(AT_100));
  return lines.map((line) => {
    const part = plan.partOf(line);
    const way = plan.has(line) ? -1 : 1;
    const other = plan.tvarWith(plan.claims, part.places, part.claims, way);
    return {
      expectedGain: part.expectedGain,
      addsToTail: way * (other - claims),
      breakEven: breakEvenOf(
        plan,
        { part, way, premium: premiums[line] * plan.multipleOf(line) },
        fall,
      ),
    };
  });
}

interface Line {
  part: DealTrials;
  /** -1 if it is in the plan, and 1 if it would be added. */
  way: number;
  premium: number;
}

/** A reinstatement premium, and a spread that a loss stops, scale with the price too. */
function breakEvenOf(plan: PlannedBook, { part, way, premium }: Line, tvar: number): number | null {
  const { places, claims, net, income } = part;
  const { chance, expectedGain } = plan.results;
  const own = { gain: expectedGain, tvar };
  const other = {
    gain: expectedGain + way * part.expectedGain,
    tvar: plan.tvarWith(plan.fall, places, net, way) - way * income,
  };
  const [without, withIt] = way > 0 ? [own, other] : [other, own];
  if (premium === 0 || without.tvar <= 0 || without.gain <= 0) return null;

  const wanted = without.gain / without.tvar;
  const onLosses = claims.map((amount, hit) => amount - net[hit]);
  const meanEarned = premium + weightedSum(places, onLosses, chance);
  const added = Math.max(way, 0);
  const gapAt = (rise: number): number => {
    const change = net.map((amount, hit) => added * amount - rise * onLosses[hit]);
    const after = plan.tvarWith(plan.fall, places, change, 1) - added * income - rise * premium;
    return withIt.gain + rise * meanEarned - wanted * after;
  };

  // The secant method. The first step is exact where the premium is the same in every trial.
  let gap = withIt.gain - wanted * withIt.tvar;
  let slope = meanEarned * (1 + wanted);
  if (meanEarned === premium) return 1 - gap / slope;
  let rise = 0;
  for (let step = 0; step < MOST_STEPS && Math.abs(gap / premium) > CLOSE_ENOUGH; step++) {
    const next = rise - gap / slope;
    const nextGap = gapAt(next);
    slope = (nextGap - gap) / (next - rise);
    [rise, gap] = [next, nextGap];
  }
  return Number.isFinite(rise) ? 1 + rise : null;
}

import { remembered } from '../basics/collections';
import { addDays, type Day, daysBetween, daysInMonth, isLeapYear, partsOf } from '../basics/day';
import { sumFloatsOf } from '../basics/floats';
import { Refusal } from '../basics/refusal';
import { isSeasonless } from '../facts/perils';
import type { Snapshot } from '../facts/snapshot';
import { type Curve, MONTHS, type PerilWeight } from '../facts/types';
import type { Peril } from './peril';

export type { Peril };

/** By the curves that are in force on `day`. */
export function perilsOf(snapshot: Snapshot, weights: readonly PerilWeight[], day: Day): Peril[] {
  const total = sumFloatsOf(weights, ({ weight }) => Number(weight));
  return weights.map(({ curve, weight }) => ({
    curve,
    weight: Number(weight) / total,
    passed: passedByMonthEnd(snapshot, curve, day),
  }));
}

/** For a peril that a loss table names. The book need have no curve for it. */
export function seasonOf(snapshot: Snapshot, curve: string, day: Day): Peril {
  const passed = snapshot.find('curves', curve) ? passedByMonthEnd(snapshot, curve, day) : null;
  return { curve, weight: 1, passed };
}

const passedByCurve = new WeakMap<Curve, number[]>();

function passedByMonthEnd(snapshot: Snapshot, name: string, day: Day): number[] | null {
  const curve = snapshot.inForce('curves', name, day);
  const hasOwnCurve = curve !== undefined && (curve.effective ?? '') <= day;
  if (!hasOwnCurve && isSeasonless(name)) return null;
  if (!curve) {
    throw new Refusal({
      cause: `The book has no curve named "${name}".`,
      remedy: 'Add the curve, or correct the perils that name it.',
    });
  }
  return remembered(passedByCurve, curve, () => runningShares(curve));
}

function runningShares(curve: Curve): number[] {
  const running = [0];
  for (const [index, month] of MONTHS.entries()) {
    running.push(running[index] + Number(curve[month]));
  }
  return running.map((weight) => weight / running[12]);
}

/** The share of its calendar year's hazard that has passed at the close of `day`. */
function passedInYear(peril: Peril, day: Day): number {
  const { year, month, day: dayOfMonth } = partsOf(day);
  if (!peril.passed) {
    return (daysBetween(`${year}-01-01`, day) + 1) / (isLeapYear(year) ? 366 : 365);
  }
  const length = daysInMonth(year, month);
  // Exact at month ends, so that a stretch with no hazard comes to exactly 0.
  if (dayOfMonth === length) return peril.passed[month];
  const before = peril.passed[month - 1];
  return before + ((peril.passed[month] - before) * dayOfMonth) / length;
}

/** `H(after + 1, to)`: the curve's weight from the close of `after` to the close of `to`. */
export function hazardAfter(peril: Peril, after: Day, to: Day): number {
  if (after >= to) return 0;
  const years = partsOf(to).year - partsOf(after).year;
  return years + (passedInYear(peril, to) - passedInYear(peril, after));
}

/** `H(from, to)`, with both days included. */
export function hazard(peril: Peril, from: Day, to: Day): number {
  return hazardAfter(peril, addDays(from, -1), to);
}

/** `Σ w × H(after + 1, to)`: the years of hazard that a mix of perils has left. */
export function mixedHazardAfter(perils: readonly Peril[], after: Day, to: Day): number {
  return perils.reduce((sum, peril) => sum + peril.weight * hazardAfter(peril, after, to), 0);
}

/** `s(t)`: the share of a term's hazard that is left at the close of `day`. */
export function seasonLeft(
  perils: readonly Peril[],
  term: { inception: Day; expiry: Day },
  day: Day,
): number {
  let left = 0;
  for (const peril of perils) {
    const inTerm = hazard(peril, term.inception, term.expiry);
    left += (peril.weight * hazardAfter(peril, day, term.expiry)) / inTerm;
  }
  return left;
}

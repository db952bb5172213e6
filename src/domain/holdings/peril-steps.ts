import type { Day } from '../basics/day';
import type { Snapshot } from '../facts/snapshot';
import type { Peril } from '../risk/season';
import { percent, type Step, step } from './step';

export function weightStep(peril: Peril): Step {
  return step('w', 'Weight among the perils', percent(peril.weight));
}

export function curveSource(snapshot: Snapshot, { curve, passed }: Peril, day: Day): string {
  if (!passed) return 'Every day of the year has the same weight.';
  return snapshot.inForce('curves', curve, day)?.source ?? "One of this book's own curves.";
}

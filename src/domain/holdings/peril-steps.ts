import type { Day } from '../basics/day';
import { formatDay, formatPeril } from '../basics/format';
import type { Snapshot } from '../facts/snapshot';
import { hazard, hazardAfter, type Peril, seasonLeft } from '../risk/season';
import { percent, type Step, step } from './step';

export function weightStep(peril: Peril): Step {
  return step('w', 'Weight among the perils', percent(peril.weight));
}

export function curveSource(snapshot: Snapshot, { curve, passed }: Peril, day: Day): string {
  if (!passed) return 'Every day of the year has the same weight.';
  return snapshot.inForce('curves', curve, day)?.source ?? "One of this book's own curves.";
}

/** A term's perils, by the curves that are in force on `day`. */
export interface Season {
  snapshot: Snapshot;
  term: { inception: Day; expiry: Day };
  perils: Peril[];
  day: Day;
}

/** `s(after)` */
export function seasonLeftStep(symbol: string, after: Day, season: Season): Step {
  const left = percent(seasonLeft(season.perils, season.term, after));
  return step(symbol, `Season left after ${formatDay(after)}`, left, {
    formula: 'sum',
    parts: season.perils.map((peril) => perilStep(peril, after, season)),
  });
}

function perilStep(peril: Peril, after: Day, { snapshot, term, day }: Season): Step {
  const left = hazardAfter(peril, after, term.expiry);
  const inTerm = hazard(peril, term.inception, term.expiry);
  return step('', formatPeril(peril.curve), percent((peril.weight * left) / inTerm), {
    formula: 'w × left / term',
    note: curveSource(snapshot, peril, day),
    parts: [
      weightStep(peril),
      step('left', "The curve's weight from the next day to expiry", percent(left)),
      step('term', "The curve's weight over the term", percent(inTerm)),
    ],
  });
}

import type { StudyBond, Cover } from './schema';

/** Reinsurance or a bond, in the one form that the simulation pays out on. */
export interface Terms {
  /** An event pays only if its index is above this. */
  attachment: number;
  /** The most that one event pays. */
  limit: number;
  /** A bond's triggers, and what an event above each pays in all. Reinsurance has none. */
  triggers: number[];
  forfeits: number[];
  correlation: number;
  aggregateDeductible: number;
  /** The most that a year pays. */
  yearlyLimit: number;
  /** `K × limit`: the part of a year's recovery that is reinstated. */
  reinstated: number;
  reinstatementRate: number;
}

export const NO_COVER: Terms = {
  attachment: Infinity,
  limit: 1,
  triggers: [],
  forfeits: [],
  correlation: 1,
  aggregateDeductible: 0,
  yearlyLimit: 0,
  reinstated: 0,
  reinstatementRate: 0,
};

/** A bond's own triggers, or its evenly spaced steps, moved to begin at `first`. */
export function triggersFrom(bond: StudyBond, first: number): number[] {
  const { triggers, principal, steps = 1 } = bond;
  if (triggers) return triggers.map((trigger) => first + (trigger - triggers[0]));
  return Array.from({ length: steps }, (_, step) => first + (step * principal) / steps);
}

/** A bond whose first trigger is still to be solved is given one of 0. */
export function termsOf(cover: Cover): Terms {
  if (cover.type === 'reinsurance') {
    const { attachment, limit, aggregateDeductible, reinstatementRate } = cover;
    const reinstated = cover.reinstatements * limit;
    const yearly = { aggregateDeductible, yearlyLimit: limit + reinstated };
    return { ...NO_COVER, attachment, limit, ...yearly, reinstated, reinstatementRate };
  }
  const { principal, correlation, triggers = triggersFrom(cover, 0) } = cover;
  const shares = cover.forfeits ?? triggers.map((_, step) => (step + 1) / triggers.length);
  return {
    ...NO_COVER,
    attachment: triggers[0],
    limit: principal,
    triggers,
    forfeits: shares.map((share) => share * principal),
    correlation,
    yearlyLimit: cover.reissue ? Infinity : principal,
  };
}

/** What one event adds to the year, before the yearly deductible and limit. */
export function eventAmount(terms: Terms, index: number): number {
  if (index <= terms.attachment) return 0;
  const { triggers } = terms;
  if (triggers.length === 0) return Math.min(index - terms.attachment, terms.limit);
  let passed = 1;
  while (passed < triggers.length && index > triggers[passed]) passed++;
  return terms.forfeits[passed - 1];
}

/** `R`, given the sum of a year's event amounts. */
export function recoveryOf(terms: Terms, total: number): number {
  return Math.min(Math.max(total - terms.aggregateDeductible, 0), terms.yearlyLimit);
}

/** `q`: the year's reinstatement premium, as a share of the initial one. */
export function extraPremiumShare(terms: Terms, recovery: number): number {
  return (terms.reinstatementRate * Math.min(recovery, terms.reinstated)) / terms.limit;
}

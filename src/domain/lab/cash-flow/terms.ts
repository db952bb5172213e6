import { type Layer, layerFrom } from '../../terms/layer';
import type { StudyBond, SingleCover } from './schema';

/** Reinsurance or a bond. Its premium is 1, so a reinstatement premium is `q`, a share of the first. */
export interface StudyTerms extends Layer {
  /** Of the index that it pays on, with the loss. */
  correlation: number;
  /** The industry table that it pays on, in place of the loss. */
  industry?: string;
  /** The most that one event pays. */
  eventLimit: number;
}

/** So much of a cover, and the premium for that much. */
export interface Part {
  terms: StudyTerms;
  share: number;
  premium: number;
}

/** One cover, all of it, or the parts of a programme. */
export interface Purchase {
  parts: Part[];
  premium: number;
  /** A sweep's bonds do not set the scale of the charts. */
  isSwept?: boolean;
}

export function purchaseOf(terms: StudyTerms, premium: number): Purchase {
  return { parts: [{ terms, share: 1, premium }], premium };
}

const PLAIN = { franchise: 0, nthEvent: 1, deductible: 0, reinstatements: [] };

export const NO_COVER: StudyTerms = {
  ...layerFrom({ ...PLAIN, limit: 0, payout: { shape: 'excess', attachment: Infinity } }),
  correlation: 1,
  eventLimit: 1,
};

/** A bond's triggers, and what an event above each pays in all. Reinsurance has none. */
export function stepsOf({ payout }: Layer): { triggers: number[]; amounts: number[] } {
  return payout.shape === 'steps' ? payout : { triggers: [], amounts: [] };
}

/** A bond's own triggers, or its evenly spaced steps, moved to begin at `first`. */
export function triggersFrom(bond: StudyBond, first: number): number[] {
  const { triggers, principal, steps = 1, width = principal } = bond;
  if (triggers) return triggers.map((trigger) => first + (trigger - triggers[0]));
  return Array.from({ length: steps }, (_, step) => first + (step * width) / steps);
}

/** A bond whose first trigger is still to be solved is given one of 0. */
export function studyTermsOf(cover: SingleCover): StudyTerms {
  if (cover.type === 'reinsurance') {
    const { attachment, limit, aggregateDeductible: deductible } = cover;
    const payout = { shape: 'excess', attachment, cap: limit } as const;
    const reinstatements = [{ count: cover.reinstatements, rate: cover.reinstatementRate }];
    const layer = layerFrom({ ...PLAIN, payout, deductible, limit, reinstatements }, 1);
    return { ...layer, correlation: 1, eventLimit: limit };
  }
  const { principal, correlation, industry, triggers = triggersFrom(cover, 0) } = cover;
  const shares = cover.forfeits ?? triggers.map((_, step) => (step + 1) / triggers.length);
  const payout = {
    shape: 'steps',
    triggers,
    amounts: shares.map((share) => share * principal),
  } as const;
  const layer = layerFrom({ ...PLAIN, payout, limit: cover.reissue ? Infinity : principal }, 1);
  return { ...layer, correlation, industry, eventLimit: principal };
}

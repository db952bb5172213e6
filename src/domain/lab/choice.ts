// Whether an insurer that alone knows its risk retains it, reinsures it or securitises it.
import { z } from 'zod';
import { unique } from '../basics/collections';
import * as field from './fields';

const CURVE_POINTS = 200;
const USUAL_EXPONENTS = [0.3, 0.5, 0.7];

const exponent = field.between(0.01, 100);

const fields = z.strictObject({
  study: z.literal('choice'),
  ...field.heading,
  capital: field.amount,
  premium: field.amount,
  claim: field.positive,
  distressCost: field.amount,
  markup: field.amount,
  beliefExponent: exponent,
  /** Beliefs to set beside the study's own, in place of the usual ones. */
  otherExponents: field.distinctList(exponent, 6).optional(),
  /** The insurer's own chance of the claim. */
  p: field.chance.optional(),
  twoTypes: z
    .strictObject({ highShare: field.fraction, pHigh: field.chance, pLow: field.chance })
    .optional(),
});

export type ChoiceStudy = z.output<typeof fields>;

export const choiceSchema = fields.superRefine(
  field.crossCheck<ChoiceStudy>(({ claim, capital, twoTypes }, complain) => {
    if (claim <= capital) {
      complain(['claim'], 'This must be above the capital, or no cover is needed');
    }
    if (twoTypes && twoTypes.pHigh < twoTypes.pLow) {
      complain(['twoTypes', 'pHigh'], "This cannot be below the low risk's chance");
    }
  }),
);

export interface OwnChoice {
  p: number;
  choice: 'retain' | 'reinsure' | 'securitise';
  premium: number;
  payout: number;
  wealthWithoutLoss: number;
  wealthWithLoss: number;
}

export interface ChoicePoint {
  p: number;
  /** Null where the markup makes reinsurance impossible. */
  reinsuranceCost: number | null;
  retentionCost: number;
  distressAvoided: number;
  subsidy: number;
  beliefDensity: number;
}

/** What follows from one belief of the investors. */
interface Pool {
  securitiseAbove: number | null;
  poolPremium: number | null;
  own?: OwnChoice;
  curve: ChoicePoint[];
}

export type Belief = Pool & { beliefExponent: number };

export interface ChoiceResult extends Pool {
  study: 'choice';
  reinsureBelow: number;
  twoTypes?: { meanChance: number; poolPremium: number; subsidy: number; lowRiskJoins: boolean };
  /** The study's own belief among the others, in order. */
  beliefs: Belief[];
  warnings: string[];
}

type Bounds = Pick<ChoiceResult, 'reinsureBelow' | 'securitiseAbove' | 'poolPremium'>;

/** `S` */
const shortfallOf = (study: ChoiceStudy): number => study.claim - study.capital;

/** The premium that pays for itself and the shortfall, at a given chance of the claim. */
const premiumAt = (study: ChoiceStudy, chance: number): number =>
  (shortfallOf(study) * chance) / (1 - chance);

/** `a(p)`: the mean risk of the insurers above `p`. */
function poolRisk({ beliefExponent: h }: ChoiceStudy, p: number): number {
  return ((h / (h + 1)) * Math.expm1((h + 1) * Math.log(p))) / Math.expm1(h * Math.log(p));
}

/** `S × R(p)`: what the best member of a pool pays for the others. */
function subsidyOf(study: ChoiceStudy, p: number, risk = poolRisk(study, p)): number {
  return (shortfallOf(study) * (risk - p)) / (1 - risk);
}

export function choose(study: ChoiceStudy): ChoiceResult {
  const { capital, claim, markup, otherExponents = USUAL_EXPONENTS } = study;
  const reinsureBelow = capital / claim - markup / (1 + markup);
  const exponents = unique([study.beliefExponent, ...otherExponents]).sort((a, b) => a - b);
  const beliefs = exponents.map((beliefExponent) => ({
    beliefExponent,
    ...poolOf({ ...study, beliefExponent }, reinsureBelow),
  }));
  const pool = poolOf(study, reinsureBelow);
  const twoTypes = twoTypesOf(study);
  const warnings = warningsOf(study, pool, twoTypes);
  return { study: 'choice', reinsureBelow, ...pool, twoTypes, beliefs, warnings };
}

function poolOf(study: ChoiceStudy, reinsureBelow: number): Pool {
  const securitiseAbove = poolThreshold(study);
  const poolPremium =
    securitiseAbove === null ? null : premiumAt(study, poolRisk(study, securitiseAbove));
  const bounds = { reinsureBelow, securitiseAbove, poolPremium };
  return {
    securitiseAbove,
    poolPremium,
    own: study.p === undefined ? undefined : ownChoice(study, study.p, bounds),
    curve: Array.from({ length: CURVE_POINTS - 1 }, (_, at) =>
      pointAt(study, (at + 1) / CURVE_POINTS),
    ),
  };
}

/** Reinsurance is chosen only where it costs less than the capital, but a pool has no such bound. */
function warningsOf(study: ChoiceStudy, pool: Pool, twoTypes: ChoiceResult['twoTypes']): string[] {
  const warnings: string[] = [];
  const wealth = study.capital + study.premium;
  const unpayable =
    'is more than the insurer’s capital and premium income, so paying it leaves its wealth below 0. The model does not ask whether a premium can be paid.';
  if (study.markup >= study.distressCost / shortfallOf(study)) {
    warnings.push(
      'The model assumes that the markup is below the distress cost over the shortfall (claim less capital). Here it is not, so its regions may not hold.',
    );
  }
  if ((pool.poolPremium ?? 0) > wealth) warnings.push(`The pool’s premium ${unpayable}`);
  if (twoTypes && twoTypes.poolPremium > wealth) {
    warnings.push(`With two types of insurer, the pool’s premium ${unpayable}`);
  }
  return warnings;
}

/** `R(p)` is above `p` and tends to 1, so `C × p` overtakes the subsidy only if `C > S`. */
function poolThreshold(study: ChoiceStudy): number | null {
  if (study.distressCost <= shortfallOf(study)) return null;
  let [low, high] = [0, 1];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (study.distressCost * middle < subsidyOf(study, middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

function ownChoice(study: ChoiceStudy, p: number, bounds: Bounds): OwnChoice {
  const wealth = study.capital + study.premium;
  const covered = (choice: OwnChoice['choice'], premium: number): OwnChoice => {
    const payout = premium + shortfallOf(study);
    const wealthWithoutLoss = wealth - premium;
    const wealthWithLoss = wealthWithoutLoss + payout - study.claim;
    return { p, choice, premium, payout, wealthWithoutLoss, wealthWithLoss };
  };
  if (p < bounds.reinsureBelow) {
    return covered('reinsure', premiumAt(study, p * (1 + study.markup)));
  }
  if (bounds.poolPremium !== null && p > (bounds.securitiseAbove ?? 1)) {
    return covered('securitise', bounds.poolPremium);
  }
  const left = wealth - study.claim;
  const wealthWithLoss = left < 0 ? left - study.distressCost : left;
  return { p, choice: 'retain', premium: 0, payout: 0, wealthWithoutLoss: wealth, wealthWithLoss };
}

function twoTypesOf(study: ChoiceStudy): ChoiceResult['twoTypes'] {
  if (!study.twoTypes) return undefined;
  const { highShare, pHigh, pLow } = study.twoTypes;
  const meanChance = highShare * pHigh + (1 - highShare) * pLow;
  const subsidy = subsidyOf(study, pLow, meanChance);
  const lowRiskJoins = study.distressCost * pLow > subsidy;
  return { meanChance, poolPremium: premiumAt(study, meanChance), subsidy, lowRiskJoins };
}

function pointAt(study: ChoiceStudy, p: number): ChoicePoint {
  const loaded = p * (1 + study.markup);
  return {
    p,
    reinsuranceCost: loaded < 1 ? premiumAt(study, loaded) : null,
    retentionCost: study.claim * p,
    distressAvoided: study.distressCost * p,
    subsidy: subsidyOf(study, p),
    beliefDensity: study.beliefExponent * p ** (study.beliefExponent - 1),
  };
}

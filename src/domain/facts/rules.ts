// A struck NAV is worked out again under the rules that struck it, so a rule is never simply
// changed: the change becomes an option here, which is off in every version before it.

/**
 * The chance of a trial that runs through several weighted years: that of its `first` year, the
 * `product` of its years' chances, or that of its first, with the later years `drawn` by weight.
 */
export type YearWeights = 'first' | 'product' | 'drawn';

const VERSION_1 = {
  version: 1,
  yearWeights: 'first' as YearWeights,
  /** A strike carries the last balances forward, rather than adding up every flow again. */
  carriesLedger: false,
  /** Each payment is rounded to its currency's minor unit, rather than only their sum. */
  roundsEachAmount: false,
  /** A pocket's fees are cut to its assets, and its price stops at 0. */
  pocketsStopAtZero: false,
  /** A report or a statement counts from the day that it is about, and not only from its own. */
  looksBack: false,
  /** A likely loss is not priced at a remote layer's multiple. */
  capsMultiple: false,
  /** A long term on a curve has the seasons that it spans, rather than its days over 365. */
  countsSeasons: false,
  /** An aggregate on a curve is riskier as its deductible erodes. */
  erodesOnCurve: false,
  /** On a loss table, a reserve that is all IBNR does not say that the deductible is gone. */
  keepsDeductibleUnderIbnr: false,
  /** `M` starts from the observation nearest to inception, rather than the last before it. */
  takesNearestMarket: false,
  /** A bond that starts and ends on a month end pays on month ends. */
  keepsMonthEnds: false,
  /** A cat bond that is bid short of par at maturity is held, and an ordinary bond is repaid. */
  holdsDoubtfulBonds: false,
  /** A bid that news has overtaken, or that its broker has withdrawn, does not count. */
  dropsOvertakenBids: false,
  /** A sponsor's statement is set beside a clean season, to see what it already holds. */
  readsStatementGap: false,
  /** An override gives way to later news of a loss. */
  overridesYield: false,
  /** Bank interest, and the result of a class's hedges, reach the side pockets. */
  sharesWithPockets: false,
  /** An uncertain loss is pocketed before anyone deals. */
  opensPockets: false,
  /** An investor pays one performance fee over all pools. */
  netsFees: false,
  /** At a take-on, hurdles run from the last year end, and the difference is part of the return. */
  continuesHandover: false,
  /** An order entered late, or an old exchange rate on a dealing day, stops the strike. */
  stopsStaleDealing: false,
  /** A final release settles the premium and the interest, and only the rest is a loss. */
  settlesOnClosing: false,
};

export type Rules = typeof VERSION_1;

const VERSION_2: Rules = {
  ...VERSION_1,
  version: 2,
  yearWeights: 'product',
  carriesLedger: true,
  roundsEachAmount: true,
  pocketsStopAtZero: true,
};

const VERSION_3: Rules = {
  ...VERSION_2,
  version: 3,
  yearWeights: 'drawn',
  looksBack: true,
  capsMultiple: true,
  countsSeasons: true,
  erodesOnCurve: true,
  keepsDeductibleUnderIbnr: true,
  takesNearestMarket: true,
  keepsMonthEnds: true,
  holdsDoubtfulBonds: true,
  dropsOvertakenBids: true,
  readsStatementGap: true,
  overridesYield: true,
  sharesWithPockets: true,
  opensPockets: true,
  netsFees: true,
  continuesHandover: true,
  stopsStaleDealing: true,
  settlesOnClosing: true,
};

export const CURRENT_RULES = VERSION_3;

/** Undefined for a version that only a later release knows. */
export function rulesOf(version: number): Rules | undefined {
  return [VERSION_1, VERSION_2, VERSION_3].find((rules) => rules.version === version);
}

/** A NAV of version 1 has no ledger to carry a correction, so version 2 stands in for it. */
export function rulesToRestate(version: number): Rules {
  return rulesOf(Math.max(version, VERSION_2.version)) ?? CURRENT_RULES;
}

// A struck NAV is worked out again under the rules that struck it, so a rule is never simply
// changed: the change becomes an option here, which is off in every version before it.

export interface Rules {
  version: number;
  /** A trial of several weighted years has the product of their weights, and not the first's. */
  weighsEveryYear: boolean;
  /** A strike carries the last balances forward, rather than adding up every flow again. */
  carriesLedger: boolean;
  /** Each payment is rounded to its currency's minor unit, rather than only their sum. */
  roundsEachAmount: boolean;
  /** A pocket's fees are cut to its assets, and its price stops at 0. */
  pocketsStopAtZero: boolean;
}

const VERSION_1: Rules = {
  version: 1,
  weighsEveryYear: false,
  carriesLedger: false,
  roundsEachAmount: false,
  pocketsStopAtZero: false,
};

const VERSION_2: Rules = {
  version: 2,
  weighsEveryYear: true,
  carriesLedger: true,
  roundsEachAmount: true,
  pocketsStopAtZero: true,
};

export const CURRENT_RULES = VERSION_2;

/** Undefined for a version that only a later release knows. */
export function rulesOf(version: number): Rules | undefined {
  return [VERSION_1, VERSION_2].find((rules) => rules.version === version);
}

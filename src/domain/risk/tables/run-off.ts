import { daysBetween } from '../../basics/day';
import type { LayerOnTable, RiskLeft, TermRisk } from '../table-risk';
import type { TrialClaims } from './trial-claims';

export interface RunOff extends TermRisk {
  /**
   * The risk left on every day of a term, in one array so that a worker can hand it back cheaply.
   * Entry `i` is the risk from `i` days after inception to expiry, both included.
   */
  days: Float64Array;
}

/** Expected values: the further loss, the further premium, and the square of their difference. */
export interface Moments {
  loss: number;
  premium: number;
  netSquared: number;
}

/** How much each day of a term adds to each expected value. */
export type Rises = Record<keyof Moments, Float64Array>;

const FIGURES = 3;

export function riskOf({ loss, premium, netSquared }: Moments): RiskLeft {
  const net = loss - premium;
  return { el: loss, erp: premium, sd: Math.sqrt(Math.max(0, netSquared - net * net)) };
}

export function termLength({ inception, expiry }: LayerOnTable): number {
  return daysBetween(inception, expiry) + 1;
}

/** Asks for each entry's moments, from the last day back to the first. */
export function runOffOf(exposure: LayerOnTable, momentsFrom: (entry: number) => Moments): RunOff {
  const days = termLength(exposure);
  const runOff = new Float64Array(FIGURES * days);
  for (let entry = days - 1; entry >= 0; entry--) {
    const { el, erp, sd } = riskOf(momentsFrom(entry));
    runOff[FIGURES * entry] = el;
    runOff[FIGURES * entry + 1] = erp;
    runOff[FIGURES * entry + 2] = sd;
  }
  return { days: runOff };
}

export function noRises(exposure: LayerOnTable): Rises {
  const byDay = (): Float64Array => new Float64Array(termLength(exposure));
  return { loss: byDay(), premium: byDay(), netSquared: byDay() };
}

export function runOffFrom(exposure: LayerOnTable, rises: Rises): RunOff {
  const left = { loss: 0, premium: 0, netSquared: 0 };
  return runOffOf(exposure, (termDay) => {
    // Under an inuring cover an earlier event can lower a claim, so rounding could go below 0.
    left.loss = Math.max(left.loss + rises.loss[termDay], 0);
    left.premium += rises.premium[termDay];
    left.netSquared += rises.netSquared[termDay];
    return left;
  });
}

/** Adds what each of a trial's events, read back from expiry, adds to the figures of its eve. */
export function addRisesOf(trial: TrialClaims, chance: number, rises: Rises): void {
  let later: Moments = { loss: 0, premium: 0, netSquared: 0 };
  for (let first = trial.count - 1; first >= 0; first--) {
    const loss = trial.recoveryFrom(first);
    if (loss === later.loss) continue;
    const premium = trial.premiumOn(loss);
    const netSquared = (loss - premium) * (loss - premium);
    const day = trial.days[first];
    rises.loss[day] += chance * (loss - later.loss);
    rises.premium[day] += chance * (premium - later.premium);
    rises.netSquared[day] += chance * (netSquared - later.netSquared);
    later = { loss, premium, netSquared };
  }
}

export function riskFrom({ days }: RunOff, entry: number): RiskLeft {
  const at = FIGURES * entry;
  return { el: days[at], erp: days[at + 1], sd: days[at + 2] };
}

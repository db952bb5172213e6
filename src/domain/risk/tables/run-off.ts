import { daysBetween } from '../../basics/day';
import type { LayerOnTable, RiskLeft } from '../table-risk';

/**
 * The risk left on every day of a term, in one array so that a worker can hand it back cheaply.
 * Entry `i` is the risk from `i` days after inception to expiry, both included.
 */
export type RunOff = Float64Array;

/** Expected values: the further loss, the further premium, and the square of their difference. */
export interface Moments {
  loss: number;
  premium: number;
  netSquared: number;
}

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
  return runOff;
}

export function riskFrom(runOff: RunOff, entry: number): RiskLeft {
  const at = FIGURES * entry;
  return { el: runOff[at], erp: runOff[at + 1], sd: runOff[at + 2] };
}

// What an eroded deductible adds to the expected loss of an aggregate on a curve.
import { big, max, sumOf, toNumber, ZERO } from '../../basics/decimal';
import type { Contract, Loss } from '../../facts/types';
import { eventSizeFor, expectedRecovery } from '../../risk/erosion';
import { claimsOf, coverOf, deductibleOf } from './recovery';

export const USUAL_EVENTS_PER_YEAR = '2';

/** `D′`. A reserve that a cedant has advised says that the deductible is gone. */
export function deductibleLeft(contract: Contract, events: readonly Loss[]): number {
  const advised = sumOf(events, ({ reserve, ibnr = '0' }) =>
    reserve === undefined ? ZERO : big(reserve).minus(ibnr),
  );
  if (advised.gt(ZERO)) return 0;
  return toNumber(max(deductibleOf(contract).minus(claimsOf(contract, events).total), ZERO));
}

/** At 100% of the layer. */
export interface Erosion {
  /** `D′` */
  deductibleLeft: number;
  /** `D″`: the deductible that the curve, or the latest remodel, takes to be left. */
  deductibleModelled: number;
  /** `C − R` */
  coverLeft: number;
}

export class ErosionModel {
  /** `N` */
  readonly count: number;
  readonly eventSize: number;

  constructor(contract: Contract, years: number) {
    const { eventsPerYear = USUAL_EVENTS_PER_YEAR, expectedLoss, limit } = contract;
    const deductible = toNumber(deductibleOf(contract));
    const layer = { deductible, cover: toNumber(coverOf(contract)) };
    this.count = Number(eventsPerYear) * years;
    this.eventSize = eventSizeFor(this.count, Number(expectedLoss) * years * Number(limit), layer);
  }

  /** `X(N × s(t), D, C − R)` */
  recoveryAbove(deductible: number, cover: number, seasonLeft: number): number {
    return expectedRecovery(this.count * seasonLeft, this.eventSize, { deductible, cover });
  }

  rise({ deductibleLeft, deductibleModelled, coverLeft }: Erosion, seasonLeft: number): number {
    const eroded = this.recoveryAbove(deductibleLeft, coverLeft, seasonLeft);
    return eroded - this.recoveryAbove(deductibleModelled, coverLeft, seasonLeft);
  }
}

// What earlier events add to the expected loss of a contract on a curve, by using up its deductible
// or by counting towards its nth event.
import { big, max, sumOf, toNumber, ZERO } from '../../basics/decimal';
import type { Contract } from '../../facts/types';
import { chanceOfMore, countFor, eventSizeFor, expectedRecovery } from '../../risk/erosion';
import { coverOf } from '../../terms/exact';
import type { Recovery } from '../../terms/reported-claims';
import { type Terms, termsOf } from '../../terms/terms';

export const USUAL_EVENTS_PER_YEAR = '2';

/** What the cedant still bears before the contract pays, at 100%. */
export interface Retention {
  /** `D′` */
  deductible: number;
  /** The events that must reach the layer before one pays. */
  events: number;
}

/** A reserve that a cedant has advised says that the deductible is gone. */
export function retentionLeft(terms: Terms, { events, total, counted }: Recovery): Retention {
  const advised = sumOf(events, ({ report: { reserve, ibnr = '0' } }) =>
    reserve === undefined ? ZERO : big(reserve).minus(ibnr),
  );
  const deductible = advised.gt(ZERO) ? ZERO : max(big(terms.deductible).minus(total), ZERO);
  return { deductible: toNumber(deductible), events: Math.max(terms.nthEvent - 1 - counted, 0) };
}

export interface Erosion {
  left: Retention;
  /** What the curve, or the latest remodel, takes to be left. */
  modelled: Retention;
  /** `C − R` */
  coverLeft: number;
}

export class ErosionModel {
  /** `N` */
  readonly count: number;
  readonly eventSize: number;
  /** For an nth-event cover, each event is taken to be a total loss, and only their count is sized. */
  readonly isByCount: boolean;

  constructor(contract: Contract, years: number) {
    const { eventsPerYear = USUAL_EVENTS_PER_YEAR, expectedLoss, limit } = contract;
    const terms = termsOf(contract);
    this.isByCount = terms.nthEvent > 1;
    if (this.isByCount) {
      this.count = countFor(terms.nthEvent - 1, Number(expectedLoss) * years);
      this.eventSize = Number(limit);
      return;
    }
    const layer = { deductible: Number(terms.deductible), cover: toNumber(coverOf(terms)) };
    this.count = Number(eventsPerYear) * years;
    this.eventSize = eventSizeFor(this.count, Number(expectedLoss) * years * Number(limit), layer);
  }

  /** `X(N × s(t), D, C − R)` */
  recoveryAbove({ deductible, events }: Retention, cover: number, seasonLeft: number): number {
    const count = this.count * seasonLeft;
    if (this.isByCount) return Math.min(this.eventSize, cover) * chanceOfMore(events, count);
    return expectedRecovery(count, this.eventSize, { deductible, cover });
  }

  rise({ left, modelled, coverLeft }: Erosion, seasonLeft: number): number {
    const eroded = this.recoveryAbove(left, coverLeft, seasonLeft);
    return eroded - this.recoveryAbove(modelled, coverLeft, seasonLeft);
  }
}

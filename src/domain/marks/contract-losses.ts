import type { Day } from '../basics/day';
import { type Big, big, min, toNumber } from '../basics/decimal';
import type { Contract, Loss } from '../facts/types';
import {
  collateralOf,
  coverOf,
  eventsReportedBy,
  fundShare,
  recoveryOf,
  reinstatementPremiumOf,
  totalAmount,
} from '../terms/recovery';

/** What the reported losses have done to a contract. It holds from `date` until the next report. */
export interface LossState {
  date: Day;
  events: Loss[];
  /** `Σz`, at 100%. */
  total: Big;
  /** `n × R` */
  recovery: Big;
  reinstatementPremium: Big;
  p1: Big;
  /** `L − n × R`, the most that anyone would charge for the rest of the term. */
  coverLeft: Big;
  /** `n × min(limit, C − R)`, the most that one more event can cost. */
  room: number;
  /** `total` as a float, for loss tables. */
  reported: number;
}

export function lossStateOn(contract: Contract, reports: readonly Loss[], date: Day): LossState {
  const events = eventsReportedBy(reports, date);
  const total = totalAmount(
    contract,
    events.map(({ loss }) => big(loss)),
  );
  const wholeRecovery = recoveryOf(contract, total);
  const recovery = fundShare(contract, wholeRecovery);
  const reinstatementPremium = reinstatementPremiumOf(contract, wholeRecovery);
  const wholeRoom = min(big(contract.limit), coverOf(contract).minus(wholeRecovery));
  return {
    date,
    events,
    total,
    recovery,
    reinstatementPremium,
    p1: recovery.minus(reinstatementPremium),
    coverLeft: collateralOf(contract).minus(recovery),
    room: toNumber(wholeRoom.times(contract.share)),
    reported: toNumber(total),
  };
}

import type { Day } from '../../basics/day';
import { type Big, big, isZero, max, min, sumOf, toNumber, ZERO } from '../../basics/decimal';
import type { Contract } from '../../facts/types';
import { eventsOn, type CountedReport } from '../loss-reports';
import {
  type Recovery,
  claimsOf,
  collateralOf,
  coverOf,
  deductibleOf,
  fundShare,
  reinstatementPremiumOf,
} from './recovery';

/** What the reported losses have done to a contract. It holds from `date` until the next report. */
export interface LossState {
  date: Day;
  /** All that count, and each event's latest. */
  reports: CountedReport[];
  events: CountedReport[];
  /** `Σz`, at 100%. */
  total: Big;
  /** `R`, at 100%. */
  wholeRecovery: Big;
  /** `n × R` */
  recovery: Big;
  reinstatementPremium: Big;
  p1: Big;
  /** The fund's share of the claims paid. */
  claimsPaid: Big;
  /** `L − n × R`, the most that anyone would charge for the rest of the term. */
  coverLeft: Big;
  /** `n × min(limit, C − R)`, the most that one more event can cost. */
  room: number;
  /** The `Σz` that would give this recovery, as a float, for loss tables. */
  reported: number;
}

/** A reserve is a recovery, so it says that the deductible has been used up. */
export function erodedBy(contract: Contract, { total, reserved }: Recovery): number {
  return toNumber(isZero(reserved) ? total : max(total, deductibleOf(contract)).plus(reserved));
}

export function lossStateOn(
  contract: Contract,
  reports: readonly CountedReport[],
  date: Day,
): LossState {
  const events = eventsOn(reports, date);
  const claims = claimsOf(contract, events);
  const { total, recovery: wholeRecovery } = claims;
  const recovery = fundShare(contract, wholeRecovery);
  const reinstatementPremium = reinstatementPremiumOf(contract, wholeRecovery);
  const wholeRoom = min(big(contract.limit), coverOf(contract).minus(wholeRecovery));
  return {
    date,
    reports: reports.filter(({ countsFrom }) => countsFrom <= date),
    events,
    total,
    wholeRecovery,
    recovery,
    reinstatementPremium,
    p1: recovery.minus(reinstatementPremium),
    claimsPaid: fundShare(
      contract,
      sumOf(events, ({ paid }) => paid ?? ZERO),
    ),
    coverLeft: collateralOf(contract).minus(recovery),
    room: toNumber(wholeRoom.times(contract.share)),
    reported: erodedBy(contract, claims),
  };
}

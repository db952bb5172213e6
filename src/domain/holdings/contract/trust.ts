import type { Day } from '../../basics/day';
import { type Big, type Decimal, max, min, ZERO } from '../../basics/decimal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, Loss } from '../../facts/types';
import { bufferFactor } from '../buffers';
import { claimsOf, collateralOf, fundShare } from './recovery';
import { erodedBy, type LossState } from './losses';

interface InTrust {
  claimsPaid: Big;
  trapped: Big;
  releasable: Big;
}

/** The fund's share of the recovery, were each event as large as its buffer factor allows for. */
export function bufferedRecovery(
  snapshot: Snapshot,
  contract: Contract,
  events: readonly Loss[],
  day: Day,
): Big {
  const factorOf = ({ eventDate }: Loss): Decimal =>
    bufferFactor(snapshot, contract.id, eventDate, day);
  return fundShare(contract, claimsOf(contract, events, factorOf).recovery);
}

/** The factor on an event of `day`, and the `Σz` that would give the buffered recovery so far. */
export function bufferOnNewEvent(
  snapshot: Snapshot,
  contract: Contract,
  { events }: LossState,
  day: Day,
): { factor: number; reported: number } {
  const factorOf = ({ eventDate }: Loss): Decimal =>
    bufferFactor(snapshot, contract.id, eventDate, day);
  return {
    factor: Number(bufferFactor(snapshot, contract.id, day, day)),
    reported: erodedBy(contract, claimsOf(contract, events, factorOf)),
  };
}

/** How the collateral that is still in trust divides. This limits liquidity, never the value. */
export function trustOn(
  snapshot: Snapshot,
  contract: Contract,
  { events, reinstatementPremium, claimsPaid }: LossState,
  { released, interest }: { released: Big; interest: Big },
  day: Day,
): InTrust {
  if (contract.side === 'bought') return { claimsPaid, trapped: ZERO, releasable: ZERO };
  const funded = collateralOf(contract).plus(reinstatementPremium).plus(interest);
  const inTrust = max(funded.minus(released).minus(claimsPaid), ZERO);

  const recovery = bufferedRecovery(snapshot, contract, events, day);
  const trapped = min(max(recovery.minus(claimsPaid), ZERO), inTrust);
  const releasable = day >= contract.expiry ? inTrust.minus(trapped) : ZERO;
  return { claimsPaid, trapped, releasable };
}

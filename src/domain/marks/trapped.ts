import { addMonths, type Day } from '../basics/day';
import { type Big, big, type Decimal, max, min, sumOf, ZERO } from '../basics/decimal';
import type { Snapshot } from '../facts/snapshot';
import type { Buffer, Contract } from '../facts/types';
import { collateralOf, fundShare, recoveryOf, totalAmount } from '../terms/recovery';
import type { LossState } from './contract-losses';

export interface Trust {
  claimsPaid: Big;
  trapped: Big;
  releasable: Big;
}

/** A contract's own buffer table, or with '' the book's, the earliest step first. */
export function bufferSteps(snapshot: Snapshot, contract: string): Buffer[] {
  return snapshot
    .about('buffers', contract)
    .toSorted((a, b) => (a.months ?? Infinity) - (b.months ?? Infinity));
}

/** The factor on an event's loss, from the contract's own buffer table or else the book's. */
function bufferFactor(snapshot: Snapshot, contract: Contract, eventDate: Day, day: Day): Decimal {
  const own = bufferSteps(snapshot, contract.id);
  const steps = own.length > 0 ? own : bufferSteps(snapshot, '');
  const step = steps.find(
    ({ months }) => months === undefined || day <= addMonths(eventDate, months),
  );
  return step?.factor ?? '1';
}

/** How the collateral that is still in trust divides. This limits liquidity, never the value. */
export function trustOn(
  snapshot: Snapshot,
  contract: Contract,
  { events, reinstatementPremium }: LossState,
  released: Big,
  day: Day,
): Trust {
  const paid = sumOf(events, (event) => event.paid ?? ZERO);
  const claimsPaid = fundShare(contract, paid);
  const funded = collateralOf(contract).plus(reinstatementPremium);
  const inTrust = max(funded.minus(released).minus(claimsPaid), ZERO);

  const buffered = events.map(({ loss, eventDate }) =>
    big(loss).times(bufferFactor(snapshot, contract, eventDate, day)),
  );
  const recovery = fundShare(contract, recoveryOf(contract, totalAmount(contract, buffered)));
  const trapped = min(max(recovery.minus(claimsPaid), ZERO), inTrust);
  const releasable = day >= contract.expiry ? inTrust.minus(trapped) : ZERO;
  return { claimsPaid, trapped, releasable };
}

import type { Day } from '../../basics/day';
import { type Big, max, min, ZERO } from '../../basics/decimal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract } from '../../facts/types';
import { bufferFactor } from '../buffers';
import { type Recovery, recoveriesOf, type ReportedCover } from '../../terms/reported-claims';
import type { Used } from '../../terms/simulated-claims';
import { fundShare } from './fund-share';
import type { TrustIncome } from './income';
import { type LossState, usedBy } from './losses';

interface InTrust {
  claimsPaid: Big;
  trapped: Big;
  releasable: Big;
}

/** What each cover would recover, were each event as large as the contract's buffer factor allows for. */
export function bufferedRecoveries(
  snapshot: Snapshot,
  { id }: Contract,
  covers: readonly ReportedCover[],
  day: Day,
): Recovery[] {
  return recoveriesOf(covers, ({ eventDate }) => bufferFactor(snapshot, id, eventDate, day));
}

/** The factor on an event of `day`, and what the buffered events so far have used of each cover. */
export function bufferOnNewEvent(
  snapshot: Snapshot,
  contract: Contract,
  { covers }: LossState,
  day: Day,
): { factor: number; used: Used[] } {
  const buffered = bufferedRecoveries(snapshot, contract, covers, day);
  return {
    factor: Number(bufferFactor(snapshot, contract.id, day, day)),
    used: covers.map((cover, place) => usedBy(snapshot, cover, buffered[place])),
  };
}

/** How what is in trust on `known` divides on `day`. This limits liquidity, never the value. */
export function trustOn(income: TrustIncome, known: Day, day = known): InTrust {
  const { snapshot, contract, losses } = income.money;
  const { covers, claimsPaid } = losses.on(known);
  if (contract.side === 'bought') return { claimsPaid, trapped: ZERO, releasable: ZERO };
  const inTrust = max(income.money.capitalOn(known).plus(income.earnedBy(known)), ZERO);

  const buffered = bufferedRecoveries(snapshot, contract, covers, day)[covers.length - 1];
  const recovery = fundShare(contract, buffered.recovery);
  const trapped = min(max(recovery.minus(claimsPaid), ZERO), inTrust);
  const releasable = day >= contract.expiry ? inTrust.minus(trapped) : ZERO;
  return { claimsPaid, trapped, releasable };
}

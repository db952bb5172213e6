import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { ContractType } from '../../facts/types';
import type { PositionValue } from '../mark';

/**
 * Written, `value = max(collateral + interest − p1 − riskCharge − released, 0) + premiumDue`.
 * Bought, `value = p1 + riskCharge − released`, and `collateral` is the seller's.
 */
export interface ContractValue extends PositionValue {
  kind: 'contract';
  type: ContractType;
  /** Absent where it is written. */
  side?: 'bought';
  cedant?: string;
  inception: Day;
  expiry: Day;
  /** Where the risk left comes from. */
  basis: 'curve' | 'remodel' | 'table';
  lossTable?: string;
  /** `L` */
  collateral: Decimal;
  /** `P(0)` */
  p0: Decimal;
  /** `n × R` */
  recovery: Decimal;
  /** `RP(R)` */
  reinstatementPremium: Decimal;
  p1: Decimal;
  /** Before `M` and the cap. */
  p2: Decimal;
  m: number;
  /** `min(P2 × M, L − n × R)` */
  riskCharge: Decimal;
  /** Whether the cap holds the risk charge down. */
  capped: boolean;
  /** `EL(t)` */
  el: Decimal;
  released: Decimal;
  /** Earned in trust. Absent where no index, statement or release gives any. */
  interest?: Decimal;
  /** Receivable, and part of the value. Absent unless the premium is paid to the fund's bank. */
  premiumDue?: Decimal;
  /** Whether any event has a reported loss above 0, even one below the layer. */
  hasLoss: boolean;
  claimsPaid: Decimal;
  /** What the buffer table lets the cedant keep. Before expiry, what it would on today's losses. */
  trapped: Decimal;
  /** The rest of the trust, from expiry on. */
  releasable: Decimal;
}

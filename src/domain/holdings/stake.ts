// What each position stands to earn and lose: plain floats in the base currency, for a worker.
import { sumFloats } from '../basics/floats';
import type { Peril } from '../risk/season';
import type { LayerOnTable } from '../risk/table-risk';

export interface PerilShare {
  name: string;
  /** Its part of the position's risk left. A position's shares sum to 1. */
  share: number;
}

interface Stake {
  id: string;
  name: string;
  /** What it gains from its mark by its end if nothing more happens. */
  income: number;
  expectedLoss: number;

  perils: PerilShare[];
}

export interface TableHolding extends Stake {
  basis: 'year-table' | 'event-table';
  exposure: LayerOnTable;
  /** The reinstatement premium that further losses are expected to bring. */
  expectedPremium: number;
  /** Turns an amount at 100% of the layer into the fund's. */
  scale: number;
  /** What is left in trust. Released collateral is never called back. */
  mostLost: number;
}

/** Only its expected loss is known, so it is taken to lose all of `amount` or nothing. */
export interface AssumedHolding extends Stake {
  basis: 'curve' | 'bond';
  amount: number;
  /** What each unit of that takes from its value: more if it stops a coupon, less if released. */
  costPerUnit: number;
}

export type Holding = TableHolding | AssumedHolding;

export interface LeftOut {
  id: string;
  reason: 'no-expected-loss' | 'distressed' | 'not-begun';
}

export function isOnTable(holding: Holding): holding is TableHolding {
  return 'exposure' in holding;
}

/** Its holding, or why it is left out, or nothing if it has no risk left. */
export type Standing = Holding | LeftOut['reason'] | undefined;

/** With no season left, as after a remodel, the perils keep the weights that they began with. */
export function sharesOf(perils: readonly Peril[], leftOf: (peril: Peril) => number): PerilShare[] {
  const parts = perils.map((peril) => peril.weight * leftOf(peril));
  const total = sumFloats(parts);
  return perils
    .map(({ curve, weight }, index) => ({
      name: curve,
      share: total > 0 ? parts[index] / total : weight,
    }))
    .filter(({ share }) => share > 0);
}

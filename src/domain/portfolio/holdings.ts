// What each position stands to earn and lose: plain floats in the base currency, for a worker.
import { addDays, type Day, laterOf } from '../basics/day';
import { big, max, toNumber, ZERO } from '../basics/decimal';
import { sumFloats } from '../basics/floats';
import type { Snapshot } from '../facts/snapshot';
import type { Bond } from '../facts/types';
import type { BondPosition } from '../marks/bond-position';
import { spreadLeft } from '../marks/bond-price';
import type { ContractPosition } from '../marks/contract-position';
import { positionsOf } from '../marks/marks';
import type { BondMark } from '../marks/types';
import { hazard, hazardAfter, mixedHazardAfter, type Peril, perilsOf } from '../risk/season';
import type { LayerOnTable } from '../risk/table-risk';
import { fxRateOn } from '../terms/exchange';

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

/** The positions that have risk left after the close of `day`, and those that cannot be counted. */
export function holdingsOn(snapshot: Snapshot, day: Day): { held: Holding[]; leftOut: LeftOut[] } {
  const held: Holding[] = [];
  const leftOut: LeftOut[] = [];
  for (const position of positionsOf(snapshot)) {
    const standing =
      position.kind === 'contract'
        ? contractOn(snapshot, position, day)
        : bondOn(snapshot, position, day);
    if (typeof standing === 'string') leftOut.push({ id: position.id, reason: standing });
    else if (standing) held.push(standing);
  }
  return { held, leftOut };
}

/** Its holding, or why it is left out, or nothing if it has no risk left. */
type Standing = Holding | LeftOut['reason'] | undefined;

function contractOn(snapshot: Snapshot, position: ContractPosition, day: Day): Standing {
  const { inception, expiry } = position.contract;
  if (inception > day) return 'not-begun';
  const isOnRisk = position.isHeldOn(day) && day < expiry && position.lossesOn(day).room > 0;
  return isOnRisk ? contractHolding(snapshot, position, day) : undefined;
}

function bondOn(snapshot: Snapshot, position: BondPosition, day: Day): Standing {
  if (!position.isHeldOn(day)) return undefined;
  const { bond } = position;
  const mark = position.markOn(day);
  if (mark.source === 'written-off') return undefined;
  const isDistressed = big(mark.price).lt(snapshot.settings.distressedPrice);
  if (isDistressed || day >= bond.maturity) return 'distressed';
  if (bond.expectedLoss === undefined) return 'no-expected-loss';
  return bondHolding(snapshot, bond, mark, day);
}

/** A contract that begins after `day` has all of its premium and all of its risk ahead. */
export function contractHolding(snapshot: Snapshot, position: ContractPosition, day: Day): Holding {
  const { id, name, contract, risk } = position;
  const { inception, expiry } = contract;
  const from = laterOf(day, addDays(inception, -1));
  const { losses, left, released, value } = position.workingOn(from);
  const rate = Number(fxRateOn(snapshot, contract.currency, day));
  const atExpiry = max(position.collateral.minus(losses.p1).minus(released), ZERO);
  const stake = {
    id,
    name,
    income: toNumber(atExpiry.minus(value)) * rate,
    expectedLoss: left.el * rate,
  };

  const exposure = risk.exposureGiven(losses);
  if (!exposure) {
    const seasonLeft = (peril: Peril): number =>
      hazardAfter(peril, from, expiry) / hazard(peril, inception, expiry);
    const atRisk = Math.max(losses.room, left.el);
    return {
      ...stake,
      basis: 'curve',
      amount: atRisk * rate,
      costPerUnit: Math.min(toNumber(atExpiry) / atRisk, 1),
      perils: sharesOf(risk.perils, seasonLeft),
    };
  }
  const perils = sharesOf(risk.perils, (peril) => hazardAfter(peril, from, expiry));
  return {
    ...stake,
    basis: exposure.table.layout === 'year' ? 'year-table' : 'event-table',
    exposure,
    expectedPremium: left.erp * rate,
    scale: Number(contract.share) * rate,
    mostLost: toNumber(atExpiry) * rate,
    perils: perils.length > 0 ? perils : [{ name: `Table ${exposure.table.name}`, share: 1 }],
  };
}

/**
 * It earns its spread and its way back to par; the index is interest on collateral, not pay for
 * risk. If it is lost, that is taken to be when half of the spread has been paid.
 */
export function bondHolding(
  snapshot: Snapshot,
  bond: Bond,
  { face, factor, price }: Pick<BondMark, 'face' | 'factor' | 'price'>,
  day: Day,
): AssumedHolding {
  const rate = fxRateOn(snapshot, bond.currency, day);
  const amount = toNumber(big(face).times(factor).times(rate));
  const from = laterOf(day, bond.issueDate);
  const perils = perilsOf(snapshot, bond.perils);
  const spread = spreadLeft(bond, from) / 100;
  const chance = Number(bond.expectedLoss) * mixedHazardAfter(perils, from, bond.maturity);
  return {
    id: bond.id,
    name: bond.name ?? bond.id,
    basis: 'bond',
    amount,
    costPerUnit: 1 + spread / 2,
    income: amount * (1 + spread - Number(price) / 100),
    expectedLoss: amount * Math.min(chance, 1),

    perils: sharesOf(perils, (peril) => hazardAfter(peril, from, bond.maturity)),
  };
}

/** With no season left, as after a remodel, the perils keep the weights that they began with. */
function sharesOf(perils: readonly Peril[], leftOf: (peril: Peril) => number): PerilShare[] {
  const parts = perils.map((peril) => peril.weight * leftOf(peril));
  const total = sumFloats(parts);
  return perils
    .map(({ curve, weight }, index) => ({
      name: curve,
      share: total > 0 ? parts[index] / total : weight,
    }))
    .filter(({ share }) => share > 0);
}

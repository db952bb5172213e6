import { type Day, laterOf } from '../../basics/day';
import { big, toNumber } from '../../basics/decimal';
import { fxRateOn } from '../../facts/fx';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { hazardAfter, mixedHazardAfter, perilsOf } from '../../risk/season';
import { type AssumedHolding, sharesOf, type Standing } from '../stake';
import type { BondValue } from './mark';
import type { BondPosition } from './position';
import { isDistressed, spreadLeft } from './price';

export function bondStake(position: BondPosition, day: Day): Standing {
  if (!position.isHeldOn(day)) return undefined;
  const { snapshot, bond } = position;
  const mark = position.markOn(day);
  if (mark.source === 'written-off') return undefined;
  if (isDistressed(snapshot, mark.price, day) || day >= bond.maturity) return 'distressed';
  if (bond.expectedLoss === undefined) return 'no-expected-loss';
  return bondHolding(snapshot, bond, mark, day);
}

/**
 * It earns its spread and its way back to par; the index is interest on collateral, not pay for
 * risk. If it is lost, that is taken to be when half of the spread has been paid.
 */
export function bondHolding(
  snapshot: Snapshot,
  bond: Bond,
  { face, factor, price }: Pick<BondValue, 'face' | 'factor' | 'price'>,
  day: Day,
): AssumedHolding {
  const rate = fxRateOn(snapshot, bond.currency, day);
  const amount = toNumber(big(face).times(factor).times(rate));
  const from = laterOf(day, bond.issueDate);
  const perils = perilsOf(snapshot, bond.perils ?? [], day);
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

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
import { expectedLossOn, isOrdinary, maturityOf } from './terms';

export function bondStake(position: BondPosition, day: Day): Standing {
  if (!position.isHeldOn(day)) return undefined;
  const { snapshot, bond } = position;
  const mark = position.markOn(day);
  if (mark.source === 'written-off' || isOrdinary(bond)) return undefined;
  if (isDistressed(snapshot, bond, mark, day) || day >= mark.maturity) return 'distressed';
  if (expectedLossOn(snapshot, bond, day) === undefined) return 'no-expected-loss';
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
  const maturity = maturityOf(snapshot, bond);
  const spread = spreadLeft(snapshot, bond, from, day) / 100;
  const chance =
    Number(expectedLossOn(snapshot, bond, day)) * mixedHazardAfter(perils, from, maturity);
  return {
    id: bond.id,
    name: bond.name ?? bond.id,
    basis: 'bond',
    amount,
    costPerUnit: 1 + spread / 2,
    income: amount * (1 + spread - Number(price) / 100),
    expectedLoss: amount * Math.min(chance, 1),

    perils: sharesOf(perils, (peril) => hazardAfter(peril, from, maturity)),
  };
}

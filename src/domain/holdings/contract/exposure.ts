import type { Day } from '../../basics/day';
import { type Big, big, fromNumber, min, ZERO } from '../../basics/decimal';
import type { Exposure } from '../kind';
import type { ContractValue } from './mark';

export function exposureOf(mark: ContractValue, day: Day): Exposure {
  const named = mark.perils.filter(({ weight }) => ZERO.lt(weight));
  const perils =
    named.length > 0 ? named : [{ curve: `Loss table ${mark.lossTable}`, weight: '1' }];
  const cover = day < mark.expiry ? big(mark.collateral).minus(mark.recovery) : ZERO;
  if (mark.side === 'bought') return { perils, cover: ZERO, expectedLoss: ZERO, protection: cover };
  return { perils, cover, expectedLoss: big(mark.el) };
}

export function costOfDearerRisk(mark: ContractValue, rise: number): Big {
  const headroom = big(mark.collateral).minus(mark.recovery).minus(mark.riskCharge);
  const dearer = min(fromNumber(rise).times(mark.riskCharge), headroom);
  return mark.side === 'bought' ? dearer.neg() : min(dearer, big(mark.value));
}

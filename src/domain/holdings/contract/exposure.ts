import type { Day } from '../../basics/day';
import { type Big, big, fromNumber, min, ZERO } from '../../basics/decimal';
import type { Exposure } from '../kind';
import type { ContractValue } from './mark';

export function exposureOf(mark: ContractValue, day: Day): Exposure {
  const named = mark.perils.filter(({ weight }) => ZERO.lt(weight));
  return {
    perils: named.length > 0 ? named : [{ curve: `Loss table ${mark.lossTable}`, weight: '1' }],
    cover: day < mark.expiry ? big(mark.collateral).minus(mark.recovery) : ZERO,
    expectedLoss: big(mark.el),
  };
}

export function costOfDearerRisk(mark: ContractValue, rise: number): Big {
  const headroom = big(mark.collateral).minus(mark.recovery).minus(mark.riskCharge);
  return min(min(fromNumber(rise).times(mark.riskCharge), headroom), big(mark.value));
}

import { big, ONE } from '../basics/decimal';
import type { Settings } from '../facts/settings';
import type { BondValue, ContractValue } from './types';

/** Whether a loss has reached a position: reported, written down, or signalled by its price. */
export function isHit(mark: ContractValue | BondValue, settings: Settings): boolean {
  if (mark.kind === 'contract') return mark.hasLoss;
  return ONE.gt(mark.factor) || big(mark.price).lt(settings.distressedPrice);
}

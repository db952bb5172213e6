import { type Day, laterOf } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import type { ExpectedCash } from '../expected-cash';
import type { ContractPosition } from './position';
import { trustOn } from './trust';

/** The collateral that is free now, or will be at expiry on the losses and interest so far. */
export function releasableBy(position: ContractPosition, day: Day, last: Day): ExpectedCash[] {
  const { snapshot, contract, currency } = position;
  const date = laterOf(day, contract.expiry);
  if (position.isBought || date > last || !position.isHeldOn(day)) return [];
  const { losses, released, interest } = position.workingOn(day);
  const { releasable } = trustOn(snapshot, contract, losses, { released, interest }, date);
  if (releasable.lte(ZERO)) return [];
  const amount = moneyText(releasable, currency);
  return [{ date, type: 'releasable', currency, amount, isEstimate: true }];
}

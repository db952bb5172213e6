import { type Big, big } from '../basics/decimal';
import type { Contract } from './types';

/** The part of the gross premium that never reaches the fund. */
export function deductionsOf({ costs, brokerage = '0', tax = '0' }: Contract): Big {
  return big(costs).plus(brokerage).plus(tax);
}

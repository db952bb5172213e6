// What no NAV may be struck with, whatever its facts.
import type { Check } from '../../basics/check';
import { ZERO } from '../../basics/decimal';
import { formatPrice } from '../../basics/format';
import type { CheckInput } from './review';

export function negativePrices({ nav }: CheckInput): Check[] {
  return nav.series
    .filter(({ price }) => ZERO.gt(price))
    .map(({ name, price }) => ({
      severity: 'error',
      code: 'insolvent',
      place: `Series ${name}`,
      cause: `Its price would be ${formatPrice(price)}, as the fund owes more than it has.`,
      remedy: 'Look in the bridge for a mistyped amount, or a missing subscription.',
    }));
}

// What no NAV may be struck with, whatever its facts.
import type { Check } from '../../basics/check';
import { ZERO } from '../../basics/decimal';
import { formatMoney, formatPrice } from '../../basics/format';
import { REPORT_IT } from '../../ledger/ledger';
import type { Review } from './review';

/** The ledger's equity is the sum of its entries, and the register's the sum of its series. */
export function outOfBalance({ fund }: Review): Check[] {
  return fund.pools.flatMap((pool): Check[] => {
    const figures = [fund.ledger.equityOf(pool.name), fund.netAssetsOf(pool)];
    const [equity, registered] = figures.map((amount) =>
      formatMoney(amount.toFixed(), fund.currency),
    );
    if (equity === registered) return [];
    const place = pool === fund.main ? 'The main pool' : `Side pocket "${pool.name}"`;
    const cause = `The ledger's equity is ${equity}, and the register's capital ${registered}.`;
    return [{ severity: 'error', code: 'out-of-balance', place, cause, remedy: REPORT_IT }];
  });
}

export function negativePrices({ nav }: Review): Check[] {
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

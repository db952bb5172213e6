// What the ledger owes investors beyond the payments that are still to fall due.
import { groupBy } from '../basics/collections';
import { big, type Decimal, isZero, sumOf } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Account } from '../ledger/accounts';
import type { Balance } from '../ledger/types';
import type { UnsettledOrder } from './types';

export interface Overdue extends Pick<UnsettledOrder, 'investor' | 'type'> {
  currency: Currency;
  /** Negative where the fund owes it, and positive where it has paid too much. */
  amount: Decimal;
}

const OWED_IN: Partial<Record<Account, UnsettledOrder['type']>> = {
  dueToInvestors: 'redemption',
  holdbacks: 'holdback',
  distributionsPayable: 'distribution',
};

export function isOwedToInvestors(account: Account): boolean {
  return account in OWED_IN;
}

export function overdueIn(nav: { balances: Balance[]; unsettled: UnsettledOrder[] }): Overdue[] {
  const toCome = groupBy(nav.unsettled, (each) => `${each.type} ${each.currency} ${each.investor}`);
  return nav.balances.flatMap(({ account, subject: investor = '', currency, amount }) => {
    const type = OWED_IN[account];
    if (!type) return [];
    const own = toCome.get(`${type} ${currency} ${investor}`) ?? [];
    const rest = big(amount).minus(sumOf(own, (order) => order.amount));
    return isZero(rest) ? [] : { investor, type, currency, amount: moneyText(rest, currency) };
  });
}

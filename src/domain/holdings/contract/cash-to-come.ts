import { type Day, laterOf } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import { cashOnInception, type ExpectedCash } from '../expected-cash';
import { unpaidInstalments } from './instalments';
import type { ContractPosition } from './position';
import { trustOn } from './trust';

/** The collateral that is free now, or will be at expiry on the losses and interest so far. */
function releasable({ contract, currency, income }: ContractPosition, day: Day): ExpectedCash[] {
  const date = laterOf(day, contract.expiry);
  const free = trustOn(income, day, date).releasable;
  if (free.lte(ZERO)) return [];
  return [
    { date, type: 'releasable', currency, amount: moneyText(free, currency), isEstimate: true },
  ];
}

/** What is overdue is expected on the day itself. */
function premiumToCome({ money, currency }: ContractPosition, day: Day): ExpectedCash[] {
  if (!money.isPaidToBank) return [];
  return unpaidInstalments(money, day).map(({ date, unpaid }) => ({
    date: laterOf(date, day),
    type: 'premium',
    currency,
    amount: moneyText(unpaid, currency),
    isEstimate: date < day,
  }));
}

export function contractCashToCome(
  position: ContractPosition,
  day: Day,
  last: Day,
): ExpectedCash[] {
  const first = cashOnInception(position, day, last);
  const from = laterOf(day, position.contract.inception);
  if (position.isBought || from > last || !position.isHeldOn(from)) return first;
  const all = [...first, ...premiumToCome(position, from), ...releasable(position, from)];
  return all.filter(({ date }) => date <= last);
}

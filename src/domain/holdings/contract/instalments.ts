// When premium falls due, and what of it has yet to come.
import { addMonths, type Day } from '../../basics/day';
import { allocate, type Big, min, ONE, ZERO } from '../../basics/decimal';
import { placesOf } from '../../basics/money';
import type { Contract } from '../../facts/types';
import type { ContractMoney } from './money';

export interface Instalment {
  date: Day;
  amount: Big;
  unpaid: Big;
}

/** With no instalments, all of it is due at inception. */
function dueDates({ inception, expiry, instalments }: Contract): Day[] {
  if (!instalments) return [inception];
  const dates: Day[] = [];
  for (let date = inception; date < expiry || dates.length === 0;) {
    dates.push(date);
    date = addMonths(inception, (12 * dates.length) / instalments);
  }
  return dates;
}

/** Receipts pay the oldest first. Less than one unit of money that is left on one is only rounding. */
export function unpaidInstalments(money: ContractMoney, day: Day): Instalment[] {
  const { contract, p0, closed } = money;
  const due = money.premiumDueOn(day);
  if (due.lte(ZERO) || (closed !== undefined && closed <= day)) return [];
  const dates = dueDates(contract);
  const amounts = allocate(
    p0,
    dates.map(() => ONE),
    placesOf(contract.currency),
  );
  let received = p0.minus(due);
  return dates.flatMap((date, place) => {
    const amount = amounts[place];
    const paid = min(received, amount);
    received = received.minus(paid);
    const unpaid = amount.minus(paid);
    return unpaid.gte(ONE) ? { date, amount, unpaid } : [];
  });
}

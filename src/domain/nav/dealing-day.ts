// The day's orders, in the order in which they deal.
import { type Big, isZero, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import { type Opened, subscribe } from '../capital/dealing';
import { reinvestDistributions } from '../capital/distributions';
import type { Fund } from '../capital/fund';
import { redeem } from '../capital/redemptions';
import { switchClass, transfer } from '../capital/transfers';
import { asDealt } from '../facts/dealing-dates';
import { isLaunchGain } from './checks/launch';
import type { Due } from './due';
import type { Order } from './types';

function failWindfall(fund: Fund, balance: Big): void {
  const amount = formatMoney(balance.toFixed(), fund.currency);
  fund.fail('no-holders', {
    place: `Subscriptions of ${formatDay(fund.date)}`,
    cause: `The main pool has a balance of ${amount} and no holders, so it would fall to them.`,
    remedy:
      'Date the first subscription on or before the first contract and trade, and before ' +
      'the first interest or expense.',
  });
}

/** Gives what rounding has left in the main pool if nobody holds it. */
export function deal(fund: Fund, due: Due, roundingBefore: Big): Big {
  const orders = [...due.carried.filter(({ date }) => date <= fund.date), ...due.dealing];
  const ofType = (type: Order['type']): Order[] => orders.filter((order) => order.type === type);
  const isHeld = (): boolean => fund.seriesIn(fund.main).length > 0;
  const day = asDealt(fund.snapshot)
    .all('dealing-days')
    .find(({ date }) => date === fund.date);
  const opened: Opened = new Map();
  fund.carried = due.carried.filter(({ date }) => date > fund.date);
  if (day?.swing && !ZERO.eq(day.swing)) fund.swing = { rate: day.swing, kept: fund.money(ZERO) };

  for (const order of ofType('transfer')) transfer(fund, order);
  redeem(fund, ofType('redemption'), day);
  for (const order of ofType('switch')) switchClass(fund, order, opened);

  const balance = isHeld() ? ZERO : fund.capitalOf(fund.main);
  const rounding = isHeld() || fund.deals.length > 0 ? balance : roundingBefore;
  const subscriptions = ofType('subscription');
  const isWindfall = !isZero(balance) && !balance.eq(rounding) && !isLaunchGain(fund);
  if (subscriptions.length > 0 && isWindfall) failWindfall(fund, balance);
  for (const order of subscriptions) subscribe(fund, order, opened);
  reinvestDistributions(fund, opened);
  fund.dropEmptySeries();
  return isHeld() ? ZERO : rounding;
}

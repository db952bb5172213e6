// Orders that move no cash: shares to another investor, or value to another class.
import { sum, sumOf } from '../basics/decimal';
import { roundMoney } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import { cancel, failToBuy, issue, type Opened, record, seriesFor } from './dealing';
import type { Fund } from './fund';
import { heldFor, isForAll, type Lot, lotBoughtWith, lotOf, lotsToGiveUp } from './lots';
import { capitalLine, originOf } from './settlement';
import type { Order } from './types';

function pocketLots(fund: Fund, { investor, class: id }: Order): Lot[] {
  return fund.series
    .filter(({ pool, shareClass }) => pool !== MAIN_POOL && shareClass.class === id)
    .filter(({ holdings }) => holdings.has(investor))
    .map((series) => lotOf(series, series.sharesOf(investor)));
}

/** The shares keep their series, and so their mark. The fund's accounts do not change. */
export function transfer(fund: Fund, order: Order): void {
  const { investor, to = '' } = order;
  const isWholeClass = isForAll(order) && order.series === undefined;
  const held = [...heldFor(fund, order), ...(isWholeClass ? pocketLots(fund, order) : [])];
  const origin = { ...originOf(order), cause: 'transfer' as const };
  for (const lot of lotsToGiveUp(fund, order, held)) {
    lot.series.addShares(investor, lot.shares.neg());
    lot.series.addShares(to, lot.shares);
    record(fund, 'redemption', { ...origin, counterpart: to }, lot);
    record(fund, 'subscription', { ...origin, investor: to, counterpart: investor }, lot);
  }
  if (isWholeClass) fund.netting.handOver(order.class, investor, to);
}

export function switchClass(fund: Fund, order: Order, opened: Opened): void {
  const { investor, to = '', reference } = order;
  const lots = lotsToGiveUp(fund, order, heldFor(fund, order));
  if (lots.length === 0) return;
  const [{ series: from }] = lots;
  const into = seriesFor(fund, to, opened);
  const amount = sumOf(lots, (lot) => lot.amount);
  const converted = roundMoney(amount.times(from.fxRate).div(into.fxRate), into.currency);
  const bought = lotBoughtWith(into, converted);
  if (!bought) {
    failToBuy(fund, order, into);
    return fund.dropEmptySeries();
  }

  const origin = { ...originOf(order), cause: 'switch' as const };
  const worth = sum(lots.map((lot) => cancel(fund, { ...origin, counterpart: to }, lot)));
  issue(fund, { ...origin, counterpart: order.class }, bought, worth);
  fund.dropEmptySeries();
  const inBase = { currency: fund.currency, amount: worth, baseAmount: worth };
  fund.ledger.post(
    { date: fund.date, type: 'switch', pool: MAIN_POOL, subject: investor, reference },
    [
      capitalLine(fund, 'redemption', order.class, investor, inBase),
      capitalLine(fund, 'subscription', to, investor, inBase),
    ],
  );
}

// The day's redemptions, which a gate may cut, each by the same fraction.
import { remembered } from '../basics/collections';
import { type Day, laterOf } from '../basics/day';
import { type Big, fixed, isZero, max, sumOf, ZERO } from '../basics/decimal';
import { moneyText, roundMoney, SHARE_PLACES } from '../basics/money';
import type { DealingDay } from '../facts/types';
import { payOut } from './dealing';
import type { Fund } from './fund';
import { heldFor, isForAll, type Lot, lotsForAmount, lotsToGiveUp } from './lots';
import { originOf } from './settlement';
import type { Gate, Order } from './types';

interface Request {
  order: Order;
  /** Never empty. */
  lots: Lot[];
}

/** What each order would take if none were cut. */
function requestsOf(fund: Fund, orders: readonly Order[]): Request[] {
  const takenFrom = new Map<string, Lot[]>();
  return orders.flatMap((order) => {
    const taken = remembered(takenFrom, order.investor, (): Lot[] => []);
    const lots = lotsToGiveUp(fund, order, heldFor(fund, order, fund.swing?.rate, taken));
    taken.push(...lots);
    return lots.length > 0 ? { order, lots } : [];
  });
}

/** The rest stays the kind of order that it was: for an amount, for shares, or for all. */
function restOf({ order, lots }: Request, dealt: readonly Lot[], date: Day, today: Day): Order[] {
  const { amount, shares, settleDate = date, carriedFrom = today, ...rest } = order;
  const carried = {
    ...rest,
    date,
    carriedFrom,
    settleDate: settleDate > date ? settleDate : undefined,
    holdbackDate: order.holdbackDate && laterOf(order.holdbackDate, date),
  };
  if (isForAll(order)) return [carried];
  const size = amount === undefined ? 'shares' : 'amount';
  const left = sumOf(lots, (lot) => lot[size]).minus(sumOf(dealt, (lot) => lot[size]));
  const text =
    size === 'shares' ? fixed(left, SHARE_PLACES) : moneyText(left, lots[0].series.currency);
  return isZero(left) ? [] : [{ ...carried, [size]: text }];
}

function cut(fund: Fund, gate: Gate, request: Request, fraction: Big): Lot[] {
  const { order, lots } = request;
  const { currency } = lots[0].series;
  const asked = sumOf(lots, (lot) => lot.amount);
  const allowed = roundMoney(asked.times(fraction), currency);
  // An earlier order of the same holder was cut too, which leaves older shares for this one.
  const dealt = lotsForAmount(heldFor(fund, order, fund.swing?.rate), allowed);
  gate.orders.push({
    investor: order.investor,
    class: order.class,
    reference: order.reference,
    currency,
    asked: moneyText(asked, currency),
    dealt: moneyText(
      sumOf(dealt, (lot) => lot.amount),
      currency,
    ),
  });
  if (gate.carriedTo) fund.carried.push(...restOf(request, dealt, gate.carriedTo, fund.date));
  return dealt;
}

/** Gives the fraction of each order that may deal, where that is not the whole. */
function applyGate(fund: Fund, requests: readonly Request[], day?: DealingDay): Big | undefined {
  if (day?.gate === undefined) return undefined;
  const limit = max(fund.netAssetsOf(fund.main), ZERO).times(day.gate);
  const lots = requests.flatMap((request) => request.lots);
  const asked = sumOf(lots, ({ series, amount }) => amount.times(series.fxRate));
  const amounts = { limit: fund.money(limit), asked: fund.money(asked) };
  fund.gate = { rate: day.gate, ...amounts, carriedTo: day.carryTo, orders: [] };
  return asked.gt(limit) ? limit.div(asked) : undefined;
}

export function redeem(fund: Fund, orders: readonly Order[], day?: DealingDay): void {
  const requests = requestsOf(fund, orders);
  const fraction = applyGate(fund, requests, day);
  for (const request of requests) {
    const lots = fund.gate && fraction ? cut(fund, fund.gate, request, fraction) : request.lots;
    payOut(fund, originOf(request.order), lots, request.order);
    fund.dropEmptySeries();
  }
}

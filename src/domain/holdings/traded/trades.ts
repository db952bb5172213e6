// What bonds and securities share: a trade's date brings the price risk, and its settlement the cash.
import { upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Big, sumOf, ZERO } from '../../basics/decimal';
import type { Trade } from '../../facts/types';

export const PAR = '100';
export const PER_POINT = '0.01';

export function settlementOf({ date, settleDate = date }: Trade): Day {
  return settleDate;
}

/** As traded, settled or not. */
export function faceOn(trades: readonly Trade[], day: Day): Big {
  return sumOf(upTo(trades, day), ({ face }) => face);
}

export function settledFaceOn(trades: readonly Trade[], day: Day): Big {
  return sumOf(trades, (trade) => (settlementOf(trade) <= day ? trade.face : ZERO));
}

// How a class keeps its performance fee fair between investors who came in at different prices.
import { type Big, max, ZERO } from '../basics/decimal';
import { SHARE_PLACES } from '../basics/money';
import type { ShareClass } from '../facts/types';

/** What a method may know of a series. */
interface Series {
  shares: Big;
  price: Big;
  highWaterMark: Big;
  growth: { hurdle: Big };
}

export interface FeeMethod {
  /** Whether new money buys the lead's shares, rather than opening a series. */
  issuesLeadShares: boolean;
  /** The high-water mark of a series once it has issued `shares` more. */
  markAfterIssuing(series: Series, shares: Big): Big;
  /** Whether a series that is back from a side pocket joins the lead at once. */
  rejoinsLead(series: Series): boolean;
}

const NO_FEE: FeeMethod = {
  issuesLeadShares: true,
  markAfterIssuing: ({ highWaterMark }) => highWaterMark,
  rejoinsLead: () => true,
};

const BY_SERIES: FeeMethod = {
  issuesLeadShares: false,
  markAfterIssuing: ({ highWaterMark }) => highWaterMark,
  rejoinsLead: () => false,
};

/** New shares come in at the threshold or at their price if that is higher, so they make no fee. */
export function markAfterNewMoney(series: Series, shares: Big): Big {
  const { highWaterMark, growth, price, shares: held } = series;
  const threshold = highWaterMark.times(growth.hurdle);
  const together = held.times(threshold).plus(shares.times(max(threshold, price)));
  return together.div(held.plus(shares)).div(growth.hurdle).round(SHARE_PLACES);
}

const ONE_PRICE: FeeMethod = {
  issuesLeadShares: true,
  markAfterIssuing: markAfterNewMoney,
  rejoinsLead: ({ price, highWaterMark }) => price.gte(highWaterMark),
};

export function feeMethodOf({ performanceFee, method }: ShareClass): FeeMethod {
  if (ZERO.eq(performanceFee)) return NO_FEE;
  return method === 'class' ? ONE_PRICE : BY_SERIES;
}

// One deal on offer, priced against the rest of a plan.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, type Decimal, fromNumber } from '../basics/decimal';
import { formatCompact, formatDay, formatPercent } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { type LimitUse, NOTHING_HELD } from '../overview/limits';
import type { BasisRisk } from '../portfolio/basis-risk';
import type { RiskFigures } from '../portfolio/figures';
import type { Odds } from '../portfolio/odds';
import type { CandidateRisk, RiskReport } from '../portfolio/report';
import type { PortfolioTrade } from '../portfolio/trades';
import type { DealCash } from './deal-cash';
import type { DealMarks } from './deal-marks';
import type { Offer } from './offer';

/** What one deal, or several together, would do to the fund. */
export interface DealEffect {
  name: string;
  risk: CandidateRisk;
  cash: DealCash;
  /** As they would stand once it has begun. */
  limits: LimitUse[];
  cautions: string[];
}

/** Rates and chances are for the rest of its term, but a bond's rates are for a year. */
export interface DealPrice extends Pick<Offer, 'currency' | 'price' | 'rateOnLine'> {
  expectedLoss: number;
  multiple: number | null;
  attach: number;
  exhaust: number;
  /** The premium or spread that leaves the expected return over the 1 in 100 TVaR as it is. */
  breakEven: Decimal | null;
}

export interface PricedDeal extends DealEffect, DealPrice {
  kind: string;
  /** The share that it is measured at: its offered one, if it is not in the plan. */
  share: Decimal;
  /** The planned book without it. */
  without: RiskFigures;
  figures: DealFigure[];
  terms: string;
  verdict: string;
  basisRisk: BasisRisk | null;
  /** Null for a deal that the book cannot hold. */
  marks: DealMarks | null;
}

export interface DealFigure {
  section: string;
  label: string;
  hint: string;
  text: string;
}

const SPREAD_PLACES = 6;

export function priceOf(offer: Offer, odds: Odds, breakEven: number | null): DealPrice {
  const { currency, price, rateOnLine, years } = offer;
  const expectedLoss = odds.expectedLoss / years;
  const even = breakEven === null ? null : big(price.quoted).times(fromNumber(breakEven));
  return {
    ...{ currency, price, rateOnLine },
    ...odds,
    expectedLoss,
    multiple: expectedLoss > 0 ? rateOnLine / expectedLoss : null,
    breakEven:
      even &&
      (price.type === 'spread' ? even.round(SPREAD_PLACES).toFixed() : moneyText(even, currency)),
  };
}

export function priceText(
  type: Offer['price']['type'],
  price: Decimal,
  currency: Currency,
): string {
  return type === 'spread' ? formatPercent(price) : `${currency} ${formatCompact(price)}`;
}

export function verdictOf({ price, breakEven, currency }: DealPrice, isHedge: boolean): string {
  const measure = 'the fund’s return on tail risk';
  if (breakEven === null) {
    return `It has no break-even ${price.type}: that needs a book with an expected gain and a loss at 1 in 100, and a ${price.type} within the horizon.`;
  }
  if (big(breakEven).lte('0'))
    return `It ${isHedge ? 'lowers' : 'raises'} ${measure} at any ${price.type}.`;
  const gap = big(price.quoted).cmp(breakEven);
  if (gap === 0) return `At this ${price.type} it leaves ${measure} as it is.`;
  const way = gap > 0 === isHedge ? 'lowers' : 'raises';
  const even = priceText(price.type, breakEven, currency);
  return `At this ${price.type} it ${way} ${measure}. The break-even ${price.type} is ${even}.`;
}

export function horizonText({ until, renew }: RiskReport): string {
  if (!until) return 'Until every position has run off.';
  return `Over the 12 months to ${formatDay(until)}${renew ? ', with the book renewed' : ''}.`;
}

export function horizonCautions(trade: PortfolioTrade, until: Day | null): string[] {
  if ('retrocession' in trade && !until) {
    return ['It is priced here on all claims to run-off. Booked, it covers the next 12 months.'];
  }
  if (!('whole' in trade) || !until || trade.whole.term.expiry <= until) return [];
  const end = formatDay(trade.whole.term.expiry);
  return [`It runs to ${end}, and its effect on the fund is counted only to ${formatDay(until)}.`];
}

export function statedLossCautions({
  loss_table,
  expected_loss,
}: Record<string, string>): string[] {
  if (!loss_table?.trim() || !expected_loss?.trim()) return [];
  return ['The expected loss here is its loss table’s, and not the one in its terms.'];
}

export function copyCautions(renewed?: string): string[] {
  if (renewed === undefined) return [];
  return [
    `It is taken to renew ${renewed}, so it is measured against the book without a copy of that.`,
  ];
}

export function limitCautions(limits: readonly LimitUse[]): string[] {
  const over = limits
    .filter(({ breaches }) => breaches.length > 0)
    .map(({ label, largest, most, breaches: [worst] }) => {
      const what = largest ? `${label} (${worst.name})` : label;
      return `${what} would be ${formatPercent(worst.share)} of net assets, over its limit of ${formatPercent(most)}.`;
    });
  const notices = limits.flatMap(({ notice }) => (notice && notice !== NOTHING_HELD ? notice : []));
  return [
    ...over,
    ...unique(notices).map((notice) => `A limit on a peril may understate. ${notice}`),
  ];
}

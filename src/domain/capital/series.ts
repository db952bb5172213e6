import type { Day } from '../basics/day';
import { type Big, big, fixed, isZero, max, ZERO } from '../basics/decimal';
import { type Currency, moneyText, roundMoney, SHARE_PLACES } from '../basics/money';
import type { ShareClass } from '../facts/types';
import type { HeldSeries, SeriesNav } from './types';

const SMALLEST_STEP = '0.0001';

export interface SeriesTerms {
  name: string;
  shareClass: ShareClass;
  currency: Currency;
  pool: string;
  issued: Day;
  price: Big;
  highWaterMark: Big;
}

export function roundShares(shares: Big): Big {
  return shares.round(SHARE_PLACES);
}

/** One series of shares while a strike works on it. */
export class Series {
  readonly name: string;
  readonly shareClass: ShareClass;
  readonly currency: Currency;
  readonly holdings = new Map<string, Big>();
  pool: string;
  issued: Day;
  /** The day's dealing price. Only repricing moves it. */
  price: Big;
  highWaterMark: Big;
  /** `G` */
  capital = ZERO;
  shares = ZERO;
  managementFee = ZERO;
  /** Its last `G`, while its pocket is worth nothing. */
  weight?: Big;

  constructor(terms: SeriesTerms) {
    this.name = terms.name;
    this.shareClass = terms.shareClass;
    this.currency = terms.currency;
    this.pool = terms.pool;
    this.issued = terms.issued;
    this.price = terms.price;
    this.highWaterMark = terms.highWaterMark;
  }

  static from(held: HeldSeries, shareClass: ShareClass, currency: Currency): Series {
    const prices = { price: big(held.price), highWaterMark: big(held.highWaterMark) };
    const series = new Series({ ...held, ...prices, shareClass, currency });
    series.capital = big(held.capital);
    series.weight = held.weight === undefined ? undefined : big(held.weight);
    for (const { investor, shares } of held.holdings) series.addShares(investor, big(shares));
    return series;
  }

  get chargesPerformanceFee(): boolean {
    return ZERO.lt(this.shareClass.performanceFee);
  }

  get accruedFee(): Big {
    const gain = max(this.capital.minus(this.shares.times(this.highWaterMark)), ZERO);
    return roundMoney(gain.times(this.shareClass.performanceFee), this.currency);
  }

  get netAssets(): Big {
    return this.capital.minus(this.accruedFee);
  }

  reprice(): void {
    this.price = roundShares(this.netAssets.div(this.shares));
  }

  /** Keeps the published price, unless dealing has moved the true one past mere rounding. */
  repriceAfterDealing(): void {
    const published = this.price;
    this.reprice();
    if (this.price.minus(published).abs().lte(SMALLEST_STEP)) this.price = published;
  }

  sharesOf(investor: string): Big {
    return this.holdings.get(investor) ?? ZERO;
  }

  worthOf(shares: Big): Big {
    return roundMoney(shares.times(this.price), this.currency);
  }

  /** Negative to take shares away. */
  addShares(investor: string, shares: Big): void {
    const holding = this.sharesOf(investor).plus(shares);
    if (isZero(holding)) this.holdings.delete(investor);
    else this.holdings.set(investor, holding);
    this.shares = this.shares.plus(shares);
  }

  figures(): SeriesNav {
    const { name, pool, issued, currency } = this;
    return {
      name,
      class: this.shareClass.class,
      pool,
      issued,
      shares: fixed(this.shares, SHARE_PLACES),
      capital: moneyText(this.capital, currency),
      highWaterMark: fixed(this.highWaterMark, SHARE_PLACES),
      managementFee: moneyText(this.managementFee, currency),
      performanceFeeAccrued: moneyText(this.accruedFee, currency),
      netAssets: moneyText(this.netAssets, currency),
      price: fixed(this.price, SHARE_PLACES),
    };
  }

  withHoldings(): HeldSeries {
    const holdings = [...this.holdings].map(([investor, shares]) => ({
      investor,
      shares: fixed(shares, SHARE_PLACES),
    }));
    return { ...this.figures(), holdings, weight: this.weight?.toFixed() };
  }
}

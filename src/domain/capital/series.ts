import { remembered } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, fixed, isZero, max, ZERO } from '../basics/decimal';
import { type Currency, moneyText, roundMoney, SHARE_PLACES } from '../basics/money';
import { convert, fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import { MAIN_POOL } from '../holdings/mark';
import { type FeeMethod, feeMethodOf } from './fee-methods';
import { type FeeWorking, type Growth, growthOver, performanceFee } from './performance-fee';
import type { ClassTerms } from './terms';
import type { HeldSeries, SeriesNav } from './types';

const SMALLEST_STEP = '0.0001';

export interface SeriesTerms {
  name: string;
  shareClass: ClassTerms;
  pool: string;
  issued: Day;
  /** The day of its issue unless given. */
  hurdleFrom?: Day;
  price: Big;
  highWaterMark: Big;
}

/** The facts, and the day on which a series is valued from them. */
interface ValuationDay {
  snapshot: Snapshot;
  date: Day;
}

export function roundShares(shares: Big): Big {
  return shares.round(SHARE_PLACES);
}

/**
 * One series of shares while a strike works on it. Its price and mark are in its class's currency,
 * and its capital and fees in the base currency.
 */
export class Series {
  readonly name: string;
  readonly shareClass: ClassTerms;
  readonly method: FeeMethod;
  readonly base: Currency;
  readonly currency: Currency;
  /** `x` */
  readonly fxRate: Decimal;
  readonly holdings = new Map<string, Big>();
  pool: string;
  issued: Day;
  hurdleFrom: Day;
  /** The day's price, before any swing. Only repricing moves it. */
  price: Big;
  highWaterMark: Big;
  /** `G` */
  capital = ZERO;
  shares = ZERO;
  managementFee = ZERO;
  hedgeResult = ZERO;
  /** Its last `G` before its pocket was wiped out. */
  weight?: Big;
  /** What its pocket has received, or paid if negative, for its class's own results. */
  ownCash = ZERO;
  /** The part of its pocket's written-off debt that its class bears for it. */
  takenBack = ZERO;
  private readonly growths = new Map<Day, Growth>();

  constructor(
    terms: SeriesTerms,
    private readonly day: ValuationDay,
  ) {
    this.name = terms.name;
    this.shareClass = terms.shareClass;
    this.method = feeMethodOf(terms.shareClass);
    this.base = day.snapshot.settings.currency;
    this.currency = terms.shareClass.currency;
    this.fxRate = fxRateOn(day.snapshot, this.currency, day.date);
    this.pool = terms.pool;
    this.issued = terms.issued;
    this.hurdleFrom = terms.hurdleFrom ?? terms.issued;
    this.price = terms.price;
    this.highWaterMark = terms.highWaterMark;
  }

  static from(held: HeldSeries, shareClass: ClassTerms, day: ValuationDay): Series {
    const prices = { price: big(held.price), highWaterMark: big(held.highWaterMark) };
    const series = new Series({ ...held, ...prices, shareClass }, day);
    series.capital = big(held.capital);
    series.weight = held.weight === undefined ? undefined : big(held.weight);
    series.ownCash = big(held.ownCash ?? '0');
    series.takenBack = big(held.takenBack ?? '0');
    for (const { investor, shares } of held.holdings) series.addShares(investor, big(shares));
    return series;
  }

  get growth(): Growth {
    const { snapshot, date } = this.day;
    return remembered(this.growths, this.hurdleFrom, () =>
      growthOver(snapshot, this.shareClass, this.hurdleFrom, date),
    );
  }

  get feeWorking(): FeeWorking {
    const atMark = this.shares.times(this.highWaterMark).times(this.fxRate);
    return performanceFee(this.shareClass.performanceFee, this.capital, atMark, this.growth);
  }

  get accruedFee(): Big {
    return roundMoney(this.feeWorking.fee, this.base);
  }

  /** Whether its holders' fees are put right over all pools. */
  get netsFees(): boolean {
    return this.day.snapshot.rules.netsFees && this.shareClass.pocketFee !== 'separate';
  }

  get hasFee(): boolean {
    return !ZERO.eq(this.shareClass.performanceFee);
  }

  /** The fee that it would escape, on what it lacks of its threshold. */
  get shortfall(): Big {
    const lacking = max(this.feeWorking.threshold.minus(this.capital), ZERO);
    return lacking.times(this.shareClass.performanceFee);
  }

  get netAssets(): Big {
    return this.capital.minus(this.accruedFee);
  }

  /** An amount of the base currency for each share, in the class's currency. */
  perShare(amount: Big): Big {
    return roundShares(amount.div(this.shares.times(this.fxRate)));
  }

  reprice(): void {
    this.price = this.perShare(this.netAssets);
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

  /** In the base currency. */
  worthOf(shares: Big): Big {
    return this.inBase(shares.times(this.price));
  }

  inBase(amount: Big): Big {
    return convert(amount, this.fxRate, this.base);
  }

  /** Negative to take shares away. */
  addShares(investor: string, shares: Big): void {
    const holding = this.sharesOf(investor).plus(shares);
    if (isZero(holding)) this.holdings.delete(investor);
    else this.holdings.set(investor, holding);
    this.shares = this.shares.plus(shares);
  }

  /** Adds shares that new capital pays for. */
  issue(investor: string, shares: Big): void {
    this.highWaterMark = this.method.markAfterIssuing(this, shares);
    this.addShares(investor, shares);
  }

  figures(): SeriesNav {
    const { name, pool, issued, hurdleFrom, currency, fxRate, base } = this;
    return {
      name,
      class: this.shareClass.class,
      pool,
      issued,
      hurdleFrom,
      currency,
      fxRate,
      shares: fixed(this.shares, SHARE_PLACES),
      capital: moneyText(this.capital, base),
      highWaterMark: fixed(this.highWaterMark, SHARE_PLACES),
      managementFee: moneyText(this.managementFee, base),
      performanceFeeAccrued: moneyText(this.accruedFee, base),
      shortfall: this.netsFees && this.hasFee ? moneyText(this.shortfall, base) : undefined,
      hedgeResult: isZero(this.hedgeResult) ? undefined : moneyText(this.hedgeResult, base),
      netAssets: moneyText(this.netAssets, base),
      price: fixed(this.price, SHARE_PLACES),
    };
  }

  withHoldings(): HeldSeries {
    const holdings = [...this.holdings].map(([investor, shares]) => ({
      investor,
      shares: fixed(shares, SHARE_PLACES),
    }));
    const [ownCash, takenBack] = [this.ownCash, this.takenBack].map((amount) =>
      isZero(amount) || this.pool === MAIN_POOL ? undefined : moneyText(amount, this.base),
    );
    return { ...this.figures(), holdings, weight: this.weight?.toFixed(), ownCash, takenBack };
  }
}

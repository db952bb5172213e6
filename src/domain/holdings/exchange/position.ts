import type { Day } from '../../basics/day';
import { type Big, big, type Decimal } from '../../basics/decimal';
import { type Currency, moneyText } from '../../basics/money';
import { cashAmount } from '../../facts/cash-amount';
import { convert, fxRateOn } from '../../facts/fx';
import type { Snapshot } from '../../facts/snapshot';
import type { Exchange } from '../../facts/types';
import type { PositionValue } from '../mark';
import type { Description, Gains, Movement, Paid, Position } from '../position';
import { forwardOn, settlementOf } from './forward-rate';

/** `value = buyAmount × buyRate − sellAmount × sellRate`, in the base currency. */
export interface ExchangeValue
  extends
    PositionValue,
    Pick<Exchange, 'buyCurrency' | 'buyAmount' | 'sellCurrency' | 'sellAmount'> {
  kind: 'exchange';
  settleDate: Day;
  buyRate: Decimal;
  sellRate: Decimal;
  /** Whether forward rates gave its points. */
  isQuoted: boolean;
}

export class ExchangePosition implements Position<ExchangeValue> {
  readonly kind = 'exchange';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  readonly settles: Day;

  constructor(
    readonly snapshot: Snapshot,
    readonly deal: Exchange,
  ) {
    this.id = deal.id;
    this.name = `Buy ${deal.buyCurrency}, sell ${deal.sellCurrency}`;
    this.currency = snapshot.settings.currency;
    this.settles = settlementOf(deal);
  }

  describe(): Description {
    const type = this.settles > this.deal.date ? 'Forward' : 'Exchange';
    return { type, canOwe: true, start: this.deal.date, end: this.settles, perils: [] };
  }

  isHeldOn(day: Day): boolean {
    return day >= this.deal.date && day < this.settles;
  }

  valueOn(day: Day): Decimal {
    return this.markOn(day).value;
  }

  markOn(day: Day): ExchangeValue {
    const { snapshot, id, name, currency, deal } = this;
    const { buyCurrency, buyAmount, sellCurrency, sellAmount } = deal;
    const [buy, sell] = [buyCurrency, sellCurrency].map((leg) =>
      forwardOn(snapshot, deal, leg, day),
    );
    return {
      id,
      name,
      currency,
      buyCurrency,
      buyAmount,
      sellCurrency,
      sellAmount,
      kind: 'exchange',
      level: 2,
      perils: [],
      value: moneyText(buy.rate.times(buyAmount).minus(sell.rate.times(sellAmount)), currency),
      settleDate: this.settles,
      buyRate: buy.rate.toFixed(),
      sellRate: sell.rate.toFixed(),
      isQuoted: [buy, sell].some(({ source }) => typeof source === 'object'),
    };
  }

  /** The deal itself moves nothing, but from its day the ledger has an account for it. */
  movementsBetween(after: Day, last: Day): Movement[] {
    const { date, buyCurrency, buyAmount, sellCurrency, sellAmount } = this.deal;
    const dealt: Movement[] = date > after && date <= last ? [{ date, type: 'exchange' }] : [];
    if (this.settles <= after || this.settles > last) return dealt;
    const sold = big(sellAmount).neg().toFixed();
    return [...dealt, this.leg(buyAmount, buyCurrency), this.leg(sold, sellCurrency)];
  }

  /** From settlement, its result is what its legs were worth on that day. */
  gainsUpTo(day: Day, paid: Paid): Gains {
    const result = paid.total.plus(this.isHeldOn(day) ? this.valueOn(day) : '0');
    return { currencyDeals: this.text(result) };
  }

  private leg(amount: Decimal, currency: Currency): Movement {
    const { snapshot, settles } = this;
    const cash = cashAmount(snapshot, amount, currency);
    const movement: Movement = { date: settles, type: 'exchange', cash: cash.toFixed() };
    if (currency === this.currency) return movement;
    const worth = convert(cash, fxRateOn(snapshot, currency, settles), this.currency);
    return { ...movement, foreign: { currency, worth: this.text(worth) } };
  }

  private text(amount: Big): Decimal {
    return moneyText(amount, this.currency);
  }
}

import { between } from '../../basics/collections';
import { compareDays, type Day } from '../../basics/day';
import { type Big, big, type Decimal, isZero } from '../../basics/decimal';
import { type Currency, moneyText } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { Security, Trade } from '../../facts/types';
import type { Level } from '../mark';
import type { Description, Gains, Movement, Paid, Position } from '../position';
import { CostHistory } from '../traded/cost';
import { faceOn, PER_POINT, settlementOf } from '../traded/trades';
import type { SecurityPrice, SecurityValue } from './mark';
import { securityPriceOn } from './price';

export class SecurityPosition implements Position<SecurityValue> {
  readonly kind = 'security';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  readonly isBill: boolean;
  readonly perPoint: Decimal;
  private costs?: CostHistory;

  constructor(
    readonly snapshot: Snapshot,
    readonly security: Security,
    readonly trades: readonly Trade[] = snapshot.about('trades', security.id),
  ) {
    this.id = security.id;
    this.name = security.name ?? security.id;
    this.currency = security.currency;
    this.isBill = security.type === 'bill';
    this.perPoint = this.isBill ? PER_POINT : '1';
  }

  describe(): Description {
    const [start, end] = [this.trades.at(0)?.date ?? '', this.security.maturity ?? ''];
    return { type: this.isBill ? 'Bill' : 'Fund', start, end, perils: [] };
  }

  isHeldOn(day: Day): boolean {
    const { maturity } = this.security;
    return (maturity === undefined || day < maturity) && !isZero(faceOn(this.trades, day));
  }

  valueOn(day: Day): Decimal {
    const { price } = securityPriceOn(this.snapshot, this.security, day);
    return this.worth(faceOn(this.trades, day), price);
  }

  markOn(day: Day): SecurityValue {
    const { snapshot, security, id, name, currency, trades } = this;
    const priced = securityPriceOn(snapshot, security, day);
    const face = faceOn(trades, day);
    const value = this.worth(face, priced.price);
    const held = this.isBill
      ? { face: moneyText(face, currency), maturity: security.maturity }
      : { units: face.toFixed() };
    this.costs ??= new CostHistory(currency, this.perPoint, trades);
    return {
      id,
      name,
      currency,
      kind: 'security',
      level: this.levelOf(priced),
      perils: [],
      value,
      ...held,
      ...priced,
      ...this.costs.on(day, big(value)),
    };
  }

  movementsBetween(after: Day, last: Day): Movement[] {
    const movements = [...this.trades.flatMap((trade) => this.ofTrade(trade)), ...this.repayment()];
    const inOrder = movements.sort((a, b) => compareDays(a.date, b.date));
    return between(inOrder, after, last);
  }

  gainsUpTo(day: Day, paid: Paid): Gains {
    const value = this.isHeldOn(day) ? this.valueOn(day) : '0';
    return { securities: moneyText(paid.total.plus(value), this.currency) };
  }

  private levelOf({ anchor }: SecurityPrice): Level {
    if (anchor?.from === 'manual') return 3;
    return this.isBill ? 2 : 1;
  }

  private worth(face: Big, price: Decimal): Decimal {
    return moneyText(face.times(price).times(this.perPoint), this.currency);
  }

  private ofTrade(trade: Trade): Movement[] {
    const { date, face, price, reference } = trade;
    const [cash, paidOff] = [big(face).neg(), big(face)].map((each) => this.worth(each, price));
    const settles = settlementOf(trade);
    if (settles === date) return [{ date, type: 'trade', reference, cash }];
    return [
      { date, type: 'trade', reference, due: cash },
      { date: settles, type: 'trade-settled', booked: date, reference, cash, due: paidOff },
    ];
  }

  private repayment(): Movement[] {
    const { maturity: date } = this.security;
    if (date === undefined) return [];
    const face = faceOn(this.trades, date);
    return isZero(face) ? [] : [{ date, type: 'repayment', cash: moneyText(face, this.currency) }];
  }
}

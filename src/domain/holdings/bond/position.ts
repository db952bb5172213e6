import { between, upTo } from '../../basics/collections';
import { addDays, compareDays, type Day } from '../../basics/day';
import { type Big, big, type Decimal, isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { type Currency, moneyText, roundMoney } from '../../basics/money';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, Trade } from '../../facts/types';
import type { Description, Gains, Movement, Paid, Position } from '../position';
import { couponDates, factorOn, interestOn } from './coupons';
import type { BondValue } from './mark';
import { bondPriceOn, isHeldPastMaturity } from './price';

const PAR = '100';
const PER_POINT = '0.01';

function settlementOf({ date, settleDate = date }: Trade): Day {
  return settleDate;
}

/** `traded face × factor × price / 100 + settled face × accrued` */
export class BondPosition implements Position<BondValue> {
  readonly kind = 'bond';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  private readonly trades: readonly Trade[];
  private lastMark?: { day: Day; mark: BondValue };

  constructor(
    readonly snapshot: Snapshot,
    readonly bond: Bond,
  ) {
    this.id = bond.id;
    this.name = bond.name ?? bond.id;
    this.currency = bond.currency;
    this.trades = snapshot.about('trades', bond.id);
  }

  describe(): Description {
    const { issueDate, maturity, perils = [], index } = this.bond;
    return { type: 'Cat bond', start: issueDate, end: maturity, perils, index };
  }

  /** One that is sold still earns interest until the sale settles. */
  isHeldOn(day: Day): boolean {
    const hasFace = !isZero(this.faceOn(day)) || !isZero(this.settledFaceOn(day));
    return hasFace && !this.repaymentBy(day);
  }

  valueOn(day: Day): Decimal {
    return this.markOn(day).value;
  }

  markOn(day: Day): BondValue {
    if (this.lastMark?.day === day) return this.lastMark.mark;
    const { id, name, currency, bond } = this;
    const face = this.faceOn(day);
    const priced = bondPriceOn(this.snapshot, bond, day);
    const accrued = this.accruedOn(this.settledFaceOn(day), day);
    const mark: BondValue = {
      id,
      name,
      currency,
      perils: bond.perils ?? [],
      maturity: bond.maturity,
      ...priced,
      kind: 'bond',
      level: priced.source === 'bids' ? 2 : 3,
      value: this.text(this.cleanWorth(face, priced.price, day).plus(accrued)),
      face: this.text(face),
      factor: factorOn(this.snapshot, bond, day),
      accrued: this.text(accrued),
    };
    this.lastMark = { day, mark };
    return mark;
  }

  movementsBetween(after: Day, last: Day): Movement[] {
    const repayment = this.repaymentBy(last);
    const late = repayment && upTo(this.trades, last).find(({ date }) => date > repayment.date);
    if (late) throw this.tradedAfter(repayment.date, late.date);

    const movements = [
      ...this.couponsBetween(after, repayment?.date ?? last),
      ...this.trades.flatMap((trade) => this.tradeBetween(trade, after, last)),
    ];
    if (repayment && repayment.date > after && upTo(this.trades, last).length > 0) {
      const { date, price } = repayment;
      movements.push({ date, type: 'repayment', ...this.proceeds(this.faceOn(date), price, date) });
    }
    return movements.sort((a, b) => compareDays(a.date, b.date));
  }

  gainsUpTo(day: Day, paid: Paid): Gains {
    const mark = this.isHeldOn(day) ? this.markOn(day) : undefined;
    const accrued = big(mark?.accrued ?? '0');
    const cleanValue = big(mark?.value ?? '0').minus(accrued);
    return {
      coupons: this.text(paid.interest.plus(accrued)),
      bondPrices: this.text(paid.total.minus(paid.interest).plus(cleanValue)),
    };
  }

  private faceOn(day: Day): Big {
    return sumOf(upTo(this.trades, day), (trade) => trade.face);
  }

  settledFaceOn(day: Day): Big {
    return sumOf(this.trades, (trade) => (settlementOf(trade) <= day ? trade.face : ZERO));
  }

  /** A recorded repayment stands. Without one, maturity repays a bond that is not distressed. */
  private repaymentBy(day: Day): { date: Day; price: Decimal } | undefined {
    const { snapshot, bond } = this;
    const recorded = snapshot.find('repayments', bond.id);
    if (recorded) return recorded.date <= day ? recorded : undefined;
    if (day < bond.maturity || isZero(this.faceOn(bond.maturity))) return undefined;
    return isHeldPastMaturity(snapshot, bond) ? undefined : { date: bond.maturity, price: PAR };
  }

  private cleanWorth(face: Big, price: Decimal, day: Day): Big {
    const principal = face.times(factorOn(this.snapshot, this.bond, day));
    return principal.times(price).times(PER_POINT);
  }

  private accruedOn(face: Big, day: Day): Big {
    const { snapshot, bond } = this;
    const periodStart = couponDates(bond, day).at(-1) ?? bond.issueDate;
    return interestOn(snapshot, bond, face, periodStart, day);
  }

  /** What giving up `face` brings, at the price of `day` and with interest to `settled`. */
  private proceeds(
    face: Big,
    price: Decimal,
    day: Day,
    settled = day,
  ): Pick<Movement, 'cash' | 'interest'> {
    const interest = this.accruedOn(face, settled);
    const cash = this.cleanWorth(face, price, day).plus(interest);
    return { cash: this.text(cash), interest: this.text(interest) };
  }

  private tradeBetween(trade: Trade, after: Day, last: Day): Movement[] {
    const { date, price, reference } = trade;
    const settles = settlementOf(trade);
    if (settles <= after || date > last) return [];
    const sold = big(trade.face).neg();
    if (settles === date) {
      return [{ date, type: 'trade', reference, ...this.proceeds(sold, price, date) }];
    }
    const clean = this.cleanWorth(sold, price, date);
    const movements: Movement[] = [{ date, type: 'trade', reference, due: this.text(clean) }];
    if (settles <= last) {
      const paid = { ...this.proceeds(sold, price, date, settles), due: this.text(clean.neg()) };
      movements.push({ date: settles, type: 'trade-settled', booked: date, reference, ...paid });
    }
    return between(movements, after, last);
  }

  private couponsBetween(after: Day, last: Day): Movement[] {
    const { snapshot, bond, currency } = this;
    if (last <= after) return [];
    const dates = couponDates(bond, last);
    return dates.flatMap((date, index): Movement[] => {
      const face = date > after ? this.settledFaceOn(addDays(date, -1)) : ZERO;
      if (isZero(face)) return [];
      const start = index > 0 ? dates[index - 1] : bond.issueDate;
      const amount = roundMoney(interestOn(snapshot, bond, face, start, date), currency);
      const cash = this.text(amount);
      return isZero(amount) ? [] : [{ date, type: 'coupon', cash, interest: cash }];
    });
  }

  private tradedAfter(repaid: Day, traded: Day): Refusal {
    return new Refusal({
      place: this.id,
      cause: `It was repaid on ${formatDay(repaid)}, yet is traded on ${formatDay(traded)}.`,
      remedy: 'Correct the trade, or record the day on which the bond was really repaid.',
    });
  }

  private text(amount: Big): Decimal {
    return moneyText(amount, this.currency);
  }
}

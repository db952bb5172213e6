import { upTo } from '../basics/collections';
import { addDays, compareDays, type Day } from '../basics/day';
import { type Big, big, type Decimal, isZero, sumOf, ZERO } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { type Currency, moneyText, roundMoney } from '../basics/money';
import { Refusal } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { Bond, Trade } from '../facts/types';
import { couponDates, factorOn, interestOn } from '../terms/coupons';
import { bondPriceOn, isHeldPastMaturity } from './bond-price';
import type { Position } from './position';
import type { BondValue, Gains, PositionFlow } from './types';

const PAR = '100';
const PER_POINT = '0.01';

/** An amount of money, with the part of it that is interest. */
interface Dirty {
  amount: Big;
  interest: Big;
}

type Settlement = Dirty & Pick<PositionFlow, 'date' | 'type'>;

/** `face × (factor × price / 100 + accrued)` */
export class BondPosition implements Position {
  readonly kind = 'bond';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  private readonly trades: readonly Trade[];
  private lastMark?: { day: Day; mark: BondValue };
  private lastSettlements?: { day: Day; settlements: Settlement[] };

  constructor(
    private readonly snapshot: Snapshot,
    readonly bond: Bond,
  ) {
    this.id = bond.id;
    this.name = bond.name ?? bond.id;
    this.currency = bond.currency;
    this.trades = snapshot.about('trades', bond.id);
  }

  isHeldOn(day: Day): boolean {
    return !isZero(this.faceOn(day)) && !this.repaymentBy(day);
  }

  valueOn(day: Day): Decimal {
    return this.markOn(day).value;
  }

  markOn(day: Day): BondValue {
    if (this.lastMark?.day === day) return this.lastMark.mark;
    const { id, name, currency, bond } = this;
    const face = this.faceOn(day);
    const priced = bondPriceOn(this.snapshot, bond, day);
    const { amount, interest } = this.worth(face, priced.price, day);
    const mark: BondValue = {
      id,
      name,
      currency,
      perils: bond.perils,
      maturity: bond.maturity,
      ...priced,
      kind: 'bond',
      level: priced.source === 'bids' ? 2 : 3,
      value: moneyText(amount, currency),
      face: moneyText(face, currency),
      factor: factorOn(this.snapshot, bond, day),
      accrued: moneyText(interest, currency),
    };
    this.lastMark = { day, mark };
    return mark;
  }

  flowsUpTo(day: Day): PositionFlow[] {
    return this.settlementsUpTo(day).map(({ date, type, amount }) => ({
      date,
      type,
      amount: moneyText(amount, this.currency),
    }));
  }

  gainsUpTo(day: Day): Gains {
    const settlements = this.settlementsUpTo(day);
    const mark = this.isHeldOn(day) ? this.markOn(day) : undefined;
    const total = sumOf(settlements, ({ amount }) => amount).plus(mark?.value ?? ZERO);
    const coupons = sumOf(settlements, ({ interest }) => interest).plus(mark?.accrued ?? ZERO);
    return {
      coupons: moneyText(coupons, this.currency),
      bondPrices: moneyText(total.minus(coupons), this.currency),
    };
  }

  private faceOn(day: Day): Big {
    return sumOf(upTo(this.trades, day), (trade) => trade.face);
  }

  /** A recorded repayment stands. Without one, maturity repays a bond that is not distressed. */
  private repaymentBy(day: Day): { date: Day; price: Decimal } | undefined {
    const { snapshot, bond } = this;
    const recorded = snapshot.find('repayments', bond.id);
    if (recorded) return recorded.date <= day ? recorded : undefined;
    if (day < bond.maturity || isZero(this.faceOn(bond.maturity))) return undefined;
    return isHeldPastMaturity(snapshot, bond) ? undefined : { date: bond.maturity, price: PAR };
  }

  private worth(face: Big, price: Decimal, day: Day): Dirty {
    const { snapshot, bond, currency } = this;
    const periodStart = couponDates(bond, day).at(-1) ?? bond.issueDate;
    const interest = interestOn(snapshot, bond, face, periodStart, day);
    const principal = face
      .times(factorOn(snapshot, bond, day))
      .times(price)
      .times(PER_POINT);
    return {
      amount: roundMoney(principal.plus(interest), currency),
      interest: roundMoney(interest, currency),
    };
  }

  private settlementsUpTo(day: Day): Settlement[] {
    if (this.lastSettlements?.day === day) return this.lastSettlements.settlements;
    const trades = upTo(this.trades, day);
    const repayment = this.repaymentBy(day);
    const settlements = [
      ...this.couponsUpTo(repayment?.date ?? day),
      ...trades.map(({ date, face, price }): Settlement => {
        if (repayment && date > repayment.date) throw this.tradedAfter(repayment.date, date);
        return { date, type: 'trade', ...this.worth(big(face).neg(), price, date) };
      }),
    ];
    if (repayment && trades.length > 0) {
      const { date, price } = repayment;
      settlements.push({ date, type: 'repayment', ...this.worth(this.faceOn(date), price, date) });
    }
    settlements.sort((a, b) => compareDays(a.date, b.date));
    this.lastSettlements = { day, settlements };
    return settlements;
  }

  private couponsUpTo(day: Day): Settlement[] {
    const { snapshot, bond, currency } = this;
    const dates = couponDates(bond, day);
    return dates.flatMap((date, index): Settlement[] => {
      const face = this.faceOn(addDays(date, -1));
      if (isZero(face)) return [];
      const start = index > 0 ? dates[index - 1] : bond.issueDate;
      const amount = roundMoney(interestOn(snapshot, bond, face, start, date), currency);
      return isZero(amount) ? [] : [{ date, type: 'coupon', amount, interest: amount }];
    });
  }

  private tradedAfter(repaid: Day, traded: Day): Refusal {
    return new Refusal({
      place: this.id,
      cause: `It was repaid on ${formatDay(repaid)}, yet is traded on ${formatDay(traded)}.`,
      remedy: 'Correct the trade, or record the day on which the bond was really repaid.',
    });
  }
}

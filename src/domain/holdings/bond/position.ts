import type { Day } from '../../basics/day';
import { big, type Decimal, isZero } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import type { Description, Gains, Movement, Paid, Position } from '../position';
import { CostHistory } from '../traded/cost';
import { faceOn, PER_POINT, settledFaceOn } from '../traded/trades';
import { BondHolding } from './holding';
import { bondPerilsOn } from './layer';
import type { BondValue } from './mark';
import { bondMovements } from './movements';
import { bondPriceOn } from './price';
import { factorOn, isOrdinary } from './terms';

/** `traded face × factor × price / 100 + settled face × accrued` */
export class BondPosition extends BondHolding implements Position<BondValue> {
  readonly kind = 'bond';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  private costs?: CostHistory;
  private lastMark?: { day: Day; mark: BondValue };

  constructor(snapshot: Snapshot, bond: Bond) {
    super(snapshot, bond, snapshot.about('trades', bond.id));
    this.id = bond.id;
    this.name = bond.name ?? bond.id;
    this.currency = bond.currency;
  }

  describe(): Description {
    const { issueDate, perils = [], index, lossTable, cedant } = this.bond;
    const { coveredPerils, coveredRegions } = this.bond;
    const sort = isOrdinary(this.bond)
      ? ({ type: 'Bond', isOrdinary: true } as const)
      : { type: 'Cat bond' };
    const risk = { perils, lossTable, coveredPerils, coveredRegions };
    return { ...sort, cedant, start: issueDate, end: this.schedule.maturity, index, ...risk };
  }

  /** One that is sold still earns interest until the sale settles. */
  isHeldOn(day: Day): boolean {
    const hasFace = !isZero(faceOn(this.trades, day)) || !isZero(settledFaceOn(this.trades, day));
    return hasFace && !this.repaymentBy(day);
  }

  valueOn(day: Day): Decimal {
    const { price } = bondPriceOn(this.snapshot, this.bond, day);
    return this.figuresAt(price, day).value;
  }

  markOn(day: Day): BondValue {
    if (this.lastMark?.day === day) return this.lastMark.mark;
    const { snapshot, id, name, currency, bond, trades } = this;
    const priced = bondPriceOn(snapshot, bond, day);
    const { value, accrued } = this.figuresAt(priced.price, day);
    this.costs ??= new CostHistory(currency, PER_POINT, [
      ...trades,
      ...snapshot.about('writedowns', id),
    ]);
    const mark: BondValue = {
      id,
      name,
      currency,
      perils: bondPerilsOn(snapshot, bond, day),
      ...(isOrdinary(bond) && { isOrdinary: true }),
      maturity: this.schedule.maturity,
      ...priced,
      kind: 'bond',
      level: priced.source === 'bids' ? 2 : 3,
      value,
      face: this.text(faceOn(trades, day)),
      factor: factorOn(snapshot, bond, day),
      accrued,
      ...this.costs.on(day, big(value).minus(accrued)),
    };
    this.lastMark = { day, mark };
    return mark;
  }

  movementsBetween(after: Day, last: Day): Movement[] {
    return bondMovements(this, after, last);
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

  private figuresAt(price: Decimal, day: Day): Pick<BondValue, 'value' | 'accrued'> {
    const accrued = this.accruedOn(settledFaceOn(this.trades, day), day);
    const value = this.cleanWorth(faceOn(this.trades, day), price, day).plus(accrued);
    return { value: this.text(value), accrued: this.text(accrued) };
  }
}

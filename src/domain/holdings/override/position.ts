import type { Day } from '../../basics/day';
import { type Big, big, type Decimal, sumOf, ZERO } from '../../basics/decimal';
import { type Currency, moneyText, roundMoney } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { Override } from '../../facts/types';
import type { KindName, PositionValue } from '../mark';
import type { Description, Gains, Movement, Paid, Position } from '../position';

/** What a movement took out of the position. A deal counts when it is booked, and so owed. */
export function paidOutBy({ cash = '0', due = '0', foreign }: Movement): Big {
  return foreign ? big(foreign.worth) : big(cash).plus(due);
}

/** A position of any kind, at a committee's value on the days when one stands. */
export class OverriddenPosition implements Position {
  readonly snapshot: Snapshot;
  readonly kind: KindName;
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;

  constructor(
    readonly model: Position,
    readonly overrides: readonly Override[],
  ) {
    this.snapshot = model.snapshot;
    this.kind = model.kind;
    this.id = model.id;
    this.name = model.name;
    this.currency = model.currency;
  }

  /** Of two that cover a day, the later decision stands. */
  overrideOn(day: Day): Override | undefined {
    return this.overrides.findLast(({ date, until }) => date <= day && day <= until);
  }

  describe(): Description {
    return this.model.describe();
  }

  isHeldOn(day: Day): boolean {
    return this.model.isHeldOn(day);
  }

  valueOn(day: Day): Decimal {
    const override = this.overrideOn(day);
    if (!override) return this.model.valueOn(day);
    const paidOut = sumOf(this.movementsBetween(override.date, day), paidOutBy);
    return moneyText(roundMoney(big(override.value), this.currency).minus(paidOut), this.currency);
  }

  markOn(day: Day): PositionValue {
    const mark = this.model.markOn(day);
    const override = this.overrideOn(day);
    if (!override) return mark;
    return { ...mark, value: this.valueOn(day), level: 3, modelValue: mark.value, override };
  }

  movementsBetween(after: Day, last: Day): Movement[] {
    return this.model.movementsBetween(after, last);
  }

  gainsUpTo(day: Day, paid: Paid): Gains {
    const gains = this.model.gainsUpTo(day, paid);
    if (!this.overrideOn(day) || !this.isHeldOn(day)) return gains;
    const difference = big(this.valueOn(day)).minus(this.model.valueOn(day));
    return { ...gains, overrides: moneyText(difference, this.currency) };
  }
}

/** The position as its own kind values it. */
export function modelOf(position: Position): Position {
  return position instanceof OverriddenPosition ? position.model : position;
}

/** The mark as it would be with no override, but for its level. */
export function atModelValue(mark: PositionValue): PositionValue {
  return mark.modelValue === undefined ? mark : { ...mark, value: mark.modelValue };
}

export function differenceOf({ value, modelValue }: PositionValue): Big {
  return modelValue === undefined ? ZERO : big(value).minus(modelValue);
}

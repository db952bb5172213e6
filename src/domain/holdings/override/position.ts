import { upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Big, big, type Decimal, max, min, sumOf, ZERO } from '../../basics/decimal';
import { type Currency, moneyText, roundMoney } from '../../basics/money';
import { firstDayOf } from '../../facts/evidence';
import type { Snapshot } from '../../facts/snapshot';
import type { Override } from '../../facts/types';
import { reportsOn } from '../loss-reports';
import type { KindName, PositionValue } from '../mark';
import {
  paidOutBy,
  type Description,
  type Gains,
  type Movement,
  type Paid,
  type Position,
} from '../position';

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
    const decided = this.decidedValue(override, day);
    if (!this.snapshot.rules.overridesYield) return moneyText(decided, this.currency);
    const { isProtection, canOwe } = this.describe();
    const worseOff = isProtection ? max : min;
    const hasNews = this.newsAfter(override, day) !== undefined;
    const value = hasNews ? worseOff(decided, big(this.model.valueOn(day))) : decided;
    return moneyText(canOwe ? value : max(value, ZERO), this.currency);
  }

  /** The committee's value, less the cash that the position has paid since. */
  decidedValue(override: Override, day: Day): Big {
    const paidOut = sumOf(this.movementsBetween(override.date, day), paidOutBy);
    return roundMoney(big(override.value), this.currency).minus(paidOut);
  }

  /** The date of the latest report, statement or write-down that the committee could not have seen. */
  newsAfter(override: Override, day: Day): Day | undefined {
    const { snapshot, id } = this;
    const reports = reportsOn(snapshot, id).filter(({ countsFrom }) => countsFrom <= day);
    const statements = snapshot
      .about('statements', id)
      .filter((statement) => firstDayOf(snapshot, 'statements', statement) <= day);
    const dates = [
      ...reports.map(({ reportedDate }) => reportedDate),
      ...statements.map(({ received }) => received),
      ...upTo(snapshot.about('writedowns', id), day).map(({ date }) => date),
    ];
    return dates
      .filter((date) => date > override.date)
      .sort()
      .at(-1);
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

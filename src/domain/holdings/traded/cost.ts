// Average clean cost, in the position's own currency.
import { latest } from '../../basics/collections';
import { compareDays, type Day } from '../../basics/day';
import { type Big, big, type Decimal, isZero, ONE, ZERO } from '../../basics/decimal';
import { type Currency, moneyText, roundMoney } from '../../basics/money';
import type { Trade, WriteDown } from '../../facts/types';
import type { CostStep } from '../kind';

/** Absent from the marks of a NAV that was struck under version 1 of the rules. */
export interface Costed {
  /** Of what is held, without accrued interest. */
  cost?: Decimal;
  /** The value without accrued interest, less the cost. */
  unrealised?: Decimal;
  /** By sales, partial repayments and write-downs, since it was first held. */
  realised?: Decimal;
}

interface Held {
  date: Day;
  face: Big;
  factor: Big;
  cost: Big;
  realised: Big;
}

const NOTHING_HELD: Held = { date: '', face: ZERO, factor: ONE, cost: ZERO, realised: ZERO };

/** A day's trades are at its new factor, and its purchases are there to be sold. */
function turnOf(event: Trade | WriteDown): number {
  if ('factor' in event) return 0;
  return ZERO.lt(event.face) ? 1 : 2;
}

export class CostHistory {
  private readonly states: Held[] = [];

  /** `perPoint` is what one of face costs at a price of 1. */
  constructor(
    private readonly currency: Currency,
    private readonly perPoint: Decimal,
    events: readonly (Trade | WriteDown)[],
  ) {
    let held = NOTHING_HELD;
    const inOrder = events.toSorted((a, b) => compareDays(a.date, b.date) || turnOf(a) - turnOf(b));
    for (const event of inOrder) {
      const next = 'factor' in event ? this.writtenDown(held, event) : this.traded(held, event);
      held = { ...next, date: event.date };
      this.states.push(held);
    }
  }

  on(day: Day, cleanValue: Big): Required<Costed> {
    const { cost, realised } = latest(this.states, day) ?? NOTHING_HELD;
    return {
      cost: moneyText(cost, this.currency),
      unrealised: moneyText(cleanValue.minus(cost), this.currency),
      realised: moneyText(realised, this.currency),
    };
  }

  get steps(): readonly CostStep[] {
    return this.states;
  }

  private traded(held: Held, trade: Trade): Held {
    const face = held.face.plus(trade.face);
    const paid = held.factor.times(trade.face).times(trade.price).times(this.perPoint);
    if (ZERO.lt(trade.face)) {
      return { ...held, face, cost: held.cost.plus(roundMoney(paid, this.currency)) };
    }
    const costLeft = isZero(held.face) ? ZERO : held.cost.times(face).div(held.face);
    return { ...this.realising(held, costLeft, paid.neg()), face };
  }

  /** Principal that is written up again comes back at no cost. */
  private writtenDown(held: Held, writeDown: WriteDown): Held {
    const factor = big(writeDown.factor);
    const costLeft = factor.lt(held.factor) ? held.cost.times(factor).div(held.factor) : held.cost;
    return { ...this.realising(held, costLeft, held.face.times(writeDown.repaid ?? '0')), factor };
  }

  private realising(held: Held, costLeft: Big, proceeds: Big): Held {
    const cost = roundMoney(costLeft, this.currency);
    const gain = roundMoney(proceeds, this.currency).minus(held.cost.minus(cost));
    return { ...held, cost, realised: held.realised.plus(gain) };
  }
}

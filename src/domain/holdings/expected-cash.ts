import { addDays, type Day } from '../basics/day';
import { big, type Decimal, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Movement, MovementType, Position } from './position';

/** Cash that is still to move, if nothing more happens: negative where the fund pays. */
export interface ExpectedCash {
  date: Day;
  type:
    | MovementType
    | 'maturity'
    | 'releasable'
    | 'subscription'
    | 'redemption'
    | 'holdback'
    | 'distribution';
  currency: Currency;
  amount: Decimal;
  /** Whether its amount or its day is still open. */
  isEstimate: boolean;
}

/** Nothing for a movement that has no cash. */
export function expectedFrom(position: Position, movement: Movement): ExpectedCash[] {
  const { date, type, cash = '0', foreign } = movement;
  const { currency } = foreign ?? position;
  const amount = moneyText(big(cash), currency);
  return ZERO.eq(amount) ? [] : [{ date, type, currency, amount, isEstimate: false }];
}

/** What a position that is bound, and begins after `day`, takes on its first day. */
export function cashOnInception(position: Position, day: Day, last: Day): ExpectedCash[] {
  const { start } = position.describe();
  if (start <= day || start > last) return [];
  const movements = position.movementsBetween(addDays(start, -1), start);
  return movements.flatMap((movement) => expectedFrom(position, movement));
}

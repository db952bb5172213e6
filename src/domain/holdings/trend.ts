// A position's recent daily marks, without the steps that cash puts in them.
import { upTo } from '../basics/collections';
import { addDays, type Day, eachDay } from '../basics/day';
import { big, type Decimal, sumOf, toNumber, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { collecting } from '../basics/refusal';
import { paidOutBy, type Position } from './position';

export const TREND_DAYS = 30;

/** In the position's own currency. */
export interface Trend {
  id: string;
  /** The first day of the line: later than the rest for what is new. */
  from: Day;
  /** What it had gained since then, on each day. Null before it. */
  gains: (number | null)[];
  gain: Decimal;
  /** Its largest value, by which to judge the gains. */
  size: number;
}

/**
 * Each mark with what the position has paid out, less what was put in. Nothing for one that was
 * not held, or that lacks a price on the last day.
 */
export function trendOf(position: Position, last: Day): Trend | undefined {
  const days = eachDay(addDays(last, -TREND_DAYS), last);
  const values = days.map((day) =>
    collecting([], () => (position.isHeldOn(day) ? big(position.valueOn(day)) : null)),
  );
  const known = values.lastIndexOf(undefined) + 1;
  const first = values.findIndex((value, index) => index >= known && value !== null);
  const movements =
    first < 0 ? undefined : collecting([], () => position.movementsBetween(days[first], last));
  if (!movements) return undefined;

  const start = values[first] ?? ZERO;
  const gains = days.slice(first).map((day, index) => {
    const paidOut = sumOf(upTo(movements, day), paidOutBy);
    return paidOut.plus(values[first + index] ?? ZERO).minus(start);
  });
  return {
    id: position.id,
    from: days[first],
    gains: [...Array<null>(first).fill(null), ...gains.map(toNumber)],
    gain: moneyText(gains[gains.length - 1], position.currency),
    size: Math.max(...values.map((value) => toNumber(value?.abs() ?? ZERO))),
  };
}

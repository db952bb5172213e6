// A deal's marks through its term, with and without a loss.
import { addDays, type Day, daysBetween } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { Position } from '../holdings/position';

const STEPS = 24;

export interface DealMarks {
  currency: Currency;
  loss: { label: string; date: Day };
  /** `afterLoss` is null before the loss. */
  points: { date: Day; value: Decimal; afterLoss: Decimal | null }[];
}

/** Evenly spaced days from `first` on which it is held, each with its value. */
export function marksFrom(position: Position, first: Day): { date: Day; value: Decimal }[] {
  const days = daysBetween(first, position.describe().end);
  const steps = Math.max(Math.min(days, STEPS), 1);
  return Array.from({ length: steps + 1 }, (_, step) =>
    addDays(first, Math.round((days * step) / steps)),
  )
    .filter((date) => position.isHeldOn(date))
    .map((date) => ({ date, value: position.valueOn(date) }));
}

/** The height of its season: the day by which its mark has made half of its whole move. */
export function midSeason(marks: readonly { date: Day; value: Decimal }[]): Day {
  const moves = marks.map(({ value }) => Math.abs(Number(value) - Number(marks[0].value)));
  const half = moves[moves.length - 1] / 2;
  return (marks.find((_, step) => step > 0 && moves[step] >= half) ?? marks[0]).date;
}

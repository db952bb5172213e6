import { type Day, daysBetween } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { amount, type WorkingFigure, number, type Step, step } from '../step';
import { anchorNote, anchorStep, freshSpan, fromBids, tradeSteps } from '../traded/steps';
import type { SecurityValue } from './mark';
import type { SecurityPosition } from './position';

export function explainSecurity(position: SecurityPosition, day: Day): Step {
  const { currency, isBill, trades } = position;
  const mark = position.markOn(day);
  const figureOf = (face: Decimal): WorkingFigure =>
    isBill ? amount(face, currency) : number(face);
  const [symbol, label] = isBill ? ['face', 'Face held'] : ['units', 'Units held'];
  const held = figureOf(mark.face ?? mark.units ?? '0');
  return step('V', `Value in ${currency}`, amount(mark.value, currency), {
    formula: isBill ? 'face × price / 100' : 'units × price',
    parts: [
      step(symbol, label, held, { formula: 'sum', parts: tradeSteps(trades, day, figureOf) }),
      step('price', 'Price', number(mark.price), priceWorking(position, mark, day)),
    ],
  });
}

function priceWorking(
  { snapshot }: SecurityPosition,
  mark: SecurityValue,
  day: Day,
): Partial<Step> {
  const { source, anchor, maturity } = mark;
  const fresh = maturity ? freshSpan(snapshot, day) : 'on this day';
  if (!anchor) return fromBids(mark, fresh);
  if (source === 'manual' || !maturity) return { note: anchorNote(anchor, mark) };
  const since = `from ${formatDay(anchor.date)}`;
  return {
    formula: 'price(a) + (100 − price(a)) × gone / days',
    note: `No bid came ${fresh}, so the last price runs in a straight line to 100.`,
    parts: [
      anchorStep(anchor, mark),
      step('gone', `Days ${since} to this day`, number(daysBetween(anchor.date, day), 0)),
      step('days', `Days ${since} to maturity`, number(daysBetween(anchor.date, maturity), 0)),
    ],
  };
}

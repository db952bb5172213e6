import { between } from '../../basics/collections';
import { type Big, big, ZERO } from '../../basics/decimal';
import type { Outcome, SinceMark } from '../outcome';
import { faceOn } from '../traded/trades';
import type { SecurityValue } from './mark';
import type { SecurityPosition } from './position';

export function securityOutcomes(
  position: SecurityPosition,
  { mark, after, last }: SinceMark<SecurityValue>,
): Outcome[] {
  const { trades, security, perPoint } = position;
  const carriedOf = (face: Big): Big => face.times(mark.value).div(mark.face ?? mark.units ?? '1');
  const sales = between(trades, after, last)
    .filter(({ face }) => ZERO.gt(face))
    .map(({ date, face, price }): Outcome => {
      const sold = big(face).neg();
      const realised = sold.times(price).times(perPoint);
      return { date, type: 'sale', carried: carriedOf(sold), realised };
    });
  const { maturity: date } = security;
  if (date === undefined || date > last) return sales;
  const face = faceOn(trades, date);
  if (ZERO.eq(face)) return sales;
  return [...sales, { date, type: 'maturity', carried: carriedOf(face), realised: face }];
}

import type { Day } from '../../../basics/day';
import { amount, type Step, step } from '../../step';
import { tradeSteps } from '../../traded/steps';
import type { BondPosition } from '../position';
import { accruedStep, factorStep } from './interest';
import { priceStep } from './price';

export function explainBond(position: BondPosition, day: Day): Step {
  const { snapshot, bond, currency } = position;
  const mark = position.markOn(day);
  const trades = tradeSteps(position.trades, day, (face) => amount(face, currency));
  return step('V', `Value in ${currency}`, amount(mark.value, currency), {
    formula: 'face × factor × price / 100 + accrued',
    parts: [
      step('face', 'Face held', amount(mark.face, currency), { formula: 'sum', parts: trades }),
      factorStep(position, day),
      priceStep(snapshot, bond, mark, day),
      accruedStep(position, mark, day),
    ],
  });
}

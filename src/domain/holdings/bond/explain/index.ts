import { latest } from '../../../basics/collections';
import { addDays, type Day } from '../../../basics/day';
import { formatDay, formatRate } from '../../../basics/format';
import { amount, number, percent, type Step, step } from '../../step';
import { tradeSteps } from '../../traded/steps';
import { settledFaceOn } from '../../traded/trades';
import { daysEarning, daysPerYear } from '../day-count';
import {
  evenStretches,
  indexEarned,
  interestOn,
  spreadEarned,
  type AccrualPeriod,
} from '../interest';
import type { BondValue } from '../mark';
import type { BondPosition } from '../position';
import { factorOn } from '../terms';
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

function factorStep({ snapshot, bond }: BondPosition, day: Day): Step {
  const writeDown = latest(snapshot.about('writedowns', bond.id), day);
  const what = writeDown?.repaid ? `${formatRate(writeDown.repaid)} was repaid` : 'Written down';
  const note = writeDown && `${what} on ${formatDay(writeDown.date)}.`;
  return step('factor', 'Principal left', percent(factorOn(snapshot, bond, day)), { note });
}

function accruedStep(position: BondPosition, mark: BondValue, day: Day): Step {
  const { snapshot, bond } = position;
  const { start, end } = position.schedule.periodOn(day);
  const accrued = (detail: Partial<Step>): Step =>
    step('accrued', 'Accrued interest', amount(mark.accrued, bond.currency), detail);
  if (spreadEarned(snapshot, bond, start) === undefined) {
    return accrued({ note: 'It has matured, with no extension spread.' });
  }
  const next = `The next coupon is on ${formatDay(end)}.`;
  if (start === day) return accrued({ note: `A new coupon period starts on this day. ${next}` });

  const stretches = evenStretches(snapshot, bond, { start, from: start, to: day });
  const parts = stretches.map((stretch) => stretchStep(position, stretch, day));
  const note = parts.length > 1 ? `Added up before rounding. ${next}` : next;
  return accrued({ formula: 'sum', note, parts });
}

function stretchStep(position: BondPosition, stretch: AccrualPeriod, day: Day): Step {
  const { snapshot, bond, currency } = position;
  const { start, from, to } = stretch;
  const settled = settledFaceOn(position.trades, day);
  const label = `${formatDay(from)} to ${formatDay(addDays(to, -1))}`;
  const days = bond.dayCount === '30/360' ? 'Days, in months of 30' : 'Days';
  return step('', label, amount(interestOn(snapshot, bond, settled, stretch), currency), {
    formula: `face × factor × (spread + index) × days / ${daysPerYear(bond)}`,
    parts: [
      step('face', 'Face settled', amount(settled, currency)),
      factorStep(position, from),
      spreadStep(position, from),
      indexStep(position, stretch),
      step('days', days, number(daysEarning(bond, start, from, to), 0)),
    ],
  });
}

function spreadStep({ snapshot, bond, schedule }: BondPosition, day: Day): Step {
  const spread = percent(spreadEarned(snapshot, bond, day) ?? '0');
  if (day >= schedule.maturity) return step('spread', 'Extension spread', spread);
  const reset = latest(snapshot.about('resets', bond.id), day);
  return step('spread', 'Spread', spread, { note: reset && `Reset on ${formatDay(reset.date)}.` });
}

function indexStep({ snapshot, bond }: BondPosition, { start, from }: AccrualPeriod): Step {
  const { index, fixing, indexFloor } = bond;
  const rate = indexEarned(snapshot, bond, start, from);
  const notes = [
    fixing === 'period' && `Fixed on ${formatDay(start)} for the period.`,
    indexFloor !== undefined && rate.eq(indexFloor) && 'It is at its floor.',
  ];
  const note = (index && notes.filter(Boolean).join(' ')) || undefined;
  return step('index', index ?? 'No index', percent(rate), { note });
}

import { latest } from '../../../basics/collections';
import { addDays, type Day, daysBetween } from '../../../basics/day';
import { isZero } from '../../../basics/decimal';
import { formatCount, formatDay, formatRate } from '../../../basics/format';
import { amount, number, percent, type Step, step } from '../../step';
import { settledFaceOn } from '../../traded/trades';
import { daysEarning, daysPerYear, hasMonthsOf30 } from '../day-count';
import {
  type AccrualPeriod,
  compounds,
  indexEarned,
  indexInterest,
  indexWithTerms,
  interestOn,
  spreadEarned,
  stretchesOfIndex,
  stretchesOfTerms,
} from '../interest';
import type { BondValue } from '../mark';
import type { BondPosition } from '../position';
import { factorOn } from '../terms';

const GROWTH_PLACES = 10;

export function factorStep({ snapshot, bond }: BondPosition, day: Day): Step {
  const writeDown = latest(snapshot.about('writedowns', bond.id), day);
  const what = writeDown?.repaid ? `${formatRate(writeDown.repaid)} was repaid` : 'Written down';
  const note = writeDown && `${what} on ${formatDay(writeDown.date)}.`;
  return step('factor', 'Principal left', percent(factorOn(snapshot, bond, day)), { note });
}

export function accruedStep(position: BondPosition, mark: BondValue, day: Day): Step {
  const { snapshot, bond, schedule, currency } = position;
  const { start, end, paid } = schedule.periodOn(day);
  const accrued = (detail: Partial<Step>): Step =>
    step('accrued', 'Accrued interest', amount(mark.accrued, currency), detail);
  const next = `The next coupon is on ${formatDay(schedule.nextPaid(day).paid)}.`;
  const earning = position.accruedOn(settledFaceOn(position.trades, day), day);
  if (position.awaitsCoupon(day)) {
    const due = step('', 'Coupon receivable', amount(position.couponDueOn(day), currency), {
      note: `It was earned by ${formatDay(start)}.`,
    });
    const since = isZero(earning)
      ? []
      : stretchSteps(position, { start, from: start, to: day }, day);
    return accrued({ formula: 'sum', note: next, parts: [due, ...since] });
  }
  if (spreadEarned(snapshot, bond, start) === undefined) {
    return accrued({ note: 'It has matured, with no extension spread.' });
  }
  if (paid <= day) {
    const note = `The coupon of ${formatDay(paid)} paid the interest up to ${formatDay(end)}, which is still being earned.`;
    return accrued({ note });
  }
  if (start === day) return accrued({ note: `A new coupon period starts on this day. ${next}` });
  if (day <= schedule.maturity && start >= bond.maturity) {
    return accrued({ note: 'It has matured, and waits for a business day.' });
  }

  const parts = stretchSteps(position, { start, from: start, to: day }, day);
  const note = parts.length > 1 ? `Added up before rounding. ${next}` : next;
  return accrued({ formula: 'sum', note, parts });
}

/** Each earns evenly, but for an index that compounds. */
function stretchSteps(position: BondPosition, whole: AccrualPeriod, day: Day): Step[] {
  const { snapshot, bond } = position;
  return stretchesOfTerms(snapshot, bond, whole)
    .flatMap((each) => (compounds(snapshot, bond) ? each : stretchesOfIndex(snapshot, bond, each)))
    .map((stretch) => stretchStep(position, stretch, day));
}

function stretchStep(position: BondPosition, stretch: AccrualPeriod, day: Day): Step {
  const { snapshot, bond, currency } = position;
  const { start, from, to } = stretch;
  const settled = settledFaceOn(position.trades, day);
  const label = `${formatDay(from)} to ${formatDay(addDays(to, -1))}`;
  const days = hasMonthsOf30(bond) ? 'Days, in months of 30' : 'Days';
  const year = daysPerYear(snapshot, bond, from);
  const isIndexApart = indexWithTerms(snapshot, bond) !== undefined;
  return step('', label, amount(interestOn(snapshot, bond, settled, stretch), currency), {
    formula: isIndexApart
      ? `face × factor × (spread × days / ${year} + earned)`
      : `face × factor × (spread + index) × days / ${year}`,
    parts: [
      step('face', 'Face settled', amount(settled, currency)),
      factorStep(position, from),
      spreadStep(position, from),
      isIndexApart ? earnedStep(position, stretch) : indexStep(position, stretch),
      step('days', days, number(daysEarning(bond, start, from, to), 0)),
    ],
  });
}

/** For an index with terms of its own. */
function earnedStep(position: BondPosition, stretch: AccrualPeriod): Step {
  const { snapshot, bond } = position;
  const { basis, terms } = indexWithTerms(snapshot, bond) ?? {};
  const earned = number(indexInterest(snapshot, bond, stretch), GROWTH_PLACES);
  const label = `${bond.index} earned on 1`;
  const lag = terms?.lag
    ? `Each day takes the rate of ${formatCount(terms.lag, 'business day')} before.`
    : undefined;
  if (compounds(snapshot, bond)) {
    const how = `Compounded daily since ${formatDay(stretch.start)}, on a year of ${basis} days.`;
    return step('earned', label, earned, { note: lag ? `${how} ${lag}` : how });
  }
  const days = step('days', 'Days', number(daysBetween(stretch.from, stretch.to), 0));
  return step('earned', label, earned, {
    formula: `index × days / ${basis}`,
    note: lag,
    parts: [indexStep(position, stretch), days],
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

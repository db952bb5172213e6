import { latest, unique, upTo } from '../../../basics/collections';
import { addDays, type Day, daysBetween } from '../../../basics/day';
import { formatDay, formatPrice } from '../../../basics/format';
import type { Snapshot } from '../../../facts/snapshot';
import type { Bond } from '../../../facts/types';
import { couponDates, factorOn, interestOn } from '../coupons';
import type { BondPosition } from '../position';
import type { BondValue } from '../mark';
import { priceStep } from './price';
import { amount, number, percent, type Step, step } from '../../step';

export function explainBond(position: BondPosition, day: Day): Step {
  const { snapshot, bond, currency } = position;
  const mark = position.markOn(day);
  const trades = upTo(snapshot.about('trades', bond.id), day).map(({ date, face, price }) => {
    const verb = face.startsWith('-') ? 'Sold' : 'Bought';
    return step(
      '',
      `${verb} on ${formatDay(date)} at ${formatPrice(price)}`,
      amount(face, currency),
    );
  });
  return step('V', `Value in ${currency}`, amount(mark.value, currency), {
    formula: 'face × factor × price / 100 + accrued',
    parts: [
      step('face', 'Face held', amount(mark.face, currency), { formula: 'sum', parts: trades }),
      factorStep(snapshot, bond, day),
      priceStep(snapshot, bond, mark, day),
      accruedStep(position, mark, day),
    ],
  });
}

function factorStep(snapshot: Snapshot, bond: Bond, day: Day): Step {
  const writeDown = latest(snapshot.about('writedowns', bond.id), day);
  const note = writeDown && `Written down on ${formatDay(writeDown.date)}.`;
  return step('factor', 'Principal left', percent(factorOn(snapshot, bond, day)), { note });
}

function accruedStep(position: BondPosition, mark: BondValue, day: Day): Step {
  const { snapshot, bond } = position;
  const settled = position.settledFaceOn(day);
  const start = couponDates(bond, day).at(-1) ?? bond.issueDate;
  const spread = start < bond.maturity ? bond.spread : bond.extensionSpread;
  const accrued = (detail: Partial<Step>): Step =>
    step('accrued', 'Accrued interest', amount(mark.accrued, bond.currency), detail);
  if (spread === undefined) return accrued({ note: 'It has matured, with no extension spread.' });
  if (start === day) return accrued({ note: 'A new coupon period starts on this day.' });

  // Interest runs evenly between one change of the index or the principal and the next.
  const rates = snapshot.about('rates', bond.index ?? '');
  const changes = [...rates, ...snapshot.about('writedowns', bond.id)].map(({ date }) => date);
  const starts = unique([start, ...changes.filter((date) => date > start && date < day)]).sort();
  const parts = starts.map((from, index) => {
    const to = starts[index + 1] ?? day;
    const interest = interestOn(snapshot, bond, settled, from, to);
    const label = `${formatDay(from)} to ${formatDay(addDays(to, -1))}`;
    return step('', label, amount(interest, bond.currency), {
      formula: 'face × factor × (spread + index) × days / 360',
      parts: [
        step('face', 'Face settled', amount(settled, bond.currency)),
        factorStep(snapshot, bond, from),
        step('spread', 'Spread', percent(spread)),
        step('index', bond.index ?? 'No index', percent(latest(rates, from)?.rate ?? '0')),
        step('days', 'Days', number(daysBetween(from, to), 0)),
      ],
    });
  });
  const note = parts.length > 1 ? 'Added up before rounding.' : undefined;
  return accrued({ formula: 'sum', note, parts });
}

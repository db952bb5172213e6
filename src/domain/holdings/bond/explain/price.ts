import { type Day, daysBetween } from '../../../basics/day';
import { formatDay, formatPeril } from '../../../basics/format';
import type { Snapshot } from '../../../facts/snapshot';
import type { Bond } from '../../../facts/types';
import { hazardAfter, mixedHazardAfter, perilsOf } from '../../../risk/season';
import { curveSource, weightStep } from '../../peril-steps';
import { number, percent, type Step, step } from '../../step';
import { anchorNote, anchorStep, freshSpan, fromBids, overtakenNote } from '../../traded/steps';
import type { BondPrice } from '../mark';
import { riskYearsLeft, spreadLeft } from '../price';
import { maturityOf, spreadOn } from '../terms';

function whyHeld(snapshot: Snapshot, bond: Bond, day: Day): string {
  if (day >= maturityOf(snapshot, bond)) return 'the bond has matured';
  return bond.perils ? 'it signals a loss' : 'the bond has no perils';
}

export function priceStep(snapshot: Snapshot, bond: Bond, priced: BondPrice, day: Day): Step {
  const { source, anchor } = priced;
  const price = (detail: Partial<Step>): Step =>
    step('price', 'Price', number(priced.price), detail);
  const fresh = freshSpan(snapshot, day);
  if (source === 'bids') return price(fromBids(priced, fresh));
  if (!anchor) return price({ note: 'No principal is left.' });
  if (source === 'manual') return price({ note: anchorNote(anchor, priced) });

  const last = anchorStep(anchor, priced);
  if (source === 'held') {
    const note = `No bid ${fresh} stands. The last price is held, as ${whyHeld(snapshot, bond, day)}.${overtakenNote(priced)}`;
    return price({ formula: 'price(a)', note, parts: [last] });
  }
  const hasSeason = riskYearsLeft(snapshot, bond, anchor.date, day) > 0;
  const riskLeft = (symbol: string, from: Day): Step =>
    hasSeason
      ? riskYearsStep(snapshot, bond, symbol, from, day)
      : daysStep(snapshot, bond, symbol, from);
  return price({
    formula: '100 + K(t) − (100 + K(a) − price(a)) × S(t) / S(a)',
    note: `No bid ${fresh} stands, so the last price runs off with the risk.${overtakenNote(priced)}`,
    parts: [
      last,
      spreadStep(snapshot, bond, 'K(t)', day, day),
      spreadStep(snapshot, bond, 'K(a)', anchor.date, day),
      riskLeft('S(t)', day),
      riskLeft('S(a)', anchor.date),
    ],
  });
}

function daysStep(snapshot: Snapshot, bond: Bond, symbol: string, from: Day): Step {
  const days = daysBetween(from, maturityOf(snapshot, bond));
  return step(symbol, `Days from ${formatDay(from)} to maturity`, number(days, 0));
}

function spreadStep(snapshot: Snapshot, bond: Bond, symbol: string, from: Day, day: Day): Step {
  const label = `Spread still to come on ${formatDay(from)}, in points`;
  return step(symbol, label, number(spreadLeft(snapshot, bond, from, day)), {
    formula: '100 × spread × days / 360',
    parts: [
      step('spread', 'Spread', percent(spreadOn(snapshot, bond, day))),
      daysStep(snapshot, bond, 'days', from),
    ],
  });
}

function riskYearsStep(snapshot: Snapshot, bond: Bond, symbol: string, from: Day, day: Day): Step {
  const perils = perilsOf(snapshot, bond.perils ?? [], day);
  const parts = perils.map((peril) => {
    const left = hazardAfter(peril, from, maturityOf(snapshot, bond));
    return step('', formatPeril(peril.curve), number(peril.weight * left), {
      formula: 'w × left',
      note: curveSource(snapshot, peril, day),
      parts: [weightStep(peril), step('left', 'Seasons from the next day on', number(left))],
    });
  });
  const seasons = number(mixedHazardAfter(perils, from, maturityOf(snapshot, bond)));
  const label = `Years of risk left on ${formatDay(from)}`;
  return step(symbol, label, number(riskYearsLeft(snapshot, bond, from, day)), {
    formula: '(1 − time) × H + time × days / 365',
    parts: [
      step('time', 'The part that runs off with time', percent(snapshot.policyOn(day).timeWeight)),
      step('H', 'Seasons left', seasons, { formula: 'sum', parts }),
      daysStep(snapshot, bond, 'days', from),
    ],
  });
}

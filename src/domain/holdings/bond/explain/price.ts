import { type Day, daysBetween } from '../../../basics/day';
import { formatCount, formatDay } from '../../../basics/format';
import type { Snapshot } from '../../../facts/snapshot';
import type { Bond } from '../../../facts/types';
import { hazardAfter, mixedHazardAfter, perilsOf } from '../../../risk/season';
import { type BondPrice, riskYearsLeft, spreadLeft } from '../price';
import type { Anchor } from '../mark';
import { curveSource, weightStep } from '../../peril-steps';
import { number, percent, type Step, step } from '../../step';

const ANCHOR_SOURCES: Record<Anchor['from'], string> = {
  bids: 'The mean of the bids',
  trade: "The fund's own trade",
  manual: 'Set by hand',
};

function anchorNote({ from, date, reason }: Anchor): string {
  return `${ANCHOR_SOURCES[from]} on ${formatDay(date)}${reason ? `: ${reason}` : '.'}`;
}

export function priceStep(snapshot: Snapshot, bond: Bond, priced: BondPrice, day: Day): Step {
  const { source, bids, anchor } = priced;
  const price = (detail: Partial<Step>): Step =>
    step('price', 'Price', number(priced.price), detail);
  const fresh = `in the last ${formatCount(snapshot.policyOn(day).staleBidDays, 'day')}`;
  if (source === 'bids') {
    const parts = bids.map(({ broker, date, bid }) =>
      step('', `${broker}, ${formatDay(date)}`, number(bid)),
    );
    return price({ formula: 'mean', note: `Each broker's latest bid ${fresh}.`, parts });
  }
  if (!anchor) return price({ note: 'No principal is left.' });
  if (source === 'manual') return price({ note: anchorNote(anchor) });

  const last = step('price(a)', 'The last price seen', number(anchor.price), {
    note: anchorNote(anchor),
  });
  if (source === 'held') {
    const why = day >= bond.maturity ? 'the bond has matured' : 'it signals a loss';
    const note = `No bid came ${fresh}. The last price is held, as ${why}.`;
    return price({ formula: 'price(a)', note, parts: [last] });
  }
  const hasSeason = riskYearsLeft(snapshot, bond, anchor.date, day) > 0;
  const riskLeft = (symbol: string, from: Day): Step =>
    hasSeason ? riskYearsStep(snapshot, bond, symbol, from, day) : daysStep(bond, symbol, from);
  return price({
    formula: '100 + K(t) − (100 + K(a) − price(a)) × S(t) / S(a)',
    note: `No bid came ${fresh}, so the last price runs off with the risk.`,
    parts: [
      last,
      spreadStep(bond, 'K(t)', day),
      spreadStep(bond, 'K(a)', anchor.date),
      riskLeft('S(t)', day),
      riskLeft('S(a)', anchor.date),
    ],
  });
}

function daysStep(bond: Bond, symbol: string, from: Day): Step {
  const days = daysBetween(from, bond.maturity);
  return step(symbol, `Days from ${formatDay(from)} to maturity`, number(days, 0));
}

function spreadStep(bond: Bond, symbol: string, from: Day): Step {
  const label = `Spread still to come on ${formatDay(from)}, in points`;
  return step(symbol, label, number(spreadLeft(bond, from)), {
    formula: '100 × spread × days / 360',
    parts: [step('spread', 'Spread', percent(bond.spread)), daysStep(bond, 'days', from)],
  });
}

function riskYearsStep(snapshot: Snapshot, bond: Bond, symbol: string, from: Day, day: Day): Step {
  const perils = perilsOf(snapshot, bond.perils ?? [], day);
  const parts = perils.map((peril) => {
    const left = hazardAfter(peril, from, bond.maturity);
    return step('', peril.curve, number(peril.weight * left), {
      formula: 'w × left',
      note: curveSource(snapshot, peril, day),
      parts: [weightStep(peril), step('left', 'Seasons from the next day on', number(left))],
    });
  });
  const seasons = number(mixedHazardAfter(perils, from, bond.maturity));
  const label = `Years of risk left on ${formatDay(from)}`;
  return step(symbol, label, number(riskYearsLeft(snapshot, bond, from, day)), {
    formula: '(1 − time) × H + time × days / 365',
    parts: [
      step('time', 'The part that runs off with time', percent(snapshot.policyOn(day).timeWeight)),
      step('H', 'Seasons left', seasons, { formula: 'sum', parts }),
      daysStep(bond, 'days', from),
    ],
  });
}

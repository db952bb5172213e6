// Facts with usual values, so that a test states only what it is about.
import { refuseAny } from '@domain/basics/refusal';
import { openingFacts } from '@domain/facts/defaults';
import { Snapshot } from '@domain/facts/snapshot';
import { markPositions } from '@domain/holdings/marks';

export const HURRICANE = [{ curve: 'us-hurricane', weight: '1' }];
export const FLAT = [{ curve: 'flat', weight: '1' }];

/** A calendar-year hurricane layer: 604m xs 1bn, for a premium of 91m. Its collateral earns nothing. */
export function contract(terms = {}) {
  return {
    id: 'LAYER',
    type: 'occurrence',
    currency: 'USD',
    inception: '2024-01-01',
    expiry: '2024-12-31',
    attachment: '1000000000',
    limit: '604000000',
    premium: '91000000',
    share: '1',
    costs: '0',
    reinstatements: 0,
    reinstatementRate: '1',
    eventDeductible: '0',
    franchise: '0',
    expectedLoss: '0.06',
    perils: HURRICANE,
    pricing: 'multiple',
    marketAdjust: false,
    index: 'none',
    ...terms,
  };
}

/** Earns 1,000 a day through 2024, since its peril has no season. */
export function participation(terms = {}) {
  const term = { inception: '2024-01-01', expiry: '2024-12-31' };
  const deal = { capital: '3660000', noLossReturn: '0.1', perils: FLAT };
  return { id: 'SIDECAR', currency: 'USD', ...term, ...deal, ...terms };
}

export function loss(amount, date, more = {}) {
  const dates = { eventDate: date, reportedDate: date };
  return { contract: 'LAYER', event: 'Storm', ...dates, loss: String(amount), ...more };
}

/** Pays 7.2% a year, which is 0.02% of face a day. */
export function bond(terms = {}) {
  const dates = { issueDate: '2024-01-15', maturity: '2026-01-15' };
  return { id: 'BOND', currency: 'USD', ...dates, spread: '0.072', perils: FLAT, ...terms };
}

export function shareClass(terms = {}) {
  return { class: 'A', managementFee: '0', performanceFee: '0', initialPrice: '100', ...terms };
}

export function subscription(date, investor, amount, more = {}) {
  return { date, investor, class: 'A', type: 'subscription', amount: String(amount), ...more };
}

/** With no amount, it redeems all. */
export function redemption(date, investor, amount, more = {}) {
  const size = amount === undefined ? {} : { amount: String(amount) };
  return { date, investor, class: 'A', type: 'redemption', ...size, ...more };
}

export function interest(date, amount) {
  return { date, type: 'interest', currency: 'USD', amount: String(amount) };
}

/** A book in memory, with the built-in curves and no loss tables. */
export function snapshotWith(facts = {}, settings = {}) {
  const opening = openingFacts('Test Fund', 'USD');
  const all = { ...opening, settings: [{ ...opening.settings[0], ...settings }] };
  return new Snapshot({ all: (kind) => all[kind] ?? [] }, undefined).with(facts);
}

/** Every held position's mark, or a refusal that names all that is missing. */
export function marksOn(snapshot, day) {
  const { marks, errors } = markPositions(snapshot, day);
  refuseAny(errors);
  return marks;
}

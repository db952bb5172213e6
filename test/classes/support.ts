import { shareClass, snapshotWith, subscription } from '../support/facts';
import { strikeDue } from '../support/random-classes';

export const LAUNCH = '2024-12-31';
export const MARCH = '2025-03-31';
export const JUNE = '2025-06-30';
export const YEAR_END = '2025-12-31';

export const EURO_CLASS = shareClass({ class: 'E', currency: 'EUR' });
export const euro = (date, rate) => ({ date, currency: 'EUR', rate });

/** Ash puts 1,000 into class A at the launch, unless `facts` say otherwise. */
export function factsWith({ dealing = [], ...facts }, terms = {}) {
  return {
    ...facts,
    classes: [shareClass(terms), ...(facts.classes ?? [])],
    dealing: [subscription(LAUNCH, 'Ash', 1000), ...dealing],
  };
}

export const navsTo = (last, facts, terms) =>
  strikeDue(snapshotWith(factsWith(facts, terms)), last);
export const navOn = (last, facts, terms) => navsTo(last, facts, terms).at(-1);

export const pricesOf = (nav) =>
  Object.fromEntries(nav.classes.map(({ id, price }) => [id, price]));
export const valuesOf = (nav) =>
  Object.fromEntries(nav.investors.map(({ id, main }) => [id, main]));
export const cashOf = (nav) =>
  Object.fromEntries(nav.cash.map((each) => [each.currency, each.balance]));

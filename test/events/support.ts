// A fund of USD 100m with two holders, and the storm that tests put it through.
import { contract, HURRICANE, shareClass, snapshotWith, subscription } from '../support/facts';
import { mergeFacts, requiredDatesAnd, strikeAll } from '../support/random-fund';

export const LAUNCH = '2024-12-31';
export const STORM = '2025-09-20';

export function founding(terms = {}) {
  return {
    classes: [shareClass(terms)],
    dealing: [subscription(LAUNCH, 'Stay', 50e6), subscription(LAUNCH, 'Leave', 50e6)],
  };
}

/** 20m above 100m for a premium of 3m, whose season is over by December. */
export function layer(terms = {}) {
  const amounts = { attachment: '100000000', limit: '20000000', premium: '3000000' };
  const term = { inception: '2025-01-01', expiry: '2025-12-31' };
  return contract({ ...amounts, ...term, expectedLoss: '0.05', perils: HURRICANE, ...terms });
}

export function warranty(terms = {}) {
  return layer({ id: 'ILW', type: 'ilw', attachment: '50000000000', ...terms });
}

export function report(position, amount, reportedDate, more = {}) {
  const event = { event: 'Storm', eventDate: STORM };
  return { contract: position, ...event, reportedDate, loss: String(amount), ...more };
}

/** Each NAV by its date: those that must be struck up to the last of `dates`, and those. */
export function navsOf(facts, dates, settings = {}) {
  const snapshot = snapshotWith(mergeFacts(...[facts].flat()), settings);
  const all = [...new Set([...requiredDatesAnd(snapshot, dates.at(-1)), ...dates])].sort();
  return Object.fromEntries(strikeAll(snapshot, all).map((nav) => [nav.date, nav]));
}

export function valueOf(nav, id) {
  const {
    main = 0,
    sidePockets = 0,
    feeCredit = 0,
  } = nav.investors.find((each) => each.id === id) ?? {};
  return Number(main) + Number(sidePockets) + Number(feeCredit);
}

/** What an investor holds at the last NAV, and all that they have been paid. */
export function wealthOf(navs, id) {
  const all = Object.values(navs);
  const paid = all
    .flatMap(({ deals }) => deals)
    .filter(({ investor, type, cause }) => investor === id && type === 'redemption' && !cause)
    .reduce((total, { amount }) => total + Number(amount), 0);
  return valueOf(all.at(-1), id) + paid;
}

export const codesOf = ({ checks }) => checks.map(({ code }) => code);

export function pocketsOf({ pools }) {
  const open = pools.filter(({ opening }) => opening);
  return Object.fromEntries(
    open.map(({ name, opening }) => [name, opening.positions.map(({ id }) => id)]),
  );
}

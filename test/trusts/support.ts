import { checkRevisions } from '@domain/checks';
import { layer } from '../events/support';
import { FLAT, marksOn, snapshotWith } from '../support/facts';
import { mergeFacts } from '../support/random-fund';

/** 20m of collateral through 2025, for a premium of 3m. */
export const written = (terms = {}) => layer({ id: 'ONE', perils: FLAT, ...terms });

/** 3.65% on 365 days, so that 20m earns 2,000 a day. */
export const CASH_INDEX = {
  indexes: [{ index: 'MONEY', currency: 'USD', basis: 365, cash: true }],
  rates: [{ date: '2024-12-31', index: 'MONEY', rate: '0.0365' }],
};

export const statement = (date, trust, balance, income) => ({
  ...{ date, trust, balance: String(balance) },
  ...(income !== undefined && { income: String(income) }),
});

export const release = (date, contract, released, more = {}) => ({
  ...{ date, contract, released: String(released), final: false },
  ...more,
});

export const bookOf = (...facts) => snapshotWith(mergeFacts(...facts));

export const markOf = (snapshot, id, day) => marksOn(snapshot, day).find((mark) => mark.id === id);

/** Why the rows could not be added to the book. */
export function causesOf(snapshot, kind, ...rows) {
  const revisions = rows.map((after) => ({ kind, after }));
  return checkRevisions(snapshot, revisions)
    .flat()
    .map(({ cause }) => cause)
    .join(' ');
}

export const lineOf = (bridge, cause) => bridge.lines.find((line) => line.cause === cause)?.amount;

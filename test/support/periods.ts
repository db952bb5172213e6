import { investmentsOver } from '@domain/accounts/investments';
import { big, sumOf } from '@domain/basics/decimal';
import { snapshotWith } from './facts';
import { strikeDue } from './random-classes';
import { strikeAll } from './random-fund';

export const total = (rows, field = 'amount') => sumOf(rows, (row) => row[field]);
export const cents = (amount) => big('0').plus(amount).toFixed(2);

/** A statement's lines, as their amounts by name. */
export const byName = (lines) =>
  Object.fromEntries(lines.map(({ name, amount }) => [name, cents(amount)]));

/** The NAVs of `dates`, or of every date that is due, from the one at the place `first`. */
export function periodOf(facts, dates, first = 0) {
  const snapshot = snapshotWith(facts);
  const all = dates ? strikeAll(snapshot, dates) : strikeDue(snapshot);
  const start = first % all.length;
  const seen = all.map((nav) => ({ nav, seen: snapshot }));
  const period = { opening: all[start - 1], navs: all.slice(start), seen };
  return { period, snapshot, nav: all.at(-1), investments: investmentsOver(period) };
}

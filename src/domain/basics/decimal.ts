import BigJs from 'big.js';

/** An exact number as plain text, such as `-1250.5`: the form that is stored, sent and printed. */
export type Decimal = string;

/** An exact number while it is being computed with. */
export type Big = BigJs;

// A constructor of our own, so that these settings reach no other user of the library.
const Exact = BigJs();
Exact.strict = true;
Exact.RM = BigJs.roundHalfUp;
Exact.DP = 20;

export const ZERO: Big = new Exact('0');
export const ONE: Big = new Exact('1');

export function big(value: Decimal): Big {
  return value === '0' || value === '0.00' ? ZERO : new Exact(value);
}

/** The one way in for a float or a count. Round the result where it becomes money. */
export function fromNumber(value: number): Big {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be an amount`);
  return new Exact(String(value));
}

export function toNumber(value: Big): number {
  return Number(value.toString());
}

export function sum(values: Iterable<Big>): Big {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

export function sumOf<T>(items: readonly T[], amountOf: (item: T) => Big | Decimal): Big {
  return items.reduce((total, item) => total.plus(amountOf(item)), ZERO);
}

export function min(a: Big, b: Big): Big {
  return a.lte(b) ? a : b;
}

export function max(a: Big, b: Big): Big {
  return a.gte(b) ? a : b;
}

export function isZero(value: Big): boolean {
  return value.c[0] === 0;
}

/** Rounds halves away from zero, and never prints a negative zero. */
export function fixed(value: Big, places: number): Decimal {
  // Half of a NAV's figures are 0.
  return isZero(value) ? (0).toFixed(places) : value.round(places).toFixed(places);
}

/** Splits `total` in proportion to `weights`, so that the rounded parts add up to it exactly. */
export function allocate(total: Big, weights: readonly Big[], places: number): Big[] {
  const whole = sum(weights);
  const exact = weights.map((weight) => total.times(weight).div(whole));
  return roundToTotal(exact, total, places);
}

/** Rounds the parts of `total`. Those that rounding shorted most take the units left over. */
export function roundToTotal(exact: readonly Big[], total: Big, places: number): Big[] {
  const parts = exact.map((part) => part.round(places));
  const leftOver = total.minus(sum(parts));
  if (isZero(leftOver)) return parts;

  const unit = big(`${leftOver.gt(ZERO) ? '' : '-'}1e-${places}`);
  const shortfalls = parts.map((part, index) => ({
    index,
    units: exact[index].minus(part).div(unit),
  }));
  shortfalls.sort((a, b) => b.units.cmp(a.units));
  for (const { index } of shortfalls.slice(0, toNumber(leftOver.div(unit)))) {
    parts[index] = parts[index].plus(unit);
  }
  return parts;
}

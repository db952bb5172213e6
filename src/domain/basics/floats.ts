// Arithmetic on floats, for risk. It runs in a fixed order, so that a result repeats to the bit.

export function sumFloats(values: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

export function sumFloatsOf<T>(items: readonly T[], figureOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + figureOf(item), 0);
}

/** Each value with all those before it added. */
export function runningTotals(values: ArrayLike<number>): Float64Array {
  const totals = Float64Array.from(values);
  for (let index = 1; index < totals.length; index++) totals[index] += totals[index - 1];
  return totals;
}

/** The first index, up to `last`, at which ascending `values` exceed `value`. */
export function firstAbove(values: ArrayLike<number>, value: number, last: number): number {
  let low = 0;
  let high = last;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The place of the first of `ascending` that is at least `value`, or else of the last. */
export function firstReaching(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

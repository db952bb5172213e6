// Trials for a table whose years are not equally likely. Such a table is often sorted by severity,
// so the year that follows another in the file says nothing of the year that follows it in life.
import { firstAbove } from '../../basics/floats';
import { yearCount, yearlyLosses } from './columns';
import { type DatedYears, rowNumbers } from './dating';

/** A likely year starts many trials, so that what follows it is drawn many times. */
const TRIALS_WANTED = 100_000;

/** Each trial's chance, and the table year that it has in each year of the term. */
export interface TrialPlan {
  chance: Float64Array;
  years: Uint32Array[];
}

export function weightsDiffer(weight: Float64Array | undefined): weight is Float64Array {
  return weight !== undefined && weight.some((each) => each !== weight[0]);
}

/** Trial `y` has table year `y + yearsOn`, going round to the first after the last. */
export function yearsInTurn(count: number, yearsOn: number): Uint32Array {
  const shift = ((yearsOn % count) + count) % count;
  const years = rowNumbers(count);
  const turned = new Uint32Array(count);
  turned.set(years.subarray(shift));
  turned.set(years.subarray(0, shift), count - shift);
  return turned;
}

/** For a term of up to twelve months, which takes all its days from one table year. */
export function oneYearEach(weight: Float64Array, span: number): TrialPlan {
  const years = rowNumbers(weight.length);
  return { chance: weight, years: Array.from({ length: span }, () => years) };
}

function byEvents({ firstRow, day, loss }: DatedYears, a: number, b: number): number {
  const [count, otherCount] = [firstRow[a + 1] - firstRow[a], firstRow[b + 1] - firstRow[b]];
  if (count !== otherCount) return count - otherCount;
  for (let place = 0; place < count; place++) {
    const [row, other] = [firstRow[a] + place, firstRow[b] + place];
    const gap = day[row] - day[other] || loss[row] - loss[other];
    if (gap !== 0) return gap;
  }
  return 0;
}

/** An order that depends on the years themselves, and not on their places in the file. */
export function bySeverity(table: DatedYears, weight: Float64Array): Uint32Array {
  const { total, largest } = yearlyLosses(table);
  return rowNumbers(yearCount(table)).sort(
    (a, b) =>
      total[a] - total[b] ||
      largest[a] - largest[b] ||
      weight[a] - weight[b] ||
      byEvents(table, a, b),
  );
}

/** Steps of an irrational size spread evenly over 0 to 1, and unlike those of another such size. */
export function strideOf(yearsOn: number): number {
  let candidate = 1;
  for (let found = 0; found < yearsOn;) {
    candidate += 1;
    if (isPrime(candidate)) found += 1;
  }
  return Math.sqrt(candidate) % 1;
}

function isPrime(whole: number): boolean {
  for (let divisor = 2; divisor * divisor <= whole; divisor++) {
    if (whole % divisor === 0) return false;
  }
  return true;
}

/** For a longer term: every year starts trials at its own weight, and later years are drawn from `order`. */
export function drawnYears(order: Uint32Array, weight: Float64Array, span: number): TrialPlan {
  const running = new Float64Array(order.length + 1);
  const firsts: number[] = [];
  const chances: number[] = [];
  for (const [rank, year] of order.entries()) {
    running[rank + 1] = running[rank] + weight[year];
    const copies = Math.ceil(weight[year] * TRIALS_WANTED);
    for (let copy = 0; copy < copies; copy++) {
      firsts.push(year);
      chances.push(weight[year] / copies);
    }
  }
  const drawn = (yearsOn: number): Uint32Array => {
    const stride = strideOf(yearsOn);
    return Uint32Array.from(firsts, (_, trial) => {
      const quantile = (((trial + 1) * stride) % 1) * running[order.length];
      return order[firstAbove(running, quantile, order.length) - 1];
    });
  };
  const later = Array.from({ length: span - 1 }, (_, index) => drawn(index + 1));
  return { chance: Float64Array.from(chances), years: [Uint32Array.from(firsts), ...later] };
}

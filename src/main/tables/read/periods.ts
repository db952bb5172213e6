import { sumFloats } from '@domain/basics/floats';
import { formatCount, formatNumber, formatPercent } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { SLOT, type Values } from './fields';
import { FIRST_CAPACITY, grown } from './growing';
import type { TableHeader } from './header';
import { TABLE_LIMITS } from './options';
import { isWholeNumber, type RowErrors } from './row-errors';

export interface SettledPeriods {
  /** The number that the file gives to the first period: 1, or 0. */
  first: number;
  periods: number;
  /** Summing to 1. Absent if they are all equal. */
  weights?: Float64Array;
  warnings: string[];
}

/** Oasis prints weights to six decimals. */
const OASIS_PLACES = 6;
const MOST_PLACES = 30;
const WEIGHT_ROUNDING = 5.1e-7;
/** Where the last period listed comes this near to a count, the count is believed. */
const NEARLY_ALL = 0.99;
const EXACT = 1e-9;
const ASK_FOR_YEARS = 'Give the number of years that were simulated (--years).';

function yearsRefusal(cause: string, remedy = ASK_FOR_YEARS): Refusal {
  return new Refusal({ field: 'years', cause, remedy });
}

/** Works out how many years a table has and what each weighs, though empty ones have no row. */
export class Periods {
  private lowest = Infinity;
  private highest = 0;
  private readonly isWeighted: boolean;
  /** By the file's own number. */
  private weights = new Float64Array(FIRST_CAPACITY).fill(NaN);

  constructor(
    header: TableHeader,
    private readonly given: number | undefined,
    private readonly errors: RowErrors,
  ) {
    this.isWeighted = header.columns.weight !== undefined;
    if (given === undefined && !this.isWeighted) {
      throw yearsRefusal('Years with no loss have no row, so the file cannot say how many it has.');
    }
    if (given !== undefined && given > TABLE_LIMITS.years) {
      const most = formatCount(TABLE_LIMITS.years, 'year');
      throw yearsRefusal(`A table can have at most ${most}.`, 'Check the number (--years).');
    }
  }

  /** False if the row's year or weight is at fault. */
  note(values: Values): boolean {
    const period = values[SLOT.year];
    if (!isWholeNumber(period, 0, TABLE_LIMITS.years)) {
      const most = formatNumber(TABLE_LIMITS.years, 0);
      return this.errors.expected(values, 'year', `a whole number from 1 to ${most}`);
    }
    if (period > this.highest) this.highest = period;
    if (period < this.lowest) this.lowest = period;
    return !this.isWeighted || this.noteWeight(period, values);
  }

  settle(): SettledPeriods {
    const first = Math.min(this.lowest, 1);
    const listed = this.highest + 1 - first;
    if (this.given !== undefined && listed > this.given) {
      const range = `${this.lowest} to ${formatNumber(this.highest, 0)}`;
      throw yearsRefusal(
        `The table has years from ${range}, which do not fit in ${formatCount(this.given, 'year')}.`,
        'Correct the number of years (--years), or number them from 1.',
      );
    }
    const warnings =
      first === 0 ? ['The file numbers its years from 0. They are shown from 1.'] : [];
    if (!this.isWeighted) return { first, periods: this.given ?? listed, warnings };

    const weights = this.weights.subarray(first, this.highest + 1);
    const known = weights.filter((weight) => !Number.isNaN(weight));
    if (known.some((weight) => weight !== known[0])) {
      return { first, warnings, ...unequalWeights(weights, known, this.given, warnings) };
    }
    return { first, warnings, periods: countFromWeight(known[0], listed, this.given) };
  }

  private noteWeight(period: number, values: Values): boolean {
    const weight = values[SLOT.weight];
    if (!(weight >= 0 && weight < Infinity)) return this.errors.notAnAmount(values, 'weight');
    const { length } = this.weights;
    if (period >= length) this.weights = grown(this.weights, 2 * period).fill(NaN, length);
    const earlier = this.weights[period];
    if (Number.isNaN(earlier)) this.weights[period] = weight;
    else if (earlier !== weight) {
      return this.errors.expected(values, 'weight', `${earlier}, as on this year's earlier rows`);
    }
    return true;
  }
}

function countFromWeight(weight: number, listed: number, given?: number): number {
  if (given !== undefined) {
    // Weights of 1 say only that the years are equally likely.
    if (weight === 1 || Math.abs(weight - 1 / given) <= WEIGHT_ROUNDING) return given;
    throw yearsRefusal(
      `Each year has a weight of ${weight}, which is not 1 in ${formatNumber(given, 0)}.`,
      'Correct the number of years (--years), or leave it out.',
    );
  }
  const count = Math.round(1 / weight);
  const printed = (years: number): number => Number((1 / years).toFixed(placesOf(weight)));
  const fits = Math.abs(count - 1 / weight) < 1e-4;
  const isOnlyFit =
    (fits || printed(count) === weight) &&
    printed(count - 1) !== weight &&
    printed(count + 1) !== weight;
  // 0.000001 is the weight of any count from 666,667 to 2,000,000.
  const isBorneOut = fits && listed >= NEARLY_ALL * count;
  if (count >= listed && (isOnlyFit || isBorneOut)) return count;
  throw yearsRefusal(`A weight of ${weight} on each year does not say exactly how many there are.`);
}

/** The decimals to which a weight was printed, as far as its value shows. */
function placesOf(weight: number): number {
  let places = OASIS_PLACES;
  while (places < MOST_PLACES && Number(weight.toFixed(places)) !== weight) places += 1;
  return places;
}

/** The weight that the listed years leave is shared equally by the years with no row. */
function unequalWeights(
  listed: Float64Array,
  known: Float64Array,
  given: number | undefined,
  warnings: string[],
): Pick<SettledPeriods, 'periods' | 'weights'> {
  const total = sumFloats(known);
  const left = 1 - total;
  const rounding = Math.min(known.length * WEIGHT_ROUNDING, 0.01);
  const needsEmptyYear = left > rounding && known.length === listed.length;
  const periods = given ?? listed.length + (needsEmptyYear ? 1 : 0);
  const empty = periods - known.length;

  if (left < -rounding && (empty > 0 || given === undefined)) {
    throw new Refusal({
      cause: `The years' weights add up to ${Number(total.toPrecision(6))}, which is more than 1.`,
      remedy:
        'Make each weight the chance of its year, or list every year and give their number (--years).',
    });
  }
  const emptyWeight = empty > 0 && left > 0 ? left / empty : 0;
  const scale = emptyWeight > 0 || Math.abs(left) < EXACT ? 1 : total;
  if (empty === 0 && Math.abs(left) > rounding) {
    warnings.push('The weights are scaled to sum to 1.');
  }
  if (given === undefined && left > rounding) {
    warnings.push(
      `The number of years was not given, so years with no loss take the ${formatPercent(left, 1)} of the weight that is left, and the table ends at year ${formatNumber(periods, 0)}. Give the number if a contract on it runs over a year end.`,
    );
  }
  const weights = new Float64Array(periods).map((_, period) =>
    period < listed.length && !Number.isNaN(listed[period]) ? listed[period] / scale : emptyWeight,
  );
  return { periods, weights };
}

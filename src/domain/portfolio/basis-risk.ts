// The fund's bad years in which a hedge does not pay.
import { type PositionAtRisk, isOnTable } from '../holdings/stake';
import type { BookTrials } from './measure';
import type { Portfolio } from './simulation';
import { calendarYears, sourceName } from './source';
import { Tail } from './tail';

const RETURN_PERIODS = [20, 100, 250];
const MOST_YEARS_LISTED = 8;

interface UnpaidYear {
  /** The table's year in which the trial begins. */
  year: number;
  /** All that it runs through, as `12–13`, since its storms may be those of a later one. */
  tableYears: string;
  claims: number;
}

export interface BasisRisk {
  /** Over the years with claims among the fund's worst 1 in so many. */
  tails: { returnPeriod: number; unpaid: number; meanClaims: number; meanRecovery: number }[];
  /** The worst of them with no recovery, where the hedge is on the book's own years, all equally likely. */
  years: UnpaidYear[];
}

type Trials = Pick<Portfolio, 'date' | 'lastDay'> & { book: BookTrials };

/** `hedged` is the hedge's own claims in each trial, which are negative where it pays. */
export function basisRiskOf(
  { book, date, lastDay = date }: Trials,
  hedged: Float64Array,
  hedge?: PositionAtRisk,
): BasisRisk {
  const tail = new Tail(book.claims, book.chance);
  const tails = RETURN_PERIODS.flatMap((returnPeriod) => {
    const sums = { weight: 0, unpaid: 0, claims: 0, recovery: 0 };
    const weights = tail.tvarWeights(1 / returnPeriod);
    for (let trial = 0; trial < weights.length; trial++) {
      const weight = weights[trial];
      if (weight === 0 || book.claims[trial] <= 0) continue;
      sums.weight += weight;
      sums.unpaid += hedged[trial] === 0 ? weight : 0;
      sums.claims += weight * book.claims[trial];
      sums.recovery -= weight * hedged[trial];
    }
    const { weight, unpaid, claims, recovery } = sums;
    if (weight === 0) return [];
    const means = { meanClaims: claims / weight, meanRecovery: recovery / weight };
    return { returnPeriod, unpaid: unpaid / weight, ...means };
  });
  const table = hedge && isOnTable(hedge) && hedge.table.layout === 'year' && hedge.table;
  const yearOf = table ? book.yearOf.get(sourceName(table)) : undefined;
  if (!table || !yearOf || book.weighted.includes(sourceName(table))) return { tails, years: [] };
  const least = tail.lossAt(1 / RETURN_PERIODS[0]);
  const years = unpaidYears(book, hedged, yearOf, least).map((each) => ({
    ...each,
    tableYears: yearsText(each.year, calendarYears(date, lastDay), table.years),
  }));
  return { tails, years };
}

/** A trial goes round to the table's first year after its last. */
function yearsText(first: number, span: number, count = Infinity): string {
  return span > 1 ? `${first}–${((first + span - 2) % count) + 1}` : String(first);
}

/** A year meets other sources' years in several trials, so its claims are their mean. */
function unpaidYears(
  { claims }: BookTrials,
  hedged: Float64Array,
  yearOf: Uint32Array,
  least: number,
): Omit<UnpaidYear, 'tableYears'>[] {
  const size = yearOf.reduce((most, year) => Math.max(most, year), 0) + 1;
  const [totals, counts] = [new Float64Array(size), new Float64Array(size)];
  yearOf.forEach((year, trial) => {
    if (hedged[trial] !== 0) return;
    totals[year] += claims[trial];
    counts[year]++;
  });
  const years: Omit<UnpaidYear, 'tableYears'>[] = [];
  totals.forEach((total, year) => {
    const mean = total / counts[year];
    if (mean > 0 && mean >= least) years.push({ year: year + 1, claims: mean });
  });
  return years.sort((a, b) => b.claims - a.claims).slice(0, MOST_YEARS_LISTED);
}

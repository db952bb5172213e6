// A period may hold several years of risk. Read as one year, it would have several times the losses.
import { Refusal } from '@domain/basics/refusal';

/** For each row. A calendar year is NaN where the file gives none. */
interface Dated {
  period: Uint32Array;
  calendarYear: Float64Array;
}

function refusal(cause: string, remedy: string): Refusal {
  return new Refusal({ field: 'periodYears', cause, remedy });
}

function rangeOf(years: Float64Array): { least: number; count: number } {
  const least = years.reduce((low, year) => Math.min(low, year));
  return { least, count: years.reduce((high, year) => Math.max(high, year)) - least + 1 };
}

/** Asks how long a period is, if any has events in more than one calendar year. */
export function refuseLongPeriods({ period, calendarYear }: Dated): void {
  const yearOf = new Map<number, number>();
  for (const [row, year] of calendarYear.entries()) {
    if (Number.isNaN(year)) continue;
    const earlier = yearOf.get(period[row]);
    if (earlier === undefined) yearOf.set(period[row], year);
    else if (earlier !== year) {
      throw refusal(
        `Period ${period[row]} has events in the years ${earlier} and ${year}, so a period may be longer than a year.`,
        'Say how many years of risk each period holds (--period-years): 1 if it only runs over a year end.',
      );
    }
  }
}

/** Each row's year within its period, from 0. Years may start again in each period, or run on. */
export function yearsWithinPeriods(
  { period, calendarYear }: Dated,
  periodYears: number,
): Float64Array {
  const runningOn = calendarYear.map((year, row) => year - period[row] * periodYears);
  for (const years of [calendarYear, runningOn]) {
    const { least, count } = rangeOf(years);
    if (count <= periodYears) return years.map((year) => year - least);
  }
  throw refusal(
    `The events' calendar years are missing, or do not fall into periods of ${periodYears} years.`,
    'Give each event its year, and check the length of a period (--period-years).',
  );
}

import { firstAbove, sumFloats } from '../../basics/floats';
import { MONTH_ENDS } from './calendar';
import { type TableColumns, yearCount } from './columns';
import { eventDistribution } from './event-exceedance';
import { largestEvents, type TableEvent } from './events';
import { yearDistribution } from './year-exceedance';

export interface ExceedancePoint {
  returnPeriod: number;
  oep: number;
  aep: number;
  oepTvar: number;
  aepTvar: number;
}

/** Each month's share of the average annual loss, and of the events. */
export interface Seasonality {
  loss: number[];
  events: number[];
}

export interface TableSummary {
  aal: number;
  sd: number;
  eventsPerYear: number;
  /** Leaves out the return periods that are longer than the table can show. */
  curve: ExceedancePoint[];
  /** Null if the table has no dates. */
  seasonality: Seasonality | null;
  largestEvents: TableEvent[];
}

const LARGEST_EVENTS_SHOWN = 10;

export function summarise(table: TableColumns, returnPeriods: readonly number[]): TableSummary {
  const distribution = table.layout === 'year' ? yearDistribution(table) : eventDistribution(table);
  const { aal, sd, eventsPerYear } = distribution;
  const curve = returnPeriods
    .filter((returnPeriod) => returnPeriod <= distribution.longestReturnPeriod)
    .map((returnPeriod) => {
      const { loss: oep, tvar: oepTvar } = distribution.occurrence(returnPeriod);
      const { loss: aep, tvar: aepTvar } = distribution.aggregate(returnPeriod);
      return { returnPeriod, oep, aep, oepTvar, aepTvar };
    });
  return {
    aal,
    sd,
    eventsPerYear,
    curve,
    seasonality: seasonalityOf(table),
    largestEvents: largestEvents(table, LARGEST_EVENTS_SHOWN),
  };
}

export function seasonalityOf(table: TableColumns): Seasonality | null {
  if (table.layout === 'event' || !table.day) return null;
  const loss = new Array<number>(12).fill(0);
  const events = new Array<number>(12).fill(0);
  for (let year = 0; year < yearCount(table); year++) {
    const weight = table.weight?.[year] ?? 1;
    for (let row = table.firstRow[year]; row < table.firstRow[year + 1]; row++) {
      const month = firstAbove(MONTH_ENDS, table.day[row] - 1, 12) - 1;
      loss[month] += weight * table.loss[row];
      events[month] += weight;
    }
  }
  return { loss: sharesOf(loss), events: sharesOf(events) };
}

function sharesOf(values: number[]): number[] {
  const total = sumFloats(values);
  return values.map((value) => (total > 0 ? value / total : 0));
}

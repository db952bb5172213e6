// One set of simulated years: a catalogue's, or those of a table that is in none.
import { remembered } from '../basics/collections';
import { addDays, addMonths, type Day, earlierOf, laterOf, partsOf } from '../basics/day';
import type { LossTable } from '../facts/types';
import type { Term } from '../holdings/outlook';
import type { TableHolding } from '../holdings/stake';
import { coversOf, type LayerOnTable } from '../risk/table-risk';
import { termDays } from '../risk/tables/calendar';
import { type LossColumns, type TableColumns, yearCount } from '../risk/tables/columns';
import { rowNumbers, type UndatedYears } from '../risk/tables/dating';
import {
  drawnYears,
  oneYearEach,
  type TrialPlan,
  weightsDiffer,
  yearsInTurn,
} from '../risk/tables/drawn-years';
import { withSeasons, yearsFromRates } from '../risk/tables/event-years';
import type { Stretch } from '../risk/tables/sweep';
import { TableModel } from '../risk/tables/table-model';
import { TrialClaims } from '../risk/tables/trial-claims';
import type { Trials, YearPlan } from '../risk/tables/trials';
import { YearLoss } from './year-loss';

/** By name. A table has its ids only if `needsIds`. */
export type Tables = Map<string, LossColumns | TableColumns>;

export function sourceName({ name, catalogue }: LossTable): string {
  return catalogue === undefined ? `table ${name}` : `catalogue ${catalogue}`;
}

/** Whether its events are placed by their ids, which makes them fall with those of other tables. */
export function needsIds({ catalogue, dated, layout }: LossTable): boolean {
  return layout === 'event' || (catalogue !== undefined && !dated);
}

function asYears(table: LossTable, columns: TableColumns): UndatedYears {
  if (columns.layout === 'event') return yearsFromRates(columns, table.catalogue !== undefined);
  return needsIds(table) ? withSeasons(columns) : columns;
}

/** How many of a table's years one trial takes, from the close of `day`. */
export function calendarYears(day: Day, lastDay: Day): number {
  return partsOf(lastDay).year - partsOf(addDays(day, 1)).year + 1;
}

/** The twelve-month periods from the close of `day` that reach `lastDay`. */
function periodsTo(day: Day, lastDay: Day): Term[] {
  const startOf = (period: number): Day => addMonths(addDays(day, 1), 12 * period);
  const periods: Term[] = [];
  do {
    const period = periods.length;
    periods.push({ inception: startOf(period), expiry: addDays(startOf(period + 1), -1) });
  } while (startOf(periods.length) <= lastDay);
  return periods;
}

/** The table's years as a cover meets them. Its days are counted from `origin`. */
export interface Course {
  trials: Trials;
  origin: Day;
  stretches: Stretch[];
  plan: YearPlan;
}

export class LossSource {
  readonly name: string;
  readonly years: number;
  private readonly models = new Map<string, TableModel<TableColumns>>();
  /** Where weights differ, a trial goes round within one table year for each of these. */
  private readonly weighted?: TrialPlan & { periods: Term[] };
  private readonly plans = new Map<string, YearPlan>();

  /** Trials run from the close of `day` to `lastDay`. `holding` is any one that is on the source. */
  constructor(
    holding: TableHolding,
    private readonly tables: Tables,
    private readonly day: Day,
    lastDay: Day,
  ) {
    this.name = sourceName(holding.table);
    const years = this.modelOf(holding.table).years(holding.exposure);
    const { weight } = years;
    if (weightsDiffer(weight)) {
      const periods = periodsTo(day, lastDay);
      const plan =
        periods.length > 1
          ? drawnYears(rowNumbers(weight.length), weight, periods.length)
          : oneYearEach(weight, 1);
      this.weighted = { ...plan, periods };
    }
    this.years = this.weighted?.chance.length ?? yearCount(years);
  }

  get isWeighted(): boolean {
    return this.weighted !== undefined;
  }

  chanceOf(year: number): number {
    return this.weighted?.chance[year] ?? 1 / this.years;
  }

  /** Visits each year in which a holding may pay, or each of those `wanted`. Gives its perils. */
  eachYear(
    holding: TableHolding,
    visit: (year: number, loss: YearLoss) => void,
    wanted?: Uint32Array,
  ): string[] {
    const { exposure } = holding;
    const { trials, origin, ...calendar } = this.courseOf(exposure);
    const events = new TrialClaims(exposure, trials.table.parts, origin);
    const loss = new YearLoss(holding, events);
    const settle = (year: number): void => {
      if (loss.settle()) visit(year, loss);
    };
    trials.eachTrial(exposure, events, calendar, settle, wanted);
    return loss.perils;
  }

  courseOf(exposure: LayerOnTable): Course {
    const origin = coversOf(exposure)
      .map((cover) => cover.inception)
      .reduce(earlierOf);
    const calendar = this.calendarOf({ inception: origin, expiry: exposure.expiry });
    return { trials: this.modelOf(exposure.table).trials(exposure), origin, ...calendar };
  }

  /** Trial `y` has table year `y` in the calendar year of the next day, whenever a position began. */
  private calendarOf(term: Term): Pick<Course, 'stretches' | 'plan'> {
    const { weighted } = this;
    const yearsOn = partsOf(term.inception).year - partsOf(addDays(this.day, 1)).year;
    const dated = weighted
      ? weighted.periods.flatMap((period, place) => {
          // Days that have passed, which only erode a bond, go with the first period.
          const inception =
            place === 0 ? term.inception : laterOf(period.inception, term.inception);
          const expiry = earlierOf(period.expiry, term.expiry);
          const calendar =
            inception <= expiry ? termDays({ inception, expiry }, term.inception) : [];
          return calendar.map((days) => ({ days, place }));
        })
      : termDays(term, term.inception).map((days, year) => ({ days, place: yearsOn + year }));
    const places = dated.map(({ place }) => place);
    const plan = remembered(this.plans, places.join(), () =>
      places.map((place) => weighted?.years[place] ?? yearsInTurn(this.years, place)),
    );
    return { stretches: dated.map(({ days }, stretch) => ({ days, years: plan[stretch] })), plan };
  }

  private modelOf(table: LossTable): TableModel<TableColumns> {
    return remembered(this.models, table.name, () => {
      const columns = this.tables.get(table.name) as TableColumns;
      return new TableModel(columns, (covered) => asYears(table, covered));
    });
  }
}

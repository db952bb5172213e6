// One set of simulated years: a catalogue's, or those of a table that is in none.
import { remembered } from '../basics/collections';
import { addDays, type Day, partsOf } from '../basics/day';
import type { LossTable } from '../facts/types';
import type { TableHolding } from '../holdings/stake';
import { type LossColumns, type TableColumns, yearCount } from '../risk/tables/columns';
import { rowNumbers } from '../risk/tables/dating';
import { TableModel } from '../risk/tables/table-model';
import { trialWeights } from '../risk/tables/trial-weights';
import type { LossVisitor } from '../risk/tables/trials';
import { catalogueYears } from './catalogue-years';

/** As a share of the years. */
const FEW_YEARS = 0.05;

/** By name. A table has its ids only if `needsIds`. */
export type Tables = Map<string, LossColumns | TableColumns>;

/** `net` is less reinstatement premiums, and `forgiven` is what it would exceed the trust by. */
type YearVisitor = (year: number, claims: number, net: number, forgiven: number) => void;

export function sourceName({ name, catalogue }: LossTable): string {
  return catalogue === undefined ? `table ${name}` : `catalogue ${catalogue}`;
}

/** Whether its events must be placed by their ids, to fall with those of other tables. */
export function needsIds({ catalogue, dated }: LossTable): boolean {
  return catalogue !== undefined && !dated;
}

/** How many of a table's years one trial takes, from the close of `day`. */
export function calendarYears(day: Day, lastDay: Day): number {
  return partsOf(lastDay).year - partsOf(addDays(day, 1)).year + 1;
}

export class LossSource {
  readonly name: string;
  readonly years: number;
  readonly isWeighted: boolean;
  private readonly models = new Map<string, TableModel>();
  private readonly weights?: Float64Array;

  /** Trials run from the close of `day` to `lastDay`. `table` is any one of the source's. */
  constructor(
    table: LossTable,
    private readonly tables: Tables,
    private readonly day: Day,
    lastDay: Day,
  ) {
    this.name = sourceName(table);
    const years = this.modelOf(table).years();
    this.years = yearCount(years);
    this.weights = years.weight && trialWeights(years.weight, calendarYears(day, lastDay));
    this.isWeighted = years.weight !== undefined;
  }

  chanceOf(year: number): number {
    return this.weights?.[year] ?? 1 / this.years;
  }

  /** Visits each year in which a holding pays, or each of `only` those. */
  eachYear(holding: TableHolding, visit: YearVisitor, only?: Uint32Array): void {
    const { table, exposures, scale, costPerUnit, mostLost } = holding;
    const trials = this.modelOf(table).trials(exposures[0].perils);
    const visitScaled: LossVisitor = (year, loss, premium) => {
      const net = (loss * costPerUnit - premium) * scale;
      visit(year, loss * scale, Math.min(net, mostLost), Math.max(net - mostLost, 0));
    };
    if (exposures.length === 1) {
      trials.eachLossAfter(exposures[0], this.day, visitScaled, only);
      return;
    }
    const totals = new Map<number, number>();
    const add: LossVisitor = (year, loss) => totals.set(year, (totals.get(year) ?? 0) + loss);
    for (const exposure of exposures) trials.eachLossAfter(exposure, this.day, add, only);
    for (const [year, loss] of totals)
      visitScaled(year, Math.min(loss, exposures[0].layer.cover), 0);
  }

  /** The years that have any weight, if they are few enough to be quicker to visit by name. */
  fewYearsIn(weightings: readonly Float64Array[]): Uint32Array | undefined {
    const hasWeight = new Uint8Array(this.years);
    for (const weights of weightings) {
      for (let year = 0; year < this.years; year++) if (weights[year] > 0) hasWeight[year] = 1;
    }
    const years = rowNumbers(this.years).filter((year) => hasWeight[year]);
    return years.length <= FEW_YEARS * this.years ? years : undefined;
  }

  private modelOf(table: LossTable): TableModel {
    return remembered(this.models, table.name, () => {
      const columns = this.tables.get(table.name) as TableColumns;
      return new TableModel(needsIds(table) ? catalogueYears(columns) : columns);
    });
  }
}

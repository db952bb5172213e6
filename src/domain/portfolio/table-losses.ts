import type { Day } from '../basics/day';
import { type TableColumns, yearCount } from '../risk/tables/columns';
import { rowNumbers } from '../risk/tables/dating';
import { TableModel } from '../risk/tables/table-model';
import { perilOrder } from './assumed-losses';
import type { TableHolding } from './holdings';
import type { Dependence, RankedYears } from './trial-set';

/** What is claimed in each year or trial, and what that takes from the positions' value. */
export interface Losses {
  claims: Float64Array;
  /** Less reinstatement premiums, and at most what is in trust. */
  net: Float64Array;
}

export function noLosses(count: number): Losses {
  return { claims: new Float64Array(count), net: new Float64Array(count) };
}

/** `forgiven` is what the claims exceed the trust by. */
type YearVisitor = (year: number, claims: number, net: number, forgiven: number) => void;

/** One loss table's years from the close of a day, as the contracts on it meet them. */
export class TableLosses {
  readonly years: number;
  readonly isWeighted: boolean;
  private readonly model: TableModel;

  constructor(
    readonly name: string,
    columns: TableColumns,
    private readonly day: Day,
  ) {
    this.model = new TableModel(columns);
    this.years = yearCount(this.model.years());
    this.isWeighted = this.model.years().weight !== undefined;
  }

  chanceOf(year: number): number {
    return this.model.years().weight?.[year] ?? 1 / this.years;
  }

  /** Visits each year in which a contract pays, once. */
  eachYear({ exposure, scale, mostLost }: TableHolding, visit: YearVisitor): void {
    let year = -1;
    let claims = 0;
    let premiums = 0;
    const closeYear = (): void => {
      const net = (claims - premiums) * scale;
      if (year >= 0)
        visit(year, claims * scale, Math.min(net, mostLost), Math.max(net - mostLost, 0));
      claims = premiums = 0;
    };
    this.model.trials(exposure.perils).eachLossAfter(exposure, this.day, (trial, loss, premium) => {
      if (trial !== year) closeYear();
      year = trial;
      claims += loss;
      premiums += premium;
    });
    closeYear();
  }

  /** Its years from the fund's worst to its best. A candidate only parts years that are tied. */
  rank(held: Losses, candidate: Losses, order: string): RankedYears & { years: Uint32Array } {
    const years = rowNumbers(this.years).sort(
      (a, b) => held.net[b] - held.net[a] || candidate.net[b] - candidate.net[a] || a - b,
    );
    return { order, years, chances: Float64Array.from(years, (year) => this.chanceOf(year)) };
  }

  /** Moving together, a table goes with the peril that has most of the expected loss on it. */
  orderFor(holdings: readonly TableHolding[], dependence: Dependence): string {
    if (dependence === 'independent') return `table ${this.name}`;
    const byPeril = new Map<string, number>();
    for (const { perils, expectedLoss } of holdings) {
      for (const { name, share } of perils) {
        const order = perilOrder(name);
        byPeril.set(order, (byPeril.get(order) ?? 0) + share * expectedLoss);
      }
    }
    const [[main]] = [...byPeril].sort((a, b) => b[1] - a[1]);
    return main;
  }
}

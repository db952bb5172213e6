import { type Day, partsOf } from '../basics/day';
import { type LossColumns, yearCount } from '../risk/tables/columns';
import { rowNumbers } from '../risk/tables/dating';
import { TableModel } from '../risk/tables/table-model';
import { trialWeights } from '../risk/tables/trial-weights';
import type { LossVisitor } from '../risk/tables/trials';
import { perilOrder } from './assumed-losses';
import type { TableHolding } from '../holdings/stake';
import type { Dependence, RankedYears } from './trial-set';

/** As a share of a table's years. */
const FEW_YEARS = 0.05;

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
  private readonly weights?: Float64Array;

  constructor(
    readonly name: string,
    columns: LossColumns,
    private readonly day: Day,
    holdings: readonly TableHolding[],
  ) {
    this.model = new TableModel(columns);
    this.years = yearCount(this.model.years());
    const { weight } = this.model.years();
    const lastYear = Math.max(...holdings.map(({ exposure }) => partsOf(exposure.expiry).year));
    this.weights = weight && trialWeights(weight, lastYear - partsOf(day).year + 1);
    this.isWeighted = weight !== undefined;
  }

  chanceOf(year: number): number {
    return this.weights?.[year] ?? 1 / this.years;
  }

  /** Visits each year in which a contract pays, or each of `only` those. */
  eachYear(
    { exposure, scale, mostLost }: TableHolding,
    visit: YearVisitor,
    only?: Uint32Array,
  ): void {
    const visitScaled: LossVisitor = (year, loss, premium) => {
      const net = (loss - premium) * scale;
      visit(year, loss * scale, Math.min(net, mostLost), Math.max(net - mostLost, 0));
    };
    this.model.trials(exposure.perils).eachLossAfter(exposure, this.day, visitScaled, only);
  }

  /** The years that have any weight, if they are few enough to be quicker to visit by name. */
  fewYearsIn(weightings: readonly Float64Array[]): Uint32Array | undefined {
    const years = rowNumbers(this.years).filter((year) =>
      weightings.some((weights) => weights[year] > 0),
    );
    return years.length <= FEW_YEARS * this.years ? years : undefined;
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

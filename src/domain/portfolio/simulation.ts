// Lays every holding's losses over one set of trials.
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import type { LossColumns } from '../risk/tables/columns';
import { eachAssumedLoss } from './assumed-losses';
import { type Holding, isOnTable, type TableHolding } from '../holdings/stake';
import { type Losses, noLosses, TableLosses } from './table-losses';
import { type Dependence, TrialSet } from './trial-set';

export interface Portfolio {
  date: Day;
  held: Holding[];
  /** Meets the same trials as the rest, and leaves them as they would be without it. */
  candidate?: Holding;
  tables: Map<string, LossColumns>;
  dependence: Dependence;
  seed: number;
}

/** A table's losses by year, before its years are laid over the trials. */
interface FollowedTable {
  table: TableLosses;
  isHeld: boolean;
  held: Losses;
  candidate: Losses;
  ranked: ReturnType<TableLosses['rank']>;
}

interface PlacedTable {
  table: TableLosses;
  /** The table's year in each trial. */
  yearOf: Uint32Array;
}

export class Simulation {
  readonly trials: TrialSet;
  readonly held: Losses;
  readonly candidate: Losses;
  /** By id, the expected claims beyond what a contract still has in trust. */
  readonly forgiven = new Map<string, number>();
  private readonly placed = new Map<string, PlacedTable>();

  /** `step` is called once for each holding that has been followed through the trials. */
  constructor(
    private readonly portfolio: Portfolio,
    private readonly step: () => void,
  ) {
    const { held, candidate, seed } = portfolio;
    const candidates = candidate ? [candidate] : [];
    const tables = [...portfolio.tables].map(([name, columns]) =>
      this.followTable(
        new TableLosses(name, columns, portfolio.date, onTable([...held, ...candidates], name)),
        candidates,
      ),
    );
    const leads = tables
      .filter(({ isHeld }) => isHeld)
      .sort(
        ({ table: a }, { table: b }) =>
          Number(b.isWeighted) - Number(a.isWeighted) || b.years - a.years,
      );
    this.trials = new TrialSet(seed, leads.at(0)?.ranked);

    this.held = this.assumedLosses(held);
    this.candidate = this.assumedLosses(candidates);
    for (const { table, ranked, ...byYear } of tables) {
      const yearOf = this.trials.ranksOf(ranked).map((rank) => ranked.years[rank]);
      this.placed.set(table.name, { table, yearOf });
      addYears(this.held, byYear.held, yearOf);
      addYears(this.candidate, byYear.candidate, yearOf);
    }
  }

  /** Each held position's mean net loss under each set of trial weights: `[peril][weighting]`. */
  meanLosses(weightings: readonly Float64Array[]): Map<Holding, number[][]> {
    const { held, dependence } = this.portfolio;
    const means = new Map<Holding, number[][]>();
    for (const [name, { table, yearOf }] of this.placed) {
      const byYear = weightings.map((weights) => gathered(weights, yearOf, table.years));
      const tailYears = table.fewYearsIn(byYear);
      for (const holding of onTable(held, name)) {
        const sums = weightings.map(() => 0);
        table.eachYear(
          holding,
          (year, _claims, net) => addWeighted(sums, byYear, year, net),
          tailYears,
        );
        const byPeril = holding.perils.map(({ share }) => sums.map((sum) => sum * share));
        means.set(holding, byPeril);
        this.step();
      }
    }
    for (const holding of held) {
      if (isOnTable(holding)) continue;
      const byPeril = holding.perils.map(() => weightings.map(() => 0));
      eachAssumedLoss(holding, this.trials, dependence, (trial, peril, loss) =>
        addWeighted(byPeril[peril], weightings, trial, loss * holding.costPerUnit),
      );
      means.set(holding, byPeril);
      this.step();
    }
    return means;
  }

  private followTable(table: TableLosses, candidates: readonly Holding[]): FollowedTable {
    const onIt = onTable(this.portfolio.held, table.name);
    const candidatesOnIt = onTable(candidates, table.name);
    const held = this.yearlyLosses(table, onIt);
    const candidate = this.yearlyLosses(table, candidatesOnIt);
    const isHeld = onIt.length > 0;
    const order = table.orderFor(isHeld ? onIt : candidatesOnIt, this.portfolio.dependence);
    return { table, isHeld, held, candidate, ranked: table.rank(held, candidate, order) };
  }

  private yearlyLosses(table: TableLosses, holdings: readonly TableHolding[]): Losses {
    const losses = noLosses(table.years);
    for (const holding of holdings) {
      let expectedForgiven = 0;
      table.eachYear(holding, (year, claims, net, forgiven) => {
        losses.claims[year] += claims;
        losses.net[year] += net;
        if (forgiven > 0) expectedForgiven += forgiven * table.chanceOf(year);
      });
      this.forgiven.set(holding.id, expectedForgiven);
      this.step();
    }
    return losses;
  }

  private assumedLosses(holdings: readonly Holding[]): Losses {
    const losses = noLosses(this.trials.count);
    for (const holding of holdings) {
      if (isOnTable(holding)) continue;
      eachAssumedLoss(holding, this.trials, this.portfolio.dependence, (trial, _peril, loss) => {
        losses.claims[trial] += loss;
        losses.net[trial] += loss * holding.costPerUnit;
      });
      this.step();
    }
    return losses;
  }
}

/** Those with the same perils come together, so that an undated table is dated once for them. */
function onTable(holdings: readonly Holding[], name: string): TableHolding[] {
  const onIt = holdings.filter(isOnTable).filter(({ exposure }) => exposure.table.name === name);
  return [...groupBy(onIt, ({ exposure }) => JSON.stringify(exposure.perils)).values()].flat();
}

function addYears(byTrial: Losses, byYear: Losses, yearOf: Uint32Array): void {
  for (let trial = 0; trial < yearOf.length; trial++) {
    byTrial.claims[trial] += byYear.claims[yearOf[trial]];
    byTrial.net[trial] += byYear.net[yearOf[trial]];
  }
}

function gathered(byTrial: Float64Array, yearOf: Uint32Array, years: number): Float64Array {
  const byYear = new Float64Array(years);
  for (let trial = 0; trial < yearOf.length; trial++) byYear[yearOf[trial]] += byTrial[trial];
  return byYear;
}

function addWeighted(
  sums: number[],
  weightings: readonly Float64Array[],
  place: number,
  loss: number,
): void {
  for (let index = 0; index < sums.length; index++) sums[index] += weightings[index][place] * loss;
}

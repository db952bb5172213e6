// Lays every holding's losses over one set of trials.
import { groupBy, remembered } from '../basics/collections';
import { type Day, laterOf } from '../basics/day';
import {
  type AssumedHolding,
  type PositionAtRisk,
  isOnTable,
  type TableHolding,
} from '../holdings/stake';
import { eachAssumedLoss, type Links, mainPeril } from './assumed-losses';
import { LossSource, sourceName, type Tables } from './source';
import { orderOf, type PerilLoss, rankYears } from './source-order';
import { gathered } from './tail';
import { type RankedYears, TrialSet } from './trial-set';

export interface Portfolio extends Links {
  date: Day;
  /** The last day of a trial, if that is later than the last on which anything is held. */
  lastDay?: Day;
  held: PositionAtRisk[];
  tables: Tables;
  seed: number;
}

/** What the fund pays in each year or trial, less what it recovers. */
export interface Losses {
  claims: Float64Array;
  /** What that takes from its value: less reinstatement premiums, and at most what is in trust. */
  net: Float64Array;
}

/** The means of a holding's `claims` and `net`, for the bearer of its risk. */
export interface Expected {
  loss: number;
  cost: number;
}

/** The trials of an earlier simulation, so that more holdings can meet the same. */
export interface TrialLayout {
  chance: Float64Array;
  /** By source, its year in each trial. */
  yearOf: Map<string, Uint32Array>;
}

/** A source's losses by year, before its years are laid over the trials. */
interface Followed {
  source: LossSource;
  holdings: TableHolding[];
  byPeril: Map<string, Losses>;
  rank(): RankedYears & { years: Uint32Array };
}

function noLosses(count: number): Losses {
  return { claims: new Float64Array(count), net: new Float64Array(count) };
}

export function lastDayOf({ date, lastDay = date, held }: Portfolio): Day {
  return held.reduce((last, { term }) => laterOf(last, term.expiry), lastDay);
}

export class Simulation {
  readonly trials: TrialSet;
  readonly layout: TrialLayout;
  readonly losses: Losses;
  readonly byPeril = new Map<string, Losses>();
  readonly expected = new Map<PositionAtRisk, Expected>();
  /** The year in each trial, for the sources whose years are each spread over several. */
  readonly samples: Uint32Array[] = [];
  private readonly followed: Followed[];

  /** `step` is called once for each holding that has been followed through the trials. */
  constructor(
    private readonly portfolio: Portfolio,
    private readonly step: () => void,
    given?: TrialLayout,
  ) {
    const { held, seed } = portfolio;
    const bySource = groupBy(held.filter(isOnTable), ({ table }) => sourceName(table));
    this.followed = [...bySource.values()].map((holdings) => this.follow(holdings));
    const lead = this.followed
      .toSorted(
        ({ source: a }, { source: b }) =>
          Number(b.isWeighted) - Number(a.isWeighted) || b.years - a.years,
      )
      .at(0);
    this.trials = given ? new TrialSet(seed, given.chance) : TrialSet.following(seed, lead?.rank());
    const { chance, count } = this.trials;
    this.layout = { chance, yearOf: new Map(given?.yearOf) };

    for (const holding of held) if (!isOnTable(holding)) this.addAssumed(holding);
    for (const followed of this.followed) this.addYears(followed);
    this.losses = noLosses(count);
    for (const { claims, net } of this.byPeril.values()) {
      for (let trial = 0; trial < count; trial++) {
        this.losses.claims[trial] += claims[trial];
        this.losses.net[trial] += net[trial];
      }
    }
  }

  /** Each holding's mean net loss under each set of trial weights: `[peril][weighting]`. */
  meanLosses(weightings: readonly Float64Array[]): Map<PositionAtRisk, number[][]> {
    const means = new Map<PositionAtRisk, number[][]>();
    for (const { source, holdings } of this.followed) {
      const yearOf = this.layout.yearOf.get(source.name) as Uint32Array;
      const byYear = weightings.map((weights) => gathered(weights, yearOf, source.years));
      const tailYears = source.fewYearsIn(byYear);
      for (const holding of holdings) {
        const sums = weightings.map(() => 0);
        source.eachYear(
          holding,
          (year, _claims, net) => addWeighted(sums, byYear, year, net),
          tailYears,
        );
        const byPeril = holding.perils.map(({ share }) => sums.map((sum) => sum * share));
        means.set(holding, byPeril);
        this.step();
      }
    }
    for (const holding of this.portfolio.held) {
      if (isOnTable(holding)) continue;
      const byPeril = holding.perils.map(() => weightings.map(() => 0));
      eachAssumedLoss(holding, this.trials, this.portfolio, (trial, peril, loss) =>
        addWeighted(byPeril[peril], weightings, trial, loss * holding.costPerUnit),
      );
      means.set(holding, byPeril);
      this.step();
    }
    return means;
  }

  private follow(all: readonly TableHolding[]): Followed {
    const { portfolio } = this;
    const source = new LossSource(
      all[0].table,
      portfolio.tables,
      portfolio.date,
      lastDayOf(portfolio),
    );
    // Those with the same perils come together, so that an undated table is dated once for them.
    const alike = groupBy(
      all,
      ({ table, exposures }) => table.name + JSON.stringify(exposures[0].perils),
    );
    const holdings = [...alike.values()].flat();
    const byPeril = new Map<string, Losses>();
    const [borne, hedged] = [1, -1].map(() => new Float64Array(source.years));

    const perilLosses = holdings.flatMap((holding): PerilLoss[] => {
      const { loss } = this.followOne(source, holding, byPeril, holding.side > 0 ? borne : hedged);
      return holding.perils.map((peril) => ({ ...peril, expectedLoss: peril.share * loss }));
    });
    let ranked: ReturnType<Followed['rank']> | undefined;
    const rank = (): ReturnType<Followed['rank']> => {
      if (ranked) return ranked;
      const years = rankYears(borne, hedged);
      const chances = new Float64Array(years.length).map((_, at) => source.chanceOf(years[at]));
      return (ranked = { years, chances, order: orderOf(source.name, perilLosses, portfolio) });
    };
    return { source, holdings, byPeril, rank };
  }

  private followOne(
    source: LossSource,
    holding: TableHolding,
    byPeril: Map<string, Losses>,
    ofItsSide: Float64Array,
  ): Expected {
    const { perils, side, marked } = holding;
    const targets = perils.map(({ name }) =>
      remembered(byPeril, name, () => noLosses(source.years)),
    );
    const mean = { loss: 0, cost: 0, forgiven: 0 };
    source.eachYear(holding, (year, claims, net, forgiven) => {
      for (let peril = 0; peril < perils.length; peril++) {
        targets[peril].claims[year] += side * perils[peril].share * claims;
        targets[peril].net[year] += side * perils[peril].share * net;
      }
      ofItsSide[year] += net;
      const chance = source.chanceOf(year);
      mean.loss += chance * claims;
      mean.cost += chance * net;
      mean.forgiven += chance * forgiven;
    });
    const expected = marked
      ? { loss: marked.loss, cost: marked.loss - marked.premium - mean.forgiven }
      : mean;
    this.expected.set(holding, expected);
    this.step();
    return expected;
  }

  private lossesTo(peril: string): Losses {
    return remembered(this.byPeril, mainPeril(peril), () => noLosses(this.trials.count));
  }

  private addYears({ source, byPeril, rank }: Followed): void {
    const yearOf = remembered(this.layout.yearOf, source.name, () =>
      this.trials.ranksOf(rank()).map((place) => rank().years[place]),
    );
    for (const [peril, byYear] of byPeril) {
      const { claims, net } = this.lossesTo(peril);
      for (let trial = 0; trial < yearOf.length; trial++) {
        claims[trial] += byYear.claims[yearOf[trial]];
        net[trial] += byYear.net[yearOf[trial]];
      }
    }
    if (source.years < this.trials.count) this.samples.push(yearOf);
  }

  private addAssumed(holding: AssumedHolding): void {
    const { side, costPerUnit, expectedLoss } = holding;
    const targets = holding.perils.map(({ name }) => this.lossesTo(name));
    eachAssumedLoss(holding, this.trials, this.portfolio, (trial, peril, loss) => {
      targets[peril].claims[trial] += side * loss;
      targets[peril].net[trial] += side * loss * costPerUnit;
    });
    this.expected.set(holding, { loss: expectedLoss, cost: expectedLoss * costPerUnit });
    this.step();
  }
}

function addWeighted(
  sums: number[],
  weightings: readonly Float64Array[],
  place: number,
  loss: number,
): void {
  for (let index = 0; index < sums.length; index++) sums[index] += weightings[index][place] * loss;
}

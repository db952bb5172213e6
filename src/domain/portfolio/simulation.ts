// Lays every holding's losses over one set of trials.
import { groupBy, remembered } from '../basics/collections';
import { type Day, laterOf } from '../basics/day';
import { mainPeril } from '../facts/perils';
import {
  type AssumedHolding,
  type PositionAtRisk,
  isOnTable,
  isRetrocession,
  type TableHolding,
} from '../holdings/stake';
import { viewOf } from '../risk/table-risk';
import { rowNumbers } from '../risk/tables/dating';
import { eachAssumedLoss } from './assumed-losses';
import { addHits, addLoss, type Hits, hitsIn, type Losses, noLosses } from './losses';
import { LossSource, sourceName, type Tables } from './source';
import { orderOf, type PerilLoss, rankYears } from './source-order';
import { gathered } from './tail';
import { type Dependence, type RankedYears, TrialSet } from './trial-set';
import type { YearLoss } from './year-loss';

export interface Portfolio {
  dependence: Dependence;
  date: Day;
  /** The last day of a trial, if that is later than the last on which anything is held. */
  lastDay?: Day;
  held: PositionAtRisk[];
  /** Deals on offer. They meet the same trials, but their losses are kept apart from the book's. */
  offered?: PositionAtRisk[];
  /** The trials of an earlier simulation, for these holdings to meet the same. */
  layout?: TrialLayout;
  tables: Tables;
  seed: number;
}

/** The means of a holding's `claims` and `net`, for the bearer of its risk. */
export interface Expected {
  loss: number;
  cost: number;
  /** Each peril's part of that loss. */
  perils: { name: string; share: number }[];
}

export interface TrialLayout {
  chance: Float64Array;
  /** By source, its year in each trial. */
  yearOf: Map<string, Uint32Array>;
  /** The sources whose years are not equally likely. */
  weighted: string[];
}

/** A source's losses by year, before its years are laid over the trials. */
interface Followed {
  source: LossSource;
  holdings: TableHolding[];
  losses: Losses;
  alone: Map<string, Losses>;
  offers: Map<TableHolding, Hits>;
  rank(): RankedYears & { years: Uint32Array };
}

export function lastDayOf({ date, lastDay = date, held, offered = [] }: Portfolio): Day {
  return [...held, ...offered].reduce((last, { term }) => laterOf(last, term.expiry), lastDay);
}

export class Simulation {
  readonly trials: TrialSet;
  readonly layout: TrialLayout;
  readonly losses: Losses;
  /** Each peril's, were there no other. */
  readonly alone = new Map<string, Losses>();
  readonly expected = new Map<PositionAtRisk, Expected>();
  readonly offers = new Map<PositionAtRisk, Hits>();
  /** The year in each trial, for the sources whose years are each spread over several. */
  readonly samples: Uint32Array[] = [];
  private readonly followed: Followed[];

  /** `step` is called once for each holding that has been followed through the trials. */
  constructor(
    private readonly portfolio: Portfolio,
    private readonly step: () => void,
  ) {
    const { held, offered = [], seed, layout: given } = portfolio;
    // Retrocession has no losses of its own. It is applied to those of the rest.
    const all = [...held, ...offered].filter((holding) => !isRetrocession(holding));
    const bySource = groupBy(all.filter(isOnTable), ({ table }) => sourceName(table));
    this.followed = [...bySource.values()].map((holdings) => this.follow(holdings));
    const lead = this.followed
      .toSorted(
        ({ source: a }, { source: b }) =>
          Number(b.isWeighted) - Number(a.isWeighted) || b.years - a.years,
      )
      .at(0);
    this.trials = given ? new TrialSet(seed, given.chance) : TrialSet.following(seed, lead?.rank());
    const { chance, count } = this.trials;
    const weighted = this.followed.flatMap(({ source }) => (source.isWeighted ? source.name : []));
    this.layout = { chance, yearOf: new Map(given?.yearOf), weighted };
    this.losses = noLosses(count);

    for (const holding of all) if (!isOnTable(holding)) this.addAssumed(holding);
    for (const followed of this.followed) this.addYears(followed);
  }

  sourceOf({ table }: TableHolding): LossSource {
    const name = sourceName(table);
    return (this.followed.find(({ source }) => source.name === name) as Followed).source;
  }

  /** Each holding's mean net loss under each set of trial weights: `[peril][weighting]`. */
  meanLosses(weightings: readonly Float64Array[]): Map<PositionAtRisk, number[][]> {
    const means = new Map<PositionAtRisk, number[][]>();
    for (const { source, holdings } of this.followed) {
      const yearOf = this.layout.yearOf.get(source.name) as Uint32Array;
      const byYear = weightings.map((weights) => gathered(weights, yearOf, source.years));
      const tailYears = rowNumbers(source.years).filter((year) =>
        byYear.some((weights) => weights[year] > 0),
      );
      for (const holding of holdings) {
        const { perils } = this.expected.get(holding) as Expected;
        const byPeril = perils.map(() => weightings.map(() => 0));
        const add = (year: number, { net, shares }: YearLoss): void =>
          byPeril.forEach((sums, peril) => addWeighted(sums, byYear, year, net * shares[peril]));
        source.eachYear(holding, add, tailYears);
        means.set(holding, byPeril);
        this.step();
      }
    }
    for (const holding of this.portfolio.held) {
      if (isOnTable(holding) || isRetrocession(holding)) continue;
      const byPeril = holding.perils.map(() => weightings.map(() => 0));
      eachAssumedLoss(holding, this.trials, this.portfolio.dependence, (trial, peril, loss) =>
        addWeighted(byPeril[peril], weightings, trial, loss * holding.costPerUnit),
      );
      means.set(holding, byPeril);
      this.step();
    }
    return means;
  }

  private follow(all: readonly TableHolding[]): Followed {
    const { portfolio } = this;
    const source = new LossSource(all[0], portfolio.tables, portfolio.date, lastDayOf(portfolio));
    const holdings = [...groupBy(all, ({ exposure }) => viewOf(exposure)).values()].flat();
    const byYear = { source, losses: noLosses(source.years), alone: new Map<string, Losses>() };
    const offers = new Map<TableHolding, Hits>();
    const [borne, hedged] = [1, -1].map(() => new Float64Array(source.years));

    const perilLosses = holdings.flatMap((holding): PerilLoss[] => {
      const own = this.isOffered(holding) ? { source, losses: noLosses(source.years) } : undefined;
      const ofItsSide = holding.side > 0 ? borne : hedged;
      const { loss, perils } = this.followOne(own ?? byYear, holding, ofItsSide);
      if (own) offers.set(holding, hitsIn(own.losses));
      return holding.perils.map((peril) => {
        const share = perils.find(({ name }) => name === peril.name)?.share ?? 0;
        return { ...peril, expectedLoss: share * loss };
      });
    });
    let ranked: ReturnType<Followed['rank']> | undefined;
    const rank = (): ReturnType<Followed['rank']> => {
      if (ranked) return ranked;
      const years = rankYears(borne, hedged);
      const chances = new Float64Array(years.length).map((_, at) => source.chanceOf(years[at]));
      const order = orderOf(source.name, perilLosses, portfolio.dependence);
      return (ranked = { years, chances, order });
    };
    return { ...byYear, holdings: holdings.filter((each) => !offers.has(each)), offers, rank };
  }

  private isOffered(holding: PositionAtRisk): boolean {
    return this.portfolio.offered?.includes(holding) ?? false;
  }

  private followOne(
    { source, losses, alone }: Pick<Followed, 'source' | 'losses'> & Partial<Followed>,
    holding: TableHolding,
    ofItsSide: Float64Array,
  ): Expected {
    const { side, marked } = holding;
    const mean = { loss: 0, cost: 0, forgiven: 0 };
    const meanByPeril: number[] = [];
    let targets: Losses[] | undefined;
    const names = source.eachYear(holding, (year, loss) => {
      const chance = source.chanceOf(year);
      targets ??= alone
        ? loss.perils.map((name) => remembered(alone, name, () => noLosses(source.years)))
        : [];
      for (let peril = 0; peril < targets.length; peril++) {
        const { claims, net } = loss.alone(peril);
        if (claims !== 0) addLoss(targets[peril], year, side * claims, side * net);
      }
      for (let peril = 0; peril < loss.perils.length; peril++) {
        meanByPeril[peril] = (meanByPeril[peril] ?? 0) + chance * loss.claims * loss.shares[peril];
      }
      addLoss(losses, year, side * loss.claims, side * loss.net);
      ofItsSide[year] += loss.net;
      mean.loss += chance * loss.claims;
      mean.cost += chance * loss.net;
      mean.forgiven += chance * loss.forgiven;
    });
    const perils =
      mean.loss > 0
        ? names.map((name, peril) => ({ name, share: meanByPeril[peril] / mean.loss }))
        : holding.perils;
    const expected = marked
      ? { loss: marked.loss, cost: marked.loss - marked.premium - mean.forgiven, perils }
      : { ...mean, perils };
    this.expected.set(holding, expected);
    this.step();
    return expected;
  }

  private lossesTo(peril: string): Losses {
    return remembered(this.alone, mainPeril(peril), () => noLosses(this.trials.count));
  }

  private addYears({ source, losses, alone, offers, rank }: Followed): void {
    const yearOf = remembered(this.layout.yearOf, source.name, () =>
      this.trials.ranksOf(rank()).map((place) => rank().years[place]),
    );
    const layOver = (byTrial: Losses, { claims, net }: Losses): Losses => {
      yearOf.forEach((year, trial) => addLoss(byTrial, trial, claims[year], net[year]));
      return byTrial;
    };
    layOver(this.losses, losses);
    for (const [peril, byYear] of alone) layOver(this.lossesTo(peril), byYear);
    for (const [holding, hits] of offers) {
      const byYear = addHits(noLosses(source.years), hits);
      this.offers.set(holding, hitsIn(layOver(noLosses(this.trials.count), byYear)));
    }
    if (source.years < this.trials.count) this.samples.push(yearOf);
  }

  private addAssumed(holding: AssumedHolding): void {
    const { side, costPerUnit, expectedLoss, perils } = holding;
    const own = this.isOffered(holding) ? noLosses(this.trials.count) : undefined;
    const targets = perils.map(({ name }) => (own ? [own] : [this.lossesTo(name), this.losses]));
    eachAssumedLoss(holding, this.trials, this.portfolio.dependence, (trial, peril, loss) => {
      for (const each of targets[peril])
        addLoss(each, trial, side * loss, side * loss * costPerUnit);
    });
    if (own) this.offers.set(holding, hitsIn(own));
    this.expected.set(holding, { loss: expectedLoss, cost: expectedLoss * costPerUnit, perils });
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

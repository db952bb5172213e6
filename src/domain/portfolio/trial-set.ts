// The trials that every source of loss is laid over. Each source fills them in an order of its
// own, its worst outcomes first, so sources that share an order have their bad years together.
import { remembered } from '../basics/collections';
import { sumFloats } from '../basics/floats';
import { Random } from '../basics/random';
import { rowNumbers } from '../risk/tables/dating';
import { hashOf, scrambled } from '../risk/tables/portable-math';

export const DEPENDENCES = ['together', 'independent'] as const;

/** How sources that no model links are taken to move: with others of their peril, or alone. */
export type Dependence = (typeof DEPENDENCES)[number];

const FEWEST_TRIALS = 100_000;
const ROUNDING_MARGIN = 1e-9;
/** Multiples of an irrational number spread evenly between whole numbers. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** When a source is on risk, in years of its peril's season. */
export interface Presence {
  from: number;
  to: number;
  /** How much of it is on risk, from 0 to 1, in each of equal steps. All of it, if absent. */
  steps?: Float64Array;
}

/** The order in which a source takes the trials. With no presence, its dates are ignored. */
export interface TrialOrder {
  name: string;
  presence?: Presence;
}

/** A source's years, worst first, and the order that they fill. */
export interface RankedYears {
  order: TrialOrder;
  chances: Float64Array;
}

/** `time` is that of the event, in years of its season, where the order has one. */
export type TrialVisitor = (trial: number, time?: number) => boolean;

const ONE_YEAR: RankedYears = { order: { name: '' }, chances: Float64Array.of(1) };

export class TrialSet {
  readonly count: number;
  private readonly shuffles = new Map<string, Uint32Array>();

  constructor(
    private readonly seed: number,
    readonly chance: Float64Array,
  ) {
    this.count = chance.length;
  }

  /** Each year of `lead` is cut into whole trials, so that it is followed exactly. */
  static following(seed: number, lead = ONE_YEAR): TrialSet {
    const cuts = lead.chances.map((chance) =>
      Math.ceil(chance * FEWEST_TRIALS * (1 - ROUNDING_MARGIN)),
    );
    const trials = new TrialSet(seed, new Float64Array(sumFloats(cuts)));
    const order = trials.inOrder(lead.order);
    let place = 0;
    for (const [year, cut] of cuts.entries()) {
      for (let part = 0; part < cut; part++) {
        trials.chance[order[place++]] = lead.chances[year] / cut;
      }
    }
    return trials;
  }

  random(name: string): Random {
    return new Random(this.seed, hashOf(name));
  }

  /** Visits the trials, the worst first, while `visit` gives true. One may come up again. */
  eachWorst({ name, presence }: TrialOrder, visit: TrialVisitor): void {
    if (presence && !this.eachEvent(name, presence, visit)) return;
    const shuffle = this.shuffle(name);
    for (let place = 0; place < this.count; place++) if (!visit(shuffle[place])) return;
  }

  /** For each trial, the rank of the year that it meets. */
  ranksOf({ order, chances }: RankedYears): Uint32Array {
    const ranks = new Uint32Array(this.count);
    let rank = 0;
    let yearEnd = chances[0];
    let filled = 0;
    for (const trial of this.inOrder(order)) {
      const middle = filled + this.chance[trial] / 2;
      while (middle > yearEnd && rank < chances.length - 1) yearEnd += chances[++rank];
      ranks[trial] = rank;
      filled += this.chance[trial];
    }
    return ranks;
  }

  /**
   * Each year of a peril has events, the largest first, and each falls in one trial at one time.
   * A source meets those of its own days: the same as another's where their terms overlap, and
   * unrelated ones where they do not. Gives false if `visit` stopped it.
   */
  private eachEvent(name: string, presence: Presence, visit: TrialVisitor): boolean {
    const { from, to, steps } = presence;
    const firstYear = Math.floor(from);
    const streams = Array.from({ length: Math.ceil(to) - firstYear }, (_, year) =>
      hashOf(`${this.seed} ${name} ${firstYear + year}`),
    );
    for (let event = 0; event < this.count; event++) {
      const inYear = fractionOf((event + 1) * GOLDEN_RATIO);
      for (let year = 0; year < streams.length; year++) {
        const time = firstYear + year + inYear;
        if (time < from || time >= to) continue;
        const present = steps ? steps[Math.floor((steps.length * (time - from)) / (to - from))] : 1;
        if (fractionOf(event * Math.SQRT2) >= present) continue;
        if (!visit(Math.floor(scrambled(streams[year] + event) * this.count), time)) return false;
      }
    }
    return true;
  }

  private inOrder(order: TrialOrder): Uint32Array {
    if (!order.presence) return this.shuffle(order.name);
    const trials = new Uint32Array(this.count);
    const isTaken = new Uint8Array(this.count);
    let place = 0;
    this.eachWorst(order, (trial) => {
      if (!isTaken[trial]) trials[place++] = trial;
      isTaken[trial] = 1;
      return true;
    });
    return trials;
  }

  /** Every trial, in an order that depends only on the seed and the name. */
  private shuffle(name: string): Uint32Array {
    return remembered(this.shuffles, name, () => {
      const order = rowNumbers(this.count);
      this.random(name).shuffle(order);
      return order;
    });
  }
}

function fractionOf(value: number): number {
  return value - Math.floor(value);
}

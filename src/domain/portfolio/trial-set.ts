// The trials that every source of loss is laid over. Each source fills them in an order of its
// own, its worst outcomes first, so sources that share an order have their bad years together.
import { remembered } from '../basics/collections';
import { sumFloats } from '../basics/floats';
import { Random } from '../lab/chance/random';
import { rowNumbers } from '../risk/tables/dating';

export const DEPENDENCES = ['together', 'independent'] as const;

/** How sources that no model links are taken to move: with others of their peril, or alone. */
export type Dependence = (typeof DEPENDENCES)[number];

const FEWEST_TRIALS = 100_000;
const ROUNDING_MARGIN = 1e-9;

/** A table's years, worst first, and the name of the order that they fill. */
export interface RankedYears {
  order: string;
  chances: Float64Array;
}

export class TrialSet {
  readonly count: number;
  readonly chance: Float64Array;
  private readonly orders = new Map<string, Uint32Array>();

  /** Each year of `lead` is cut into whole trials, so that table is followed exactly. */
  constructor(
    private readonly seed: number,
    lead: RankedYears = { order: '', chances: Float64Array.of(1) },
  ) {
    const cuts = lead.chances.map((chance) =>
      Math.ceil(chance * FEWEST_TRIALS * (1 - ROUNDING_MARGIN)),
    );
    this.count = sumFloats(cuts);
    this.chance = new Float64Array(this.count);
    const order = this.order(lead.order);
    let place = 0;
    for (const [year, cut] of cuts.entries()) {
      for (let part = 0; part < cut; part++) this.chance[order[place++]] = lead.chances[year] / cut;
    }
  }

  /** Every trial, in a shuffle that depends only on the seed and the name. */
  order(name: string): Uint32Array {
    return remembered(this.orders, name, () => {
      const order = rowNumbers(this.count);
      this.random(name).shuffle(order);
      return order;
    });
  }

  random(name: string): Random {
    return new Random(this.seed, hashOf(name));
  }

  /** For each trial, the rank of the year that it meets. */
  ranksOf({ order, chances }: RankedYears): Uint32Array {
    const ranks = new Uint32Array(this.count);
    let rank = 0;
    let yearEnd = chances[0];
    let filled = 0;
    for (const trial of this.order(order)) {
      const middle = filled + this.chance[trial] / 2;
      while (middle > yearEnd && rank < chances.length - 1) yearEnd += chances[++rank];
      ranks[trial] = rank;
      filled += this.chance[trial];
    }
    return ranks;
  }
}

/** FNV-1a. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return hash;
}

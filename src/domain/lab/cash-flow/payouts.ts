import { layerAmount, layerReinstatementPremium, layerRecovery } from '../../terms/layer';
import { sumFloatsOf } from '../../basics/floats';
import { type Events, lossFloor, mapBlocks, type StudyBlocks } from './events';
import type { StudyTerms } from './terms';

/** A block's sums of `R` and of `q`. */
export interface BlockPayouts {
  recovery: number;
  extraPremium: number;
}

/** What is paid in each year of a block. Most years pay nothing, and cost no time. */
export abstract class Payouts {
  byYear = new Float64Array(0);
  /** The years in which an event reached the cover. */
  hitYears = new Int32Array(0);
  protected years = new Int32Array(0);

  abstract settle(events: Events): BlockPayouts;

  /** `q` */
  abstract extraPremiumIn(year: number): number;

  /** The sum, over the years, of what this cover pays beyond `other`. */
  beyond(other: Payouts): number {
    if (other === this) return 0;
    const { byYear, hitYears } = this;
    const others = other.byYear;
    let total = 0;
    for (let hit = 0; hit < hitYears.length; hit++) {
      total += Math.max(byYear[hitYears[hit]] - others[hitYears[hit]], 0);
    }
    return total;
  }

  protected clear({ years }: Events): void {
    if (this.byYear.length < years) {
      this.byYear = new Float64Array(years);
      this.years = new Int32Array(years);
    }
    this.byYear.fill(0);
  }
}

export class CoverPayouts extends Payouts {
  constructor(private readonly terms: StudyTerms) {
    super();
  }

  settle(events: Events): BlockPayouts {
    this.clear(events);
    const { byYear, terms, years } = this;
    const { index, year } = events.indexedFor(terms, terms.smallest);
    this.hitYears = years.subarray(0, addEvents(terms, index, year, byYear, years));
    return applyYearlyTerms(terms, this.hitYears, byYear);
  }

  extraPremiumIn(year: number): number {
    return layerReinstatementPremium(this.terms, this.byYear[year]);
  }
}

/** Adds each event's amount to its year, lists those years in `hitYears`, and gives their count. */
function addEvents(
  terms: StudyTerms,
  index: Float64Array,
  year: Int32Array,
  byYear: Float64Array,
  hitYears: Int32Array,
): number {
  const { smallest } = terms;
  let hits = 0;
  for (let event = 0; event < index.length; event++) {
    if (index[event] <= smallest) continue;
    const amount = layerAmount(terms, index[event]);
    if (amount > 0 && byYear[year[event]] === 0) hitYears[hits++] = year[event];
    byYear[year[event]] += amount;
  }
  return hits;
}

/** Turns each year's sum of event amounts into its recovery. */
function applyYearlyTerms(
  terms: StudyTerms,
  hitYears: Int32Array,
  byYear: Float64Array,
): BlockPayouts {
  let recovery = 0;
  let extraPremium = 0;
  for (let hit = 0; hit < hitYears.length; hit++) {
    const paid = layerRecovery(terms, byYear[hitYears[hit]]);
    byYear[hitYears[hit]] = paid;
    recovery += paid;
    extraPremium += layerReinstatementPremium(terms, paid);
  }
  return { recovery, extraPremium };
}

/** Task: what each cover pays over a stretch of years. */
export function price(input: StudyBlocks & { covers: StudyTerms[] }): BlockPayouts[] {
  const covers = input.covers.map((terms) => new CoverPayouts(terms));
  const floor = Math.min(...input.covers.map((one) => lossFloor(one.correlation, one.smallest)));
  const blocks = mapBlocks(input, (events) => covers.map((cover) => cover.settle(events)), floor);
  return covers.map((_, cover) => totalPaid(blocks.map((block) => block[cover])));
}

export function totalPaid(parts: BlockPayouts[]): BlockPayouts {
  return {
    recovery: sumFloatsOf(parts, (part) => part.recovery),
    extraPremium: sumFloatsOf(parts, (part) => part.extraPremium),
  };
}

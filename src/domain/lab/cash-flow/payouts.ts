import { sumFloatsOf } from '../../basics/floats';
import { type Events, lossFloor, mapBlocks, type Stretch } from './events';
import { eventAmount, extraPremiumShare, recoveryOf, type Terms } from './terms';

/** A block's sums of `R` and of `q`. */
export interface Paid {
  recovery: number;
  extraPremium: number;
}

/** What one cover pays in each year of a block. Most years pay nothing, and cost no time. */
export class Payouts {
  byYear = new Float64Array(0);
  /** The years in which an event reached the cover. */
  hitYears: number[] = [];

  constructor(readonly terms: Terms) {}

  settle(events: Events): Paid {
    if (this.byYear.length < events.years) this.byYear = new Float64Array(events.years);
    for (const year of this.hitYears) this.byYear[year] = 0;
    this.hitYears = [];
    this.addEvents(events);

    const { byYear, terms } = this;
    let recovery = 0;
    let extraPremium = 0;
    for (const year of this.hitYears) {
      byYear[year] = recoveryOf(terms, byYear[year]);
      recovery += byYear[year];
      extraPremium += extraPremiumShare(terms, byYear[year]);
    }
    return { recovery, extraPremium };
  }

  /** The sum, over the years, of what this cover pays beyond `other`. */
  beyond(other: Payouts): number {
    let total = 0;
    for (const year of this.hitYears) total += Math.max(this.byYear[year] - other.byYear[year], 0);
    return total;
  }

  private addEvents(events: Events): void {
    const { byYear, hitYears, terms } = this;
    const { attachment } = terms;
    const { year } = events;
    const index = events.index(terms.correlation, attachment);
    for (let event = 0; event < index.length; event++) {
      if (index[event] <= attachment) continue;
      const amount = eventAmount(terms, index[event]);
      if (amount > 0 && byYear[year[event]] === 0) hitYears.push(year[event]);
      byYear[year[event]] += amount;
    }
  }
}

/** Task: what each cover pays over a stretch of years. */
export function price(input: Stretch & { covers: Terms[] }): Paid[] {
  const covers = input.covers.map((terms) => new Payouts(terms));
  const floor = Math.min(...input.covers.map((one) => lossFloor(one.correlation, one.attachment)));
  const blocks = mapBlocks(input, (events) => covers.map((cover) => cover.settle(events)), floor);
  return covers.map((_, cover) => totalPaid(blocks.map((block) => block[cover])));
}

export function totalPaid(parts: Paid[]): Paid {
  return {
    recovery: sumFloatsOf(parts, (part) => part.recovery),
    extraPremium: sumFloatsOf(parts, (part) => part.extraPremium),
  };
}

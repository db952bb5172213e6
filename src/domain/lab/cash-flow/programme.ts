// Several covers bought together. Each pays on the whole loss, and the programme pays their sum.
import { sumFloatsOf } from '../../basics/floats';
import type { Events } from './events';
import { type BlockPayouts, CoverPayouts, Payouts } from './payouts';
import type { Purchase } from './terms';

export class ProgrammePayouts extends Payouts {
  private readonly parts: { payouts: Payouts; share: number; ofPremium: number }[];

  constructor({ parts, premium: whole }: Purchase) {
    super();
    this.parts = parts.map(({ terms, share, premium }) => ({
      payouts: new CoverPayouts(terms),
      share,
      ofPremium: premium && premium / whole,
    }));
  }

  settle(events: Events): BlockPayouts {
    this.clear(events);
    const { byYear, years } = this;
    const total = { recovery: 0, extraPremium: 0 };
    let hits = 0;
    for (const { payouts, share, ofPremium } of this.parts) {
      const { recovery, extraPremium } = payouts.settle(events);
      total.recovery += share * recovery;
      total.extraPremium += ofPremium * extraPremium;
      for (const year of payouts.hitYears) {
        const paid = share * payouts.byYear[year];
        if (paid > 0 && byYear[year] === 0) years[hits++] = year;
        byYear[year] += paid;
      }
    }
    this.hitYears = years.subarray(0, hits);
    return total;
  }

  extraPremiumIn(year: number): number {
    return sumFloatsOf(this.parts, (part) => part.ofPremium * part.payouts.extraPremiumIn(year));
  }
}

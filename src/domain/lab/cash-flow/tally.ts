import { firstBlocks } from '../blocks';
import { mapBlocks, type StudyBlocks } from './events';
import { type BadYears, Flows, Uncovered } from './flows';
import type { BlockPayouts } from './payouts';
import type { Bins } from './survey';
import type { Purchase } from './terms';

/** More years than these would not change a chart. */
const BINNED_YEARS = 1_000_000;

/** One cover's sums over the years of one block. */
export interface BlockTally extends BlockPayouts, BadYears {
  cashFlow: number;
  /** What the first cover pays beyond this one, and this one beyond the first. */
  paidLess: number;
  paidMore: number;
}

export interface Tally {
  blocks: BlockTally[];
  /** The years below the bins, in each bin, and above them. */
  histogram: Uint32Array;
}

interface TallyInput extends StudyBlocks {
  margin: number;
  /** The first is the one that basis risk is measured against. */
  purchases: Purchase[];
  cuts: number[];
  flowBins: Bins;
}

/** Task: each cover's cash flows over a stretch of years. */
export function tally(input: TallyInput): Tally[] {
  const { purchases, cuts, flowBins } = input;
  // A year that clears this bar with no recovery is neither a loss nor in the tail, whatever is bought.
  const bar = Math.max(
    ...purchases.map(({ premium }, index) => premium + Math.max(cuts[index], 0)),
  );
  const uncovered = new Uncovered(input.margin, bar);
  const covers = purchases.map((purchase) => new Flows(purchase, uncovered));
  const tallies = covers.map((): Tally => ({
    blocks: [],
    histogram: new Uint32Array(flowBins.count + 2),
  }));
  const first = covers[0].payouts;
  const isBinned = input.range.from < firstBlocks(input.source.years, BINNED_YEARS).to;
  mapBlocks(input, (events) => {
    uncovered.load(events);
    for (const [index, flows] of covers.entries()) {
      const { recovery, extraPremium } = flows.payouts.settle(events);
      const { losingYears, tail, tailExtraPremium } = flows.badYears(cuts[index]);
      tallies[index].blocks.push({
        recovery,
        extraPremium,
        cashFlow: uncovered.total + recovery - flows.premium * (events.years + extraPremium),
        losingYears,
        paidLess: first.beyond(flows.payouts),
        paidMore: flows.payouts.beyond(first),
        tail,
        tailExtraPremium,
      });
      if (isBinned) addToHistogram(tallies[index].histogram, flows.everyYear(), flowBins);
    }
  });
  return tallies;
}

function addToHistogram(histogram: Uint32Array, flows: Float64Array, bins: Bins): void {
  const perUnit = 1 / bins.width;
  const { from } = bins;
  const last = bins.count + 1;
  for (let year = 0; year < flows.length; year++) {
    const bin = (flows[year] - from) * perUnit + 1;
    histogram[bin < 0 ? 0 : bin > last ? last : bin | 0]++;
  }
}

/** Each bin's share of the years that were binned. */
export function sharesOf(histogram: Uint32Array): number[] {
  const years = histogram.reduce((total, count) => total + count, 0);
  return Array.from(histogram, (count) => count / years);
}

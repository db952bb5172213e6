import { mapBlocks, type Stretch } from './events';
import { Flows, type Purchase, uncoveredFlows } from './flows';
import type { Paid } from './payouts';
import type { Bins } from './survey';
import { extraPremiumShare } from './terms';

/** One cover's sums over the years of one block. */
export interface BlockTally extends Paid {
  cashFlow: number;
  losingYears: number;
  /** What the first cover pays beyond this one, and this one beyond the first. */
  paidLess: number;
  paidMore: number;
  /** The cash flows below the cut, and their years' sum of `q`. */
  tail: Float64Array;
  tailExtraPremium: number;
}

export interface Tally {
  blocks: BlockTally[];
  /** The years below the bins, in each bin, and above them. */
  histogram: Uint32Array;
}

interface TallyInput extends Stretch {
  margin: number;
  /** The first is the one that basis risk is measured against. */
  purchases: Purchase[];
  cuts: number[];
  flowBins: Bins;
}

/** Task: each cover's cash flows over a stretch of years. */
export function tally(input: TallyInput): Tally[] {
  const covers = input.purchases.map((purchase) => new Flows(purchase));
  const tallies = covers.map((): Tally => ({
    blocks: [],
    histogram: new Uint32Array(input.flowBins.count + 2),
  }));
  const first = covers[0].payouts;
  let uncovered: Float64Array | undefined;
  mapBlocks(input, (events) => {
    uncovered = uncoveredFlows(events, input.margin, uncovered);
    for (const [index, flows] of covers.entries()) {
      const { recovery, extraPremium } = flows.settle(events, uncovered);
      const block = scan(flows, input.cuts[index], input.flowBins, tallies[index].histogram);
      const basis = {
        paidLess: first.beyond(flows.payouts),
        paidMore: flows.payouts.beyond(first),
      };
      tallies[index].blocks.push({ recovery, extraPremium, ...basis, ...block });
    }
  });
  return tallies;
}

function scan(
  { byYear, payouts }: Flows,
  cut: number,
  bins: Bins,
  histogram: Uint32Array,
): Pick<BlockTally, 'cashFlow' | 'losingYears' | 'tail' | 'tailExtraPremium'> {
  const perUnit = 1 / bins.width;
  const { from } = bins;
  const last = bins.count + 1;
  const tail: number[] = [];
  let tailExtraPremium = 0;
  let cashFlow = 0;
  let losingYears = 0;
  for (let year = 0; year < byYear.length; year++) {
    const flow = byYear[year];
    cashFlow += flow;
    losingYears += Number(flow < 0);
    const bin = (flow - from) * perUnit + 1;
    histogram[bin < 0 ? 0 : bin > last ? last : bin | 0]++;
    if (flow >= cut) continue;
    tail.push(flow);
    tailExtraPremium += extraPremiumShare(payouts.terms, payouts.byYear[year]);
  }
  return { cashFlow, losingYears, tail: new Float64Array(tail), tailExtraPremium };
}

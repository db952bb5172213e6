import { sumFloatsOf } from '../../basics/floats';
import { blockStart, firstBlocks } from '../blocks';
import type { Runner } from '../runner';
import { type StudyBlocks, stretchesOf, type Years } from './events';
import type { StudyTerms } from './terms';
import { byFallingThreshold, type Forfeit, type Search, type Thresholds } from './thresholds';

/** A trial on the first few years narrows the search, so that few forfeits need be listed. */
const TRIAL_SHARE = 0.02;
const MOST_TRIAL_YEARS = 100_000;
const MARGIN_IN_ERRORS = 5;

/** A bond with a first trigger of 0, and the pure premium that it should have. */
export interface Goal {
  terms: StudyTerms;
  cost: number;
}

/** A bond's pure premium against its first trigger, within the range that was searched. */
export class CostCurve {
  private readonly forfeits: Forfeit[];
  /** The pure premium at the top of the range, and at its foot. */
  readonly least: number;
  readonly most: number;

  constructor(
    private readonly search: Search,
    parts: Thresholds[],
    years: number,
  ) {
    this.forfeits = parts.flatMap(({ thresholds, amounts }) =>
      thresholds.map((threshold, index) => ({ threshold, amount: amounts[index] / years })),
    );
    this.forfeits.sort(byFallingThreshold);
    this.least = sumFloatsOf(parts, (part) => part.paidAtHigh) / years;
    this.most = this.forfeits.reduce((sum, { amount }) => sum + amount, this.least);
  }

  /** The first trigger whose cost is nearest to `wanted`. Forfeits are whole, so it may miss. */
  nearest(wanted: number): { trigger: number; cost: number } {
    const { forfeits, search } = this;
    const top = search.high < Infinity ? search.high : (forfeits.at(0)?.threshold ?? 0);
    let best = { trigger: top, cost: this.least };
    let cost = this.least;
    for (let index = 0; index < forfeits.length; index++) {
      const { threshold, amount } = forfeits[index];
      cost += amount;
      const next = forfeits.at(index + 1)?.threshold ?? search.low;
      if (next === threshold) continue;
      if (Math.abs(cost - wanted) > Math.abs(best.cost - wanted)) break;
      best = { trigger: (threshold + next) / 2, cost };
    }
    return best;
  }
}

/** A curve for each goal, which holds the goal's cost unless no trigger of 0 or more gives it. */
export async function costCurves(
  goals: Goal[],
  source: Years,
  runner: Runner,
  effort: number,
): Promise<CostCurve[]> {
  const trace = async (
    searches: Search[],
    stretches: StudyBlocks[],
    share = 0,
  ): Promise<CostCurve[]> => {
    const inputs = stretches.map((stretch) => ({ ...stretch, searches }));
    const parts = await runner.run('listThresholds', inputs, share);
    const years = blockStart(source.years, stretches[stretches.length - 1].range.to);
    const partsOf = (bond: number): Thresholds[] => parts.map((part) => part[bond]);
    return searches.map((search, bond) => new CostCurve(search, partsOf(bond), years));
  };

  const trialYears = Math.min(source.years * TRIAL_SHARE, MOST_TRIAL_YEARS);
  const everywhere = goals.map(({ terms }) => ({ terms, low: 0, high: Infinity }));
  const trials = await trace(everywhere, [
    { source, range: firstBlocks(source.years, trialYears) },
  ]);
  const searches = goals.map((goal, bond) => narrowed(goal, trials[bond], trialYears));
  const curves = await trace(searches, stretchesOf(source), effort);

  const isMissed = ({ least, most }: CostCurve, bond: number): boolean =>
    goals[bond].cost < least || (goals[bond].cost > most && searches[bond].low > 0);
  return curves.some(isMissed) ? trace(everywhere, stretchesOf(source)) : curves;
}

function narrowed({ terms, cost }: Goal, trial: CostCurve, years: number): Search {
  const margin = MARGIN_IN_ERRORS * Math.sqrt((cost * terms.eventLimit) / years);
  return {
    terms,
    low: cost + margin < trial.most ? trial.nearest(cost + margin).trigger : 0,
    high: cost > margin ? trial.nearest(cost - margin).trigger : Infinity,
  };
}

// Retrocession of the fund's own claims is not linear in the lines. So the best lines are found
// before it, at a range of tail risk, and each answer is then measured after it.
import { type Search, SHARE_STEP, type SizedLines, stepsIn } from './best-lines';
import { AT_100, type BookTrials } from './measure';
import { PlannedBook, type PlannedDeal } from './planned-book';

const HALVINGS = 24;

export interface CededPlan {
  book: BookTrials;
  deals: PlannedDeal[];
  /** The share at which each was simulated. */
  offered: number[];
}

export class CededSearch implements Search {
  constructor(
    private readonly gross: Search,
    private readonly ceded: CededPlan,
  ) {}

  safest(): SizedLines {
    return this.measured(this.gross.safest());
  }

  best(most = Infinity): SizedLines | undefined {
    let [within, beyond] = [this.gross.safest(), this.gross.best() as SizedLines];
    const uncapped = this.measured(beyond);
    if (uncapped.tvar <= most) return uncapped;
    if (this.measured(within).tvar > most) return undefined;
    for (let step = 0; step < HALVINGS; step++) {
      const middle = this.gross.best((within.tvar + beyond.tvar) / 2) ?? within;
      if (this.measured(middle).tvar <= most) within = middle;
      else beyond = middle;
    }
    return this.measured(within);
  }

  frontier(report: (done: number) => void): SizedLines[] {
    return this.gross.frontier(report).map((point) => this.measured(point));
  }

  private measured(found: SizedLines): SizedLines {
    const { book, deals, offered } = this.ceded;
    const shares = found.shares.map((share) => stepsIn(share) * SHARE_STEP);
    const plan = new PlannedBook(
      book,
      deals,
      shares.map((share, line) => share / offered[line]),
    );
    return {
      shares,
      tvar: plan.claims.tvarAt(AT_100),
      gain: plan.results.expectedGain - book.expectedGain,
    };
  }
}

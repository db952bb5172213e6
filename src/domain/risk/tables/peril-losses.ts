import { sumFloats } from '../../basics/floats';
import type { TermRisk } from '../table-risk';
import type { TrialClaims } from './trial-claims';

/** A position's expected loss, by the peril of the events that cause it. */
export class PerilLosses {
  /** With one peril or none there is nothing to add up. */
  readonly isSplit: boolean;
  private readonly totals: Float64Array;
  private readonly ofTrial: Float64Array;

  constructor(private readonly claims: TrialClaims) {
    this.isSplit = claims.perils.length > 1;
    this.totals = new Float64Array(claims.perils.length);
    this.ofTrial = new Float64Array(claims.perils.length);
  }

  /** Takes the events as they now stand in `claims`. */
  add(chance: number): void {
    const { claims, totals, ofTrial } = this;
    if (claims.splitRecovery(ofTrial) === 0) return;
    for (let peril = 0; peril < totals.length; peril++) totals[peril] += chance * ofTrial[peril];
  }

  shares(): TermRisk['perils'] {
    const { perils } = this.claims;
    if (perils.length === 1) return [{ name: perils[0], share: 1 }];
    const total = sumFloats(this.totals);
    if (total === 0) return undefined;
    return perils.map((name, peril) => ({ name, share: this.totals[peril] / total }));
  }
}

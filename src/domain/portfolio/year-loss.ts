// What one simulated year costs a holding on a table, in the base currency.
import type { TableHolding } from '../holdings/stake';
import type { TrialClaims } from '../risk/tables/trial-claims';

/** It is filled again for each year, since a large book has millions of them. */
export class YearLoss {
  /** Those of its table that it covers, or else its own. */
  readonly perils: string[];
  claims = 0;
  /** Less reinstatement premiums, and at most what is in trust. */
  net = 0;
  /** What that would exceed the trust by. */
  forgiven = 0;
  /** Each peril's part of the claims. */
  readonly shares: Float64Array;
  /** Whether the table says which peril each loss is. If not, the perils share every claim. */
  private readonly isSplit: boolean;

  constructor(
    private readonly holding: TableHolding,
    readonly events: TrialClaims,
  ) {
    const isNamed = events.perils.length > 0;
    this.perils = isNamed ? events.perils : holding.perils.map(({ name }) => name);
    this.isSplit = events.perils.length > 1;
    this.shares = Float64Array.from(this.perils, (_, peril) =>
      isNamed ? 1 / this.perils.length : holding.perils[peril].share,
    );
  }

  /** Takes the events as they now stand. False if they can cost nothing, even one peril at a time. */
  settle(): boolean {
    const { events, shares, holding } = this;
    const recovery = this.isSplit ? events.splitRecovery(shares) : events.recoveryFrom(0);
    if (recovery === 0 && !(this.isSplit && holding.exposure.inuring.length > 0)) return false;
    if (this.isSplit && recovery > 0) {
      for (let peril = 0; peril < shares.length; peril++) shares[peril] /= recovery;
    }
    const cost = this.costOf(recovery);
    this.claims = recovery * holding.scale;
    this.net = Math.min(cost, holding.mostLost);
    this.forgiven = cost - this.net;
    return true;
  }

  /** Were there no other peril. */
  alone(peril: number): { claims: number; net: number } {
    const { holding, shares } = this;
    if (!this.isSplit)
      return { claims: shares[peril] * this.claims, net: shares[peril] * this.net };
    const recovery = this.events.recoveryAlone(peril);
    return {
      claims: recovery * holding.scale,
      net: Math.min(this.costOf(recovery), holding.mostLost),
    };
  }

  private costOf(recovery: number): number {
    const { costPerUnit, scale } = this.holding;
    return recovery && (recovery * costPerUnit - this.events.premiumOn(recovery)) * scale;
  }
}

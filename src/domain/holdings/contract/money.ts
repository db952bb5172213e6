// What has gone into a contract and come out of it, its trust's income aside.
import { remembered, upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Big, type Decimal, sumOf, ZERO } from '../../basics/decimal';
import { cashAmount } from '../../facts/cash-amount';
import type { Snapshot } from '../../facts/snapshot';
import type { CollateralRelease, Contract, PremiumReceived } from '../../facts/types';
import { collateralOf, netPremiumOf } from './fund-share';
import { ReportedLosses } from './losses';

export class ContractMoney {
  /** `L` */
  readonly collateral: Big;
  /** `P(0)` */
  readonly p0: Big;
  readonly losses: ReportedLosses;
  readonly releases: readonly CollateralRelease[];
  readonly premiums: readonly PremiumReceived[];
  /** The day of its final release, from which it is no longer held. */
  readonly closed?: Day;
  readonly isPaidToBank: boolean;

  constructor(
    readonly snapshot: Snapshot,
    readonly contract: Contract,
  ) {
    this.collateral = collateralOf(contract);
    this.p0 = netPremiumOf(contract);
    this.losses = new ReportedLosses(snapshot, contract);
    this.releases = snapshot.about('collateral', contract.id);
    this.premiums = snapshot.about('premiums', contract.id);
    this.closed = this.releases.find((release) => release.final)?.date;
    this.isPaidToBank = contract.premiumTo === 'cash';
  }

  cash(amount: Decimal): Big {
    return cashAmount(this.snapshot, amount, this.contract.currency);
  }

  isHeldOn(day: Day): boolean {
    return day >= this.contract.inception && (this.closed === undefined || day < this.closed);
  }

  releasedBy(day: Day): Big {
    return sumOf(upTo(this.releases, day), ({ released }) => this.cash(released));
  }

  /** Premium for the trust is taken to be paid in full, unless its receipts are recorded. */
  premiumDueOn(day: Day): Big {
    if (!this.isPaidToBank && this.premiums.length === 0) return ZERO;
    return this.p0.minus(sumOf(upTo(this.premiums, day), ({ amount }) => this.cash(amount)));
  }

  dueToTrustOn(day: Day): Big {
    return this.isPaidToBank ? ZERO : this.premiumDueOn(day);
  }

  /** What the estimate of interest is earned on. */
  earningOn(day: Day): Big {
    return this.collateral.minus(this.losses.on(day).claimsPaid).minus(this.releasedBy(day));
  }

  /** What its trust should hold for it, before income. */
  capitalOn(day: Day): Big {
    const unpaid = this.dueToTrustOn(day);
    return this.earningOn(day).minus(unpaid).plus(this.losses.on(day).reinstatementPremium);
  }
}

const moneyBySnapshot = new WeakMap<Snapshot, Map<Contract, ContractMoney>>();

export function moneyOf(snapshot: Snapshot, contract: Contract): ContractMoney {
  const known = remembered(moneyBySnapshot, snapshot, () => new Map<Contract, ContractMoney>());
  return remembered(known, contract, () => new ContractMoney(snapshot, contract));
}

// A side pocket parts an investor's gains from their losses, and each series charges its own fee.
// This keeps what is needed to put that right for each investor who has held pocket shares.
import { remembered } from '../basics/collections';
import { allocate, type Big, big, type Decimal, min, ZERO } from '../basics/decimal';
import { moneyText, placesOf, roundMoney } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import type { Series } from './series';
import type { FeeCredit } from './types';

/** One netted investor in one class. */
export interface FeeAccount {
  investor: string;
  class: string;
  /** In the class's currency. */
  carried: Big;
  /** The performance fees that became payable on their shares today, in the base currency. */
  feesPaid: Big;
}

/** An investor's part of their series, in the base currency. */
interface Parts {
  accrued: Big;
  shortfall: Big;
  /** Any one of those series, for its class's currency. */
  series: Series;
}

function keyOf(investor: string, id: string): string {
  return JSON.stringify([investor, id]);
}

/** To the cent, so that what goes back to the holders never comes to more than the fee. */
function feeByHolder({ holdings, base }: Series, fee: Big): [string, Big][] {
  if (holdings.size === 0) return [];
  const parts = allocate(fee, [...holdings.values()], placesOf(base));
  return [...holdings.keys()].map((investor, index) => [investor, parts[index]]);
}

export class FeeNetting {
  private readonly accounts = new Map<string, FeeAccount>();

  constructor(private readonly fund: { series: readonly Series[] }) {}

  all(): FeeAccount[] {
    return [...this.accounts.values()];
  }

  open(investor: string, id: string, carried: Decimal = '0'): FeeAccount {
    const empty = (): FeeAccount => ({ investor, class: id, carried: ZERO, feesPaid: ZERO });
    const account = remembered(this.accounts, keyOf(investor, id), empty);
    account.carried = account.carried.plus(carried);
    return account;
  }

  /** An investor is netted from when they first hold pocket shares. */
  admitPocketHolders(): void {
    for (const series of this.fund.series) {
      if (series.pool === MAIN_POOL || !series.netsFees || !series.hasFee) continue;
      for (const investor of series.holdings.keys()) this.open(investor, series.shareClass.class);
    }
  }

  /** And until they hold none of the class's shares at all. */
  dismissLeavers(): void {
    const held = this.parts();
    for (const [key, account] of this.accounts) if (!held.has(account)) this.accounts.delete(key);
  }

  private accountIn(series: Series, investor: string): FeeAccount | undefined {
    return series.netsFees
      ? this.accounts.get(keyOf(investor, series.shareClass.class))
      : undefined;
  }

  /** For a fee that all of a series' holders bear. */
  noteFee(series: Series, fee: Big): void {
    if (this.accounts.size === 0) return;
    for (const [investor, borne] of feeByHolder(series, fee)) {
      const account = this.accountIn(series, investor);
      if (account) account.feesPaid = account.feesPaid.plus(borne);
    }
  }

  /** For shares that are about to be redeemed, paid out or cancelled, and the fee that they pay. */
  noteGivenUp(series: Series, investor: string, shares: Big, fee: Big): void {
    const account = this.accountIn(series, investor);
    if (!account) return;
    const shortfall = series.shortfall.times(shares).div(series.shares);
    account.carried = account.carried.plus(shortfall.div(series.fxRate));
    account.feesPaid = account.feesPaid.plus(fee);
  }

  /** For a transfer of all of an investor's shares of a class. */
  handOver(id: string, from: string, to: string): void {
    const account = this.accounts.get(keyOf(from, id));
    if (!account) return;
    this.accounts.delete(keyOf(from, id));
    const heir = this.open(to, id, account.carried.toFixed());
    heir.feesPaid = heir.feesPaid.plus(account.feesPaid);
  }

  /** Makes a change to some series, and leaves each investor's `shortfall + carried` as it was. */
  keepingOffsets(change: () => void): void {
    const before = this.parts();
    change();
    const after = this.parts();
    for (const [account, { shortfall, series }] of before) {
      const fall = shortfall.minus(after.get(account)?.shortfall ?? ZERO);
      account.carried = account.carried.plus(fall.div(series.fxRate));
    }
  }

  /** Of each netted investor who holds shares. */
  parts(): Map<FeeAccount, Parts> {
    const all = new Map<FeeAccount, Parts>();
    if (this.accounts.size === 0) return all;
    for (const series of this.fund.series) {
      const { accruedFee, shortfall } = series;
      for (const [investor, fee] of feeByHolder(series, accruedFee)) {
        const account = this.accountIn(series, investor);
        if (!account) continue;
        const parts = remembered(all, account, () => ({ accrued: ZERO, shortfall: ZERO, series }));
        const part = series.sharesOf(investor).div(series.shares);
        parts.accrued = parts.accrued.plus(fee);
        parts.shortfall = parts.shortfall.plus(shortfall.times(part));
      }
    }
    return all;
  }

  /** Each is worked out from its rounded figures, so that its working adds up. */
  credits(): FeeCredit[] {
    return [...this.parts()].map(([account, parts]) => {
      const { base, currency, fxRate } = parts.series;
      const [accrued, shortfall] = [parts.accrued, parts.shortfall].map((each) =>
        roundMoney(each, base),
      );
      const carried = moneyText(account.carried, currency);
      const offset = shortfall.plus(big(carried).times(fxRate));
      return {
        investor: account.investor,
        class: account.class,
        accrued: moneyText(accrued, base),
        shortfall: moneyText(shortfall, base),
        carried,
        currency,
        fxRate,
        amount: moneyText(min(accrued, offset), base),
      };
    });
  }
}

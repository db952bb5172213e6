import type { Check, ErrorCode, Notice } from '../basics/check';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, isZero, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Message } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import { MAIN_POOL } from '../holdings/mark';
import { isEquity } from '../ledger/accounts';
import type { Books } from '../ledger/books';
import type { Ledger } from '../ledger/ledger';
import { FeeNetting } from './netting';
import { Series, type SeriesTerms } from './series';
import { type ClassTerms, termsOn } from './terms';
import type {
  Deal,
  Distributed,
  FeeCredit,
  FeeRefund,
  Gate,
  Order,
  Ownership,
  PocketOpening,
  Swing,
  Totals,
  Transfer,
  UnsettledOrder,
} from './types';

export interface Pool {
  name: string;
  /** Capital that is in no series: all of it while nobody holds the pool, or else only rounding. */
  unowned: Big;
  opening?: PocketOpening;
  /** What a pocket could not repay the main pool. Never 0. */
  writtenOff?: Big;
}

export type Pocket = Pool & { opening: PocketOpening };

/**
 * The pools and their owners, as the steps of one strike change them. Each step moves the series'
 * capital and posts to the ledger, and neither is made from the other, so the two can be compared.
 */
export class Fund {
  readonly currency: Currency;
  readonly ledger: Ledger;
  readonly main: Pool = { name: MAIN_POOL, unowned: ZERO };
  pockets: Pocket[];
  /** Oldest first, so a class's first series in the main pool is its lead. */
  series: Series[];
  unsettled: UnsettledOrder[];
  readonly totals: Record<keyof Totals, Big>;
  readonly deals: Deal[] = [];
  readonly transfers: Transfer[] = [];
  readonly distributions: Distributed[] = [];
  readonly refunds: FeeRefund[] = [];
  readonly netting = new FeeNetting(this);
  readonly checks: Check[] = [];
  readonly notices: Notice[] = [];
  carried: Order[] = [];
  gate?: Gate;
  swing?: Swing;

  constructor(
    readonly snapshot: Snapshot,
    readonly date: Day,
    readonly books: Books,
    readonly previous: Ownership | undefined,
  ) {
    this.currency = snapshot.settings.currency;
    this.ledger = books.ledger;
    const carried = (total: keyof Totals): Big => big(previous?.totals[total] ?? '0');
    this.totals = {
      managementFees: carried('managementFees'),
      performanceFees: carried('performanceFees'),
      feesPaid: books.feesPaid,
      subscriptions: carried('subscriptions'),
      redemptions: carried('redemptions'),
    };
    this.pockets = (previous?.pools ?? []).flatMap(({ name, opening, writtenOff }) => {
      const debt = writtenOff === undefined ? undefined : big(writtenOff);
      return opening ? { name, unowned: ZERO, opening, writtenOff: debt } : [];
    });
    this.series = (previous?.register ?? []).map((held) =>
      Series.from(held, this.shareClass(held.class), this),
    );
    this.unsettled = previous?.unsettled ?? [];
    for (const each of previous?.netted ?? [])
      this.netting.open(each.investor, each.class, each.carried);
    this.netting.admitPocketHolders();
  }

  get pools(): Pool[] {
    return [this.main, ...this.pockets];
  }

  shareClass(id: string): ClassTerms {
    return termsOn(this.snapshot, id, this.date);
  }

  poolOf(series: Series): Pool {
    return this.pockets.find(({ name }) => name === series.pool) ?? this.main;
  }

  seriesIn(pool: Pool): Series[] {
    return this.series.filter((series) => series.pool === pool.name);
  }

  /** A class's series in the main pool, the lead first. */
  mainSeriesOf(classId: string): Series[] {
    return this.seriesIn(this.main).filter((series) => series.shareClass.class === classId);
  }

  pocketOf(position: string): Pocket | undefined {
    return this.pockets.find(({ opening }) => opening.positions.some(({ id }) => id === position));
  }

  /** Opens an empty series. A name that is taken gets a number. */
  openSeries(terms: Omit<SeriesTerms, 'issued'>): Series {
    let name = terms.name;
    for (let count = 2; this.series.some((other) => other.name === name); count += 1) {
      name = `${terms.name} no. ${count}`;
    }
    const series = new Series({ ...terms, name, issued: this.date }, this);
    this.series.push(series);
    return series;
  }

  /** What rounding left in an emptied series stays in its pool, for the other holders. */
  dropEmptySeries(): void {
    for (const series of this.series.filter(({ shares }) => isZero(shares))) {
      const pool = this.poolOf(series);
      pool.unowned = pool.unowned.plus(series.capital);
    }
    this.series = this.series.filter((series) => !isZero(series.shares));
  }

  /** What a pool has, less what it owes, before any performance fee that is only accrued. */
  worthOf({ name }: Pool): Big {
    return this.ledger.total(
      name,
      (account) => !isEquity(account) && account !== 'performanceFeeAccrued',
    );
  }

  feesPayableOf({ name }: Pool): Big {
    return this.ledger.total(name, (account) => account === 'feesPayable').neg();
  }

  /** By the register. */
  capitalOf(pool: Pool): Big {
    return sumOf(this.seriesIn(pool), (series) => series.capital).plus(pool.unowned);
  }

  /** By the register. */
  netAssetsOf(pool: Pool): Big {
    return sumOf(this.seriesIn(pool), (series) => series.netAssets).plus(pool.unowned);
  }

  netAssets(credits: readonly FeeCredit[]): Big {
    const credited = sumOf(credits, ({ amount }) => amount);
    return sumOf(this.pools, (pool) => this.netAssetsOf(pool)).plus(credited);
  }

  fail(code: ErrorCode, error: Message): void {
    this.checks.push({ severity: 'error', code, ...error });
  }

  money(amount: Big): Decimal {
    return moneyText(amount, this.currency);
  }
}

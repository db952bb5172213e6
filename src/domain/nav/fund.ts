import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { allocate, type Big, big, type Decimal, isZero, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText, placesOf } from '../basics/money';
import { type Fault, Refusal } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { ShareClass } from '../facts/types';
import { MAIN_POOL } from '../marks/types';
import { convert, fxRateOn } from '../terms/exchange';
import type { Assets } from './assets';
import { Series, type SeriesTerms } from './series';
import type { Check, Deal, ErrorCode, Nav, PocketOpening, Totals, Transfer } from './types';

export interface Pool {
  name: string;
  feesPayable: Big;
  opening?: PocketOpening;
}

export type Pocket = Required<Pool>;

/** The pools and their owners, as the steps of one strike change them. */
export class Fund {
  readonly currency: Currency;
  readonly main: Pool;
  pockets: Pocket[] = [];
  /** Oldest first, so a class's first series in the main pool is its lead. */
  series: Series[];
  readonly totals: Record<keyof Totals, Big>;
  readonly deals: Deal[] = [];
  readonly transfers: Transfer[] = [];
  readonly checks: Check[] = [];

  constructor(
    readonly snapshot: Snapshot,
    readonly date: Day,
    readonly assets: Assets,
    previous: Nav | undefined,
  ) {
    this.currency = snapshot.settings.currency;
    const carried = (total: keyof Totals): Big => big(previous?.totals[total] ?? '0');
    this.totals = {
      managementFees: carried('managementFees'),
      performanceFees: carried('performanceFees'),
      feesPaid: assets.feesPaid,
      subscriptions: carried('subscriptions'),
      redemptions: carried('redemptions'),
    };
    this.main = { name: MAIN_POOL, feesPayable: carried('feesPaid').minus(assets.feesPaid) };
    for (const { name, feesPayable, opening } of previous?.pools ?? []) {
      if (opening) this.pockets.push({ name, feesPayable: big(feesPayable), opening });
      else this.main.feesPayable = this.main.feesPayable.plus(feesPayable);
    }
    this.series = (previous?.register ?? []).map((held) =>
      Series.from(held, this.shareClass(held.class), this.currency),
    );
  }

  get pools(): Pool[] {
    return [this.main, ...this.pockets];
  }

  /** Subscriptions less redemptions, since the fund began. */
  get dealingCash(): Big {
    return this.totals.subscriptions.minus(this.totals.redemptions);
  }

  shareClass(id: string): ShareClass {
    const shareClass = this.snapshot.find('classes', id);
    if (shareClass) return shareClass;
    const cause = 'Shares were issued in this class, but the book no longer has it.';
    throw new Refusal({ place: `Class ${id}`, cause, remedy: 'Add the class again.' });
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
  openSeries(terms: Omit<SeriesTerms, 'currency' | 'issued'>): Series {
    let name = terms.name;
    for (let count = 2; this.series.some((other) => other.name === name); count += 1) {
      name = `${terms.name} no. ${count}`;
    }
    const series = new Series({ ...terms, name, currency: this.currency, issued: this.date });
    this.series.push(series);
    return series;
  }

  /** What rounding left in an emptied series stays in its pool, for the other holders. */
  dropEmptySeries(): void {
    this.series = this.series.filter((series) => !isZero(series.shares));
  }

  /** Moves a fee from a series' capital to its pool's fees payable. */
  charge(series: Series, fee: Big, total: 'managementFees' | 'performanceFees'): void {
    const pool = this.pockets.find(({ name }) => name === series.pool) ?? this.main;
    series.capital = series.capital.minus(fee);
    pool.feesPayable = pool.feesPayable.plus(fee);
    this.totals[total] = this.totals[total].plus(fee);
  }

  positionsValue({ opening }: Pool): Big {
    const { marks } = this.assets;
    if (opening) return sumOf(opening.positions, ({ id }) => marks.get(id)?.baseValue ?? ZERO);
    const all = sumOf([...marks.values()], (mark) => mark.baseValue);
    return all.minus(sumOf(this.pockets, (pocket) => this.positionsValue(pocket)));
  }

  /** In the base currency. The main pool has whatever the pockets do not. */
  cashValue({ opening }: Pool): Big {
    if (opening) {
      return sumOf([...this.pocketCash(opening)], ([currency, amount]) =>
        convert(amount, fxRateOn(this.snapshot, currency, this.date), this.currency),
      );
    }
    const all = sumOf(this.assets.cash, (account) => account.baseBalance).plus(this.dealingCash);
    return all.minus(sumOf(this.pockets, (pocket) => this.cashValue(pocket)));
  }

  /** A pocket's seed and all that its positions have paid since it opened, by currency. */
  pocketCash({ positions, seed }: PocketOpening): Map<Currency, Big> {
    const amounts = [{ currency: this.currency, amount: big(seed) }];
    for (const { id, cash } of positions) {
      const account = this.assets.accounts.get(id);
      if (account) amounts.push({ ...account, amount: big(account.cash).minus(cash) });
    }
    const byCurrency = [...groupBy(amounts, ({ currency }) => currency)];
    return new Map(byCurrency.map(([code, all]) => [code, sumOf(all, ({ amount }) => amount)]));
  }

  capitalOf(pool: Pool): Big {
    return this.positionsValue(pool).plus(this.cashValue(pool)).minus(pool.feesPayable);
  }

  /** Shares each pool's capital among its series, to the minor unit, in proportion to their `G`. */
  shareOutCapital(): void {
    for (const pool of this.pools) {
      const owners = this.seriesIn(pool);
      if (owners.length === 0) continue;
      // A pool that was worth nothing still has owners, should it recover.
      const wasWorthless = isZero(sumOf(owners, (series) => series.capital));
      const weights = owners.map((series) =>
        wasWorthless ? series.shares.times(series.highWaterMark) : series.capital,
      );
      const parts = allocate(this.capitalOf(pool), weights, placesOf(this.currency));
      for (const [index, series] of owners.entries()) series.capital = parts[index];
    }
  }

  /** The capital of pools that nobody holds. */
  unownedCapital(): Big {
    const unowned = this.pools.filter((pool) => this.seriesIn(pool).length === 0);
    return sumOf(unowned, (pool) => this.capitalOf(pool));
  }

  netAssets(): Big {
    return sumOf(this.series, (series) => series.netAssets).plus(this.unownedCapital());
  }

  fail(code: ErrorCode, fault: Fault): void {
    this.checks.push({ severity: 'error', code, ...fault });
  }

  money(amount: Big): Decimal {
    return moneyText(amount, this.currency);
  }
}

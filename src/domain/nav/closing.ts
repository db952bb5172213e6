// The state that a strike leaves behind, as plain figures.
import { groupBy, remembered, unique, unlessEmpty } from '../basics/collections';
import { type Big, isZero, sumOf, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { collecting } from '../basics/refusal';
import { fxRateOn } from '../facts/fx';
import { isHoldingKind } from '../holdings/registry';
import { isOtherBalance } from '../ledger/accounts';
import { cashRowsOf } from '../ledger/books';
import { MAIN_POOL } from '../holdings/mark';
import type { Fund, Pool } from '../capital/fund';
import type { CashAccount, FeeCredit, InvestorNav, Nav, PoolNav } from './types';

export type Closing = Pick<
  Nav,
  | 'netAssetsAfterDealing'
  | 'feesPayable'
  | 'performanceFeeAccrued'
  | 'register'
  | 'netted'
  | 'refunds'
  | 'investors'
  | 'pools'
  | 'positions'
  | 'accounts'
  | 'cash'
  | 'deals'
  | 'transfers'
  | 'distributions'
  | 'carried'
  | 'gate'
  | 'swing'
  | 'totals'
  | 'unsettled'
  | 'balances'
  | 'entries'
>;

/** Fee credits belong to no series, and come off the main pool's accrual. */
function poolFigures(fund: Fund, pool: Pool, netted: readonly FeeCredit[]): PoolNav {
  const { ledger } = fund;
  const capital = fund.worthOf(pool);
  const credited = pool === fund.main ? sumOf(netted, ({ amount }) => amount) : ZERO;
  const accrued = sumOf(fund.seriesIn(pool), (series) => series.accruedFee).minus(credited);
  return {
    name: pool.name,
    positions: fund.money(ledger.total(pool.name, isHoldingKind)),
    cash: fund.money(ledger.total(pool.name, (account) => account === 'cash')),
    other: fund.money(ledger.total(pool.name, isOtherBalance)),
    feesPayable: fund.money(fund.feesPayableOf(pool)),
    capital: fund.money(capital),
    performanceFeeAccrued: fund.money(accrued),
    netAssets: fund.money(capital.minus(accrued)),
    opening: pool.opening,
    writtenOff: pool.writtenOff && fund.money(pool.writtenOff),
  };
}

function investorFigures(fund: Fund, netted: readonly FeeCredit[]): InvestorNav[] {
  const wealth = new Map<string, { main: Big; sidePockets: Big }>();
  for (const series of fund.series) {
    const part = series.pool === MAIN_POOL ? 'main' : 'sidePockets';
    for (const [investor, shares] of series.holdings) {
      const values = remembered(wealth, investor, () => ({ main: ZERO, sidePockets: ZERO }));
      values[part] = values[part].plus(series.worthOf(shares));
    }
  }
  const credits = groupBy(netted, ({ investor }) => investor);
  return [...wealth].map(([id, { main, sidePockets }]) => ({
    id,
    main: fund.money(main),
    sidePockets: fund.money(sidePockets),
    feeCredit: fund.money(sumOf(credits.get(id) ?? [], ({ amount }) => amount)),
  }));
}

/** The base currency first. One that the fund no longer has, nor a rate for, is left out. */
function cashFigures({ ledger, books, snapshot, date, currency: base }: Fund): CashAccount[] {
  const cash = ledger.balances(({ account }) => account === 'cash');
  const foreign = [...books.cashRows.keys(), ...cash.map(({ currency }) => currency)].sort();
  return unique([base, ...foreign]).flatMap((currency) => {
    const own = cash.filter((balance) => balance.currency === currency);
    const balance = sumOf(own, ({ amount }) => amount);
    const rateOn = (): string => fxRateOn(snapshot, currency, date);
    const fxRate = isZero(balance) ? collecting([], rateOn) : rateOn();
    if (fxRate === undefined) return [];
    const rows = Object.entries(books.cashRows.get(currency) ?? cashRowsOf());
    const entries = rows.map(([type, total]) => [type, moneyText(total, currency)]);
    const baseBalance = sumOf(own, ({ baseAmount }) => baseAmount);
    return {
      currency,
      balance: moneyText(balance, currency),
      fxRate,
      baseBalance: moneyText(baseBalance, base),
      entries: Object.fromEntries(entries) as CashAccount['entries'],
    };
  });
}

export function closingFigures(fund: Fund, netted: FeeCredit[]): Closing {
  const { marks, accounts } = fund.books;
  const { totals } = fund;
  const pools = fund.pools.map((pool) => poolFigures(fund, pool, netted));
  return {
    netAssetsAfterDealing: fund.money(fund.netAssets(netted)),
    feesPayable: fund.money(sumOf(pools, (pool) => pool.feesPayable)),
    performanceFeeAccrued: fund.money(sumOf(pools, (pool) => pool.performanceFeeAccrued)),
    register: fund.series.map((series) => series.withHoldings()),
    netted: unlessEmpty(netted),
    refunds: unlessEmpty(fund.refunds),
    investors: investorFigures(fund, netted),
    pools,
    positions: [...marks.values()].map((mark) => ({
      ...mark,
      pool: fund.pocketOf(mark.id)?.name ?? MAIN_POOL,
    })),
    accounts,
    unsettled: fund.unsettled,
    balances: fund.ledger.closingBalances(),
    entries: fund.ledger.entries,
    cash: cashFigures(fund),
    deals: fund.deals,
    transfers: fund.transfers,
    distributions: fund.distributions,
    carried: fund.carried,
    gate: fund.gate,
    swing: fund.swing,
    totals: {
      managementFees: fund.money(totals.managementFees),
      performanceFees: fund.money(totals.performanceFees),
      feesPaid: fund.money(totals.feesPaid),
      subscriptions: fund.money(totals.subscriptions),
      redemptions: fund.money(totals.redemptions),
    },
  };
}

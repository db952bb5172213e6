// The state that a strike leaves behind, as plain figures.
import { remembered } from '../basics/collections';
import { type Big, big, sumOf, ZERO } from '../basics/decimal';
import { MAIN_POOL } from '../marks/types';
import type { Fund, Pool } from './fund';
import type { CashAccount, InvestorNav, Nav, PoolNav } from './types';

export type Closing = Pick<
  Nav,
  | 'netAssetsAfterDealing'
  | 'feesPayable'
  | 'performanceFeeAccrued'
  | 'register'
  | 'investors'
  | 'pools'
  | 'positions'
  | 'accounts'
  | 'cash'
  | 'deals'
  | 'transfers'
  | 'totals'
>;

function poolFigures(fund: Fund, pool: Pool): PoolNav {
  const capital = fund.capitalOf(pool);
  const accrued = sumOf(fund.seriesIn(pool), (series) => series.accruedFee);
  return {
    name: pool.name,
    positions: fund.money(fund.positionsValue(pool)),
    cash: fund.money(fund.cashValue(pool)),
    feesPayable: fund.money(pool.feesPayable),
    capital: fund.money(capital),
    performanceFeeAccrued: fund.money(accrued),
    netAssets: fund.money(capital.minus(accrued)),
    opening: pool.opening,
  };
}

function investorFigures(fund: Fund): InvestorNav[] {
  const wealth = new Map<string, { main: Big; sidePockets: Big }>();
  for (const series of fund.series) {
    const part = series.pool === MAIN_POOL ? 'main' : 'sidePockets';
    for (const [investor, shares] of series.holdings) {
      const values = remembered(wealth, investor, () => ({ main: ZERO, sidePockets: ZERO }));
      values[part] = values[part].plus(series.worthOf(shares));
    }
  }
  return [...wealth].map(([id, { main, sidePockets }]) => ({
    id,
    main: fund.money(main),
    sidePockets: fund.money(sidePockets),
  }));
}

function cashFigures(fund: Fund): CashAccount[] {
  const [base, ...foreign] = fund.assets.cash;
  const balance = fund.money(big(base.balance).plus(fund.dealingCash));
  return [{ ...base, balance, baseBalance: balance }, ...foreign];
}

export function closingFigures(fund: Fund): Closing {
  const { marks, accounts } = fund.assets;
  const { totals } = fund;
  const pools = fund.pools.map((pool) => poolFigures(fund, pool));
  return {
    netAssetsAfterDealing: fund.money(fund.netAssets()),
    feesPayable: fund.money(sumOf(pools, (pool) => pool.feesPayable)),
    performanceFeeAccrued: fund.money(sumOf(pools, (pool) => pool.performanceFeeAccrued)),
    register: fund.series.map((series) => series.withHoldings()),
    investors: investorFigures(fund),
    pools,
    positions: [...marks.values()].map((mark) => ({
      ...mark,
      pool: fund.pocketOf(mark.id)?.name ?? MAIN_POOL,
    })),
    accounts: [...accounts.values()],
    cash: cashFigures(fund),
    deals: fund.deals,
    transfers: fund.transfers,
    totals: {
      managementFees: fund.money(totals.managementFees),
      performanceFees: fund.money(totals.performanceFees),
      feesPaid: fund.money(totals.feesPaid),
      subscriptions: fund.money(totals.subscriptions),
      redemptions: fund.money(totals.redemptions),
    },
  };
}

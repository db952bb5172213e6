import { balanceSheetOf } from '@domain/accounts/balance-sheet';
import { MAIN_POOL } from '@domain/marks/types';
import type { Nav } from '@domain/nav/types';
import { decimals, money, PERCENT, type Row, type Section, summed, type Table } from '../document';
import type { Valuation } from '../valuation';

export const POOL_NET_ASSETS = '{positions}+{cash}-{feesPayable}-{performanceFeeAccrued}';

export function poolName(pool: string): string {
  return pool === MAIN_POOL ? 'Main pool' : pool;
}

/** Blank where there is nothing to take a share of. */
export function shareOf(part: string, whole: string): number | null {
  return Number(whole) === 0 ? null : Number(part) / Number(whole);
}

export function netAssetsSection({ nav }: Valuation): Section {
  return {
    title: 'Net assets',
    note: `After the day's dealing. Amounts in this pack are in ${nav.currency} unless a currency stands beside them.`,
    startsPage: true,
    blocks: [statementOf(nav), poolsOf(nav), cashOf(nav)],
  };
}

function statementOf(nav: Nav): Table {
  const sheet = balanceSheetOf(nav);
  const line = (item: string, amount: string): Row => ({
    item,
    amount,
    share: shareOf(amount, nav.netAssetsAfterDealing),
  });
  return {
    kind: 'table',
    title: 'Statement of net assets',
    columns: [
      { key: 'item', header: 'Item' },
      summed('amount', nav.currency, nav.currency),
      {
        key: 'share',
        header: 'Of net assets',
        format: PERCENT,
        formula: '{amount}/{total:amount}',
      },
    ],
    rows: [
      line('Reinsurance contracts at fair value', sheet.contract),
      line('Cat bonds at fair value, with accrued interest', sheet.bond),
      line('Cash', sheet.cash),
      line('Fees payable', sheet.feesPayable),
      line('Performance fee accrued', sheet.performanceFeeAccrued),
    ],
    links: [
      { row: 0, key: 'amount', total: { table: 'Contracts', key: 'baseValue' } },
      { row: 1, key: 'amount', total: { table: 'Cat bonds', key: 'baseValue' } },
      { row: 2, key: 'amount', total: { table: 'Cash', key: 'baseBalance' } },
    ],
    totalLabel: 'Net assets after dealing',
  };
}

function poolsOf({ pools, currency }: Nav): Table {
  return {
    kind: 'table',
    title: 'Net assets by pool',
    columns: [
      { key: 'name', header: 'Pool' },
      summed('positions', 'Positions', currency),
      summed('cash', 'Cash', currency),
      summed('feesPayable', 'Less fees payable', currency),
      summed('performanceFeeAccrued', 'Less performance fee accrued', currency),
      summed('netAssets', 'Net assets', currency, POOL_NET_ASSETS),
    ],
    rows: pools.map(({ opening: _, ...pool }) => ({ ...pool, name: poolName(pool.name) })),
  };
}

function cashOf({ cash, currency }: Nav): Table {
  return {
    kind: 'table',
    title: 'Cash',
    columns: [
      { key: 'currency', header: 'Currency' },
      { key: 'balance', header: 'Balance', format: money() },
      { key: 'fxRate', header: `${currency} for one unit`, format: decimals() },
      summed('baseBalance', `In ${currency}`, currency, 'ROUND({balance}*{fxRate},{places})'),
    ],
    rows: cash.map(({ entries: _, ...account }) => account),
  };
}

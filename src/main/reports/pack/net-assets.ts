import { type AccountTotal, balanceSheetOf } from '@domain/accounts/balance-sheet';
import { type Column, decimals, money, PERCENT, summed } from '@domain/basics/table';
import { MAIN_POOL } from '@domain/holdings/mark';
import type { Nav } from '@domain/nav/types';
import { headingFor, isHoldingKind, kindOf } from '@domain/holdings/registry';
import type { Link, Section, Table } from '../document';
import type { Valuation } from '../valuation';

/** A fund that has nothing else receivable or payable gets no column for it. */
export function poolColumns({ pools, currency }: Nav, performanceFee: string): Column[] {
  const hasOther = pools.some(({ other }) => Number(other) !== 0);
  const assets = `{positions}+{cash}${hasOther ? '+{other}' : ''}`;
  return [
    summed('positions', 'Positions', currency),
    summed('cash', 'Cash', currency),
    ...(hasOther ? [summed('other', 'Other receivables, net', currency)] : []),
    summed('feesPayable', 'Less fees payable', currency),
    summed('performanceFeeAccrued', performanceFee, currency),
    summed('netAssets', 'Net assets', currency, `${assets}-{feesPayable}-{performanceFeeAccrued}`),
  ];
}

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
  const isPositions = ({ account }: AccountTotal): number => Number(isHoldingKind(account));
  const lines = sheet.toSorted((a, b) => isPositions(b) - isPositions(a));
  const links = lines.flatMap(({ account }, row): Link[] => {
    const link = (table: string, key: string): Link[] => [
      { row, key: 'amount', total: { table, key } },
    ];
    if (isHoldingKind(account))
      return link(headingFor(kindOf({ kind: account }), nav.positions), 'baseValue');
    return account === 'cash' ? link('Cash', 'baseBalance') : [];
  });
  return {
    kind: 'table',
    title: 'Statement of net assets',
    columns: [
      { key: 'item', label: 'Item' },
      summed('amount', nav.currency, nav.currency),
      {
        key: 'share',
        label: 'Of net assets',
        format: PERCENT,
        formula: '{amount}/{total:amount}',
      },
    ],
    rows: lines.map(({ name: item, amount }) => ({
      item,
      amount,
      share: shareOf(amount, nav.netAssetsAfterDealing),
    })),
    links,
    totalLabel: 'Net assets after dealing',
  };
}

function poolsOf(nav: Nav): Table {
  return {
    kind: 'table',
    title: 'Net assets by pool',
    columns: [{ key: 'name', label: 'Pool' }, ...poolColumns(nav, 'Less performance fee accrued')],
    rows: nav.pools.map(({ opening: _, ...pool }) => ({ ...pool, name: poolName(pool.name) })),
  };
}

function cashOf({ cash, currency }: Nav): Table {
  return {
    kind: 'table',
    title: 'Cash',
    columns: [
      { key: 'currency', label: 'Currency' },
      { key: 'balance', label: 'Balance', format: money() },
      { key: 'fxRate', label: `${currency} for one unit`, format: decimals() },
      summed('baseBalance', `In ${currency}`, currency, 'ROUND({balance}*{fxRate},{places})'),
    ],
    rows: cash.map(({ entries: _, ...account }) => account),
  };
}

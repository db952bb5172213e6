import { unique } from '@domain/basics/collections';
import { big } from '@domain/basics/decimal';
import { DAY, decimals, PERCENT, type Row, summed } from '@domain/basics/table';
import { convert } from '@domain/facts/fx';
import { MAIN_POOL } from '@domain/holdings/mark';
import type { Nav } from '@domain/nav/types';
import { trustInBase } from '@domain/pockets/overview';
import type { Section, Table } from '../document';
import type { Valuation } from '../valuation';
import { poolColumns, poolName } from './net-assets';

export function pocketsSection({ nav }: Valuation): Section {
  const pocketed = nav.pools.length > 1 ? [pocketedPositionsOf(nav)] : [];
  return {
    title: 'Side pockets and trapped collateral',
    startsPage: nav.pools.length > 1,
    blocks: [pocketsOf(nav), ...pocketed, trappedOf(nav)],
  };
}

function pocketsOf(nav: Nav): Table {
  const { pools, register } = nav;
  const rows = pools.flatMap(({ opening, ...pool }): Row[] => {
    if (!opening) return [];
    const holdings = register.flatMap((series) =>
      series.pool === pool.name ? series.holdings : [],
    );
    const holders = unique(holdings.map(({ investor }) => investor)).length;
    const fraction = opening.takenOn ? null : opening.fraction;
    return [{ ...pool, holders, opened: opening.date, fraction }];
  });
  return {
    kind: 'table',
    title: 'Side pockets',
    columns: [
      { key: 'name', label: 'Pocket' },
      { key: 'opened', label: 'Opened', format: DAY },
      { key: 'fraction', label: 'Part of main pool then', format: PERCENT },
      { key: 'holders', label: 'Holders', format: decimals(0) },
      ...poolColumns(nav, 'Less performance fee'),
    ],
    rows,
    whenEmpty: 'No side pocket is open.',
  };
}

function pocketedPositionsOf({ pools, accounts, positions, cash, currency }: Nav): Table {
  const rows = pools.flatMap(({ name: pocket, opening }) =>
    (opening?.positions ?? []).map(({ id, baseValue: then, cash: cashThen }): Row => {
      const account = accounts.find((each) => each.id === id);
      if (!account) return { pocket, id, then };
      const rate = cash.find((each) => each.currency === account.currency)?.fxRate ?? '1';
      const received = convert(big(account.cash).minus(cashThen), rate, currency);
      return {
        pocket,
        id,
        name: account.name,
        status: positions.some((mark) => mark.id === id) ? null : 'Settled',
        then,
        received: received.toFixed(),
        now: account.baseValue,
        gain: received.plus(account.baseValue).minus(then).toFixed(),
      };
    }),
  );
  return {
    kind: 'table',
    title: 'Pocketed positions',
    columns: [
      { key: 'pocket', label: 'Pocket' },
      { key: 'id', label: 'Position' },
      { key: 'name', label: 'Name' },
      summed('then', 'Value when pocketed', currency),
      summed('now', 'Value now', currency),
      summed('received', 'Cash received since', currency),
      summed('gain', 'Gain or loss since', currency, '{now}+{received}-{then}'),
      { key: 'status', label: 'Status', isOptional: true },
    ],
    rows,
  };
}

function trappedOf({ positions, currency }: Nav): Table {
  const rows = positions.flatMap((mark): Row[] => {
    const trust = trustInBase(mark, currency);
    if (!trust) return [];
    const { own: _, ...figures } = trust;
    const hasAny = Number(figures.trapped) > 0 || Number(figures.releasable) > 0;
    const isOfNote = hasAny || mark.pool !== MAIN_POOL;
    return isOfNote
      ? [{ id: mark.id, name: mark.name, pool: poolName(mark.pool), ...figures }]
      : [];
  });
  return {
    kind: 'table',
    title: 'Trapped collateral',
    note:
      `In ${currency}. What the buffer table lets a cedant keep, or would at expiry on today's ` +
      'losses. It limits liquidity and changes no value. Nothing is releasable before expiry.',
    columns: [
      { key: 'id', label: 'Contract' },
      { key: 'name', label: 'Name' },
      { key: 'pool', label: 'Pool' },
      { key: 'expiry', label: 'Expiry', format: DAY },
      summed('recovery', 'Reported recovery', currency),
      summed('claimsPaid', 'Claims paid', currency),
      summed('trapped', 'Trapped', currency),
      summed('releasable', 'Releasable', currency),
    ],
    rows,
    whenEmpty: 'No collateral is trapped or waiting for release.',
  };
}

import {
  type ByKind,
  costOfDearerRisk,
  level3RollForward,
  valueAtLevel,
} from '@domain/accounts/hierarchy';
import { formatDay, formatMoney, formatPercent } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { Nav } from '@domain/nav/types';
import {
  type Column,
  type Paragraph,
  type Row,
  type Section,
  summed,
  type Table,
} from '../document';
import type { Valuation } from '../valuation';

const SENSITIVITY = 0.1;

export function hierarchySection(valuation: Valuation): Section {
  const { nav } = valuation;
  return {
    title: 'Fair-value hierarchy',
    blocks: [levelsOf(nav), rollForwardOf(valuation), inputsOf(nav)],
  };
}

function columnsOf(header: string, currency: Currency): Column[] {
  return [
    { key: 'item', header },
    summed('contract', 'Contracts', currency),
    summed('bond', 'Cat bonds', currency),
    summed('total', 'Total', currency, '{contract}+{bond}'),
  ];
}

function rowOf(item: string, { contract, bond }: ByKind): Row {
  const total = contract.plus(bond).toFixed();
  return { item, contract: contract.toFixed(), bond: bond.toFixed(), total };
}

function levelsOf(nav: Nav): Table {
  return {
    kind: 'table',
    title: 'Fair value by level',
    note: 'No position has a quoted price in an active market, so none is at level 1.',
    columns: columnsOf('Level', nav.currency),
    rows: [
      rowOf("Level 2: brokers' recent bids", valueAtLevel(nav, 2)),
      rowOf('Level 3: a model, a held price, or a price set by hand', valueAtLevel(nav, 3)),
    ],
  };
}

function rollForwardOf({ nav, year }: Valuation): Table {
  const lines = level3RollForward(year);
  const opening = year.opening ? `on ${formatDay(year.opening.date)}` : "at the fund's beginning";
  return {
    kind: 'table',
    title: 'Level 3 roll-forward',
    note:
      "For the fund's year to date. A position is transferred at its value in the NAV before its " +
      'level changed. Its cash between two NAVs counts net.',
    columns: columnsOf('Movement', nav.currency),
    rows: [
      rowOf(`Level 3 ${opening}`, lines.opening),
      rowOf('Collateral posted and purchases', lines.purchases),
      rowOf('Collateral released, sales, coupons and repayments', lines.settlements),
      rowOf('Gains and losses, with currency', lines.gains),
      rowOf('Transfers in: bids went stale, or a price was set by hand', lines.transfersIn),
      rowOf('Transfers out: bids resumed', lines.transfersOut),
    ],
    totalLabel: `Level 3 on ${formatDay(nav.date)}`,
  };
}

function inputsOf(nav: Nav): Paragraph {
  const cost = formatMoney(costOfDearerRisk(nav, SENSITIVITY).toFixed(), nav.currency);
  return {
    kind: 'text',
    title: 'Unobservable inputs',
    text:
      'Level 3 values rest on reported losses, expected losses, seasonal curves or loss tables, and ' +
      'market multiples. If the price of the risk left (P2 × M) were ' +
      `${formatPercent(SENSITIVITY, 0)} higher on every contract, their value would be ${cost} lower.`,
  };
}

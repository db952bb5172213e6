import { feeRoundingOf } from '@domain/accounts/balance-sheet';
import { groupBy } from '@domain/basics/collections';
import { big, sumOf } from '@domain/basics/decimal';
import { formatDay, formatMoney, formatRate } from '@domain/basics/format';
import { type Column, DAY, decimals, money, PRICE, type Row, summed } from '@domain/basics/table';
import type { Nav } from '@domain/nav/types';
import { refundsAndMergers } from '../accounts/fees';
import type { Block, Section, Table } from '../document';
import { dealColumns, dealRow, perShareCell } from '../investors/deals';
import type { Valuation } from '../valuation';
import { ifAny } from './shares';

const INVESTOR: Column = { key: 'investor', label: 'Investor' };
const CLASS: Column = { key: 'class', label: 'Class' };
const CURRENCY: Column = { key: 'currency', label: 'Ccy' };

export function dealingSection({ nav }: Valuation): Section {
  return {
    title: 'Dealing',
    blocks: [
      dealsOf(nav),
      ...swingOf(nav),
      ...gateOf(nav),
      ...distributionsOf(nav),
      ...refundsAndMergers({ navs: [nav] }),
    ],
  };
}

function dealsOf(nav: Nav): Table {
  const rounding = feeRoundingOf(nav);
  const isForeign = nav.deals.some(({ own }) => own.currency !== nav.currency);
  // A swing's gain bears a performance fee too, as does a launch's, and fee credits move with pockets.
  const isChange = nav.swing ?? nav.netted ?? nav.credits ?? nav.series.length === 0;
  const restOfFee = isChange ? 'Change in the performance fee' : 'Rounding of the performance fee';
  const rows = [
    { type: 'Net assets before dealing', amount: nav.netAssets },
    ...nav.deals.map(dealRow),
    ...ifAny(rounding, { type: restOfFee, amount: rounding }),
  ];
  const own = [CURRENCY, { key: 'ownAmount', label: 'Amount', format: money() }];
  const [deal, ...figures] = dealColumns(nav.currency, isForeign ? own : []);
  return {
    kind: 'table',
    columns: [deal, INVESTOR, ...figures],
    rows: rows.length > 1 ? rows : [],
    totalLabel: 'Net assets after dealing',
    whenEmpty: 'There was no dealing on this date.',
  };
}

function swingOf({ swing, currency }: Nav): Block[] {
  if (!swing) return [];
  const text =
    `Subscriptions and redemptions dealt at the published price swung by ${formatRate(swing.rate)}. ` +
    `That kept ${formatMoney(swing.kept, currency)} for the main pool.`;
  return [{ kind: 'text', title: 'Swing', text }];
}

function gateOf({ gate, currency }: Nav): Block[] {
  if (!gate) return [];
  const [limit, asked] = [gate.limit, gate.asked].map((amount) => formatMoney(amount, currency));
  const text = `The gate of ${formatRate(gate.rate)} allowed ${limit}, and redemptions were worth ${asked}.`;
  if (gate.orders.length === 0) return [{ kind: 'text', title: 'Gate', text }];
  const rest = gate.carriedTo ? `Carried to ${formatDay(gate.carriedTo)}` : 'Lapsed';
  const columns = [
    INVESTOR,
    CLASS,
    CURRENCY,
    { key: 'asked', label: 'Worth', format: money() },
    { key: 'dealt', label: 'Dealt', format: money() },
    { key: 'rest', label: rest, format: money(), formula: '{asked}-{dealt}' },
  ];
  const rows = gate.orders.map((order) => ({
    ...order,
    rest: big(order.asked).minus(order.dealt).toFixed(),
  }));
  return [{ kind: 'table', title: 'Gate', note: text, columns, rows }];
}

function distributionsOf({ distributions, currency }: Nav): Table[] {
  const groups = groupBy(distributions, (each) => JSON.stringify([each.class, each.declared]));
  const rows = [...groups.values()].map((parts): Row => {
    const paid = parts.filter(({ payDate }) => payDate !== undefined);
    const reinvested = parts.filter(({ payDate }) => payDate === undefined);
    return {
      class: parts[0].class,
      currency: parts[0].own.currency,
      perShare: perShareCell(parts[0].perShare),
      payDate: paid.at(0)?.payDate,
      shares: sumOf(parts, ({ shares }) => shares).toFixed(),
      paid: sumOf(paid, ({ own }) => own.amount).toFixed(),
      reinvested: sumOf(reinvested, ({ own }) => own.amount).toFixed(),
      amount: sumOf(parts, ({ amount }) => amount).toFixed(),
    };
  });
  const table: Table = {
    kind: 'table',
    title: 'Distributions',
    note: "The day's prices, and its net assets before dealing, are without these.",
    columns: [
      CLASS,
      CURRENCY,
      { key: 'payDate', label: 'Payment date', format: DAY },
      { key: 'shares', label: 'Shares', format: PRICE },
      { key: 'perShare', label: 'For each share', format: decimals() },
      { key: 'paid', label: 'In cash', format: money() },
      { key: 'reinvested', label: 'Reinvested', format: money() },
      summed('amount', `In all, ${currency}`, currency),
    ],
    rows,
  };
  return rows.length > 0 ? [table] : [];
}

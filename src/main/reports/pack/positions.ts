import { type Big, big, type Decimal, fromNumber } from '@domain/basics/decimal';
import { formatCount, formatDay } from '@domain/basics/format';
import { moneyText, roundMoney } from '@domain/basics/money';
import { snakeCase } from '@domain/basics/spelling';
import type { BondMark, ContractMark, Mark } from '@domain/marks/types';
import type { Nav } from '@domain/nav/types';
import {
  type Column,
  DAY,
  decimals,
  money,
  onSheets,
  PERCENT,
  PRICE,
  type ReportDocument,
  type Row,
  type Section,
  summed,
  type Table,
} from '../document';
import { headingOf } from '../heading';
import type { Valuation } from '../valuation';
import { poolName } from './net-assets';

export function positionsSection({ nav }: Valuation): Section {
  return {
    title: 'Schedule of positions',
    startsPage: true,
    blocks: [contractsOf(nav), bondsOf(nav), bidsOf(nav)],
  };
}

/** Where a position's price comes from, in a few words. */
function sourceOf(mark: Mark): string {
  if (mark.kind === 'contract') {
    const bases = { curve: 'Curve', remodel: 'Remodel', table: `Table ${mark.lossTable}` };
    return bases[mark.basis] + (mark.capped ? ', capped' : '');
  }
  const { source, bids, anchor } = mark;
  const anchored = anchor ? ` from ${formatDay(anchor.date)}` : '';
  const sources = {
    bids: formatCount(bids.length, 'broker bid'),
    manual: `Set by hand${anchor?.reason ? `: ${anchor.reason}` : ''}`,
    model: `Model${anchored}`,
    held: `Held${anchored}`,
    'written-off': 'Written off',
  };
  return sources[source];
}

/** A mark's fields that are cells as they stand, with its source. */
function rowOf(mark: Mark): Row {
  const cells = Object.entries(mark).filter(
    ([, value]) => typeof value === 'string' || typeof value === 'number',
  );
  return { ...(Object.fromEntries(cells) as Row), source: sourceOf(mark) };
}

/** The book rounds a value once, so its rounded parts can miss it by one minor unit. */
function roundingOf(mark: Mark): Decimal {
  const gap = (booked: Big, product: Big): Decimal =>
    moneyText(booked.minus(roundMoney(product, mark.currency)), mark.currency);
  if (mark.kind === 'bond') {
    const principal = big(mark.face).times(mark.factor).times(mark.price).div('100');
    return gap(big(mark.value).minus(mark.accrued), principal);
  }
  return mark.capped ? '0' : gap(big(mark.riskCharge), fromNumber(mark.m).times(mark.p2));
}

function scheduleRow(mark: ContractMark | BondMark): Row {
  return { ...rowOf(mark), pool: poolName(mark.pool), rounding: roundingOf(mark) };
}

function amount(key: string, header: string, formula?: string): Column {
  return { key, header, format: money(), formula };
}

function identityColumns(header: string): Column[] {
  return [
    { key: 'id', header },
    { key: 'name', header: 'Name' },
    ...onSheets({ key: 'pool', header: 'Pool' }),
    { key: 'currency', header: 'Ccy' },
  ];
}

function valueColumns({ currency }: Nav, formula: string): Column[] {
  return [
    amount('value', 'V', formula),
    ...onSheets({ key: 'fxRate', header: `${currency} for one unit`, format: decimals() }),
    summed('baseValue', `V in ${currency}`, currency, 'ROUND({value}*{fxRate},{places})'),
  ];
}

function contractsOf(nav: Nav): Table {
  const riskCharge = 'MIN(ROUND({p2}*{m},{places})+{rounding},{collateral}-{recovery})';
  return {
    kind: 'table',
    title: 'Contracts',
    note:
      "V = L − P1 − P2 × M − released, for the fund's share. L is the collateral, P1 the cost of " +
      'reported losses, P2 the price of the risk left and M the market factor. P2 × M is capped at ' +
      'the cover left. Every contract is at level 3 of the fair-value hierarchy.',
    columns: [
      ...identityColumns('Contract'),
      ...onSheets(
        { key: 'cedant', header: 'Cedant' },
        { key: 'type', header: 'Type' },
        { key: 'inception', header: 'Inception', format: DAY },
      ),
      { key: 'expiry', header: 'Expiry', format: DAY },
      { key: 'source', header: 'Source' },
      ...onSheets(amount('p0', 'P(0)'), amount('el', 'Expected loss left')),
      amount('collateral', 'L'),
      ...onSheets(
        amount('recovery', 'Recovery'),
        amount('reinstatementPremium', 'Reinstatement premium'),
      ),
      amount('p1', 'P1', '{recovery}-{reinstatementPremium}'),
      amount('p2', 'P2'),
      { key: 'm', header: 'M', format: decimals(4) },
      ...onSheets(
        amount('rounding', 'Rounding'),
        amount('riskCharge', 'P2 × M, capped', riskCharge),
      ),
      amount('released', 'Released'),
      ...valueColumns(nav, 'ROUND(MAX({collateral}-{p1}-{riskCharge}-{released},0),{places})'),
    ],
    rows: nav.positions.filter(({ kind }) => kind === 'contract').map(scheduleRow),
    whenEmpty: 'The fund holds no contracts.',
  };
}

function bondsOf(nav: Nav): Table {
  const value = 'ROUND(ROUND({face}*{factor}*{price}/100,{places})+{accrued}+{rounding},{places})';
  return {
    kind: 'table',
    title: 'Cat bonds',
    note: 'V = face × factor × price / 100 + accrued interest. The factor is the principal left after write-downs.',
    columns: [
      ...identityColumns('Bond'),
      { key: 'maturity', header: 'Maturity', format: DAY },
      { key: 'source', header: 'Source' },
      { key: 'level', header: 'Level', format: decimals(0) },
      amount('face', 'Face'),
      { key: 'factor', header: 'Factor', format: PERCENT },
      { key: 'price', header: 'Price', format: PRICE },
      amount('accrued', 'Accrued'),
      ...onSheets(amount('rounding', 'Rounding')),
      ...valueColumns(nav, value),
    ],
    rows: nav.positions.filter(({ kind }) => kind === 'bond').map(scheduleRow),
    whenEmpty: 'The fund holds no cat bonds.',
  };
}

function bidsOf({ positions }: Nav): Table {
  const bonds = positions.filter((mark) => mark.kind === 'bond');
  return {
    kind: 'table',
    title: 'Broker bids',
    note: "A level 2 price is the mean of its bond's bids here.",
    only: 'sheet',
    columns: [
      { key: 'id', header: 'Bond' },
      { key: 'broker', header: 'Broker' },
      { key: 'date', header: 'Date', format: DAY },
      { key: 'bid', header: 'Bid', format: PRICE },
    ],
    rows: bonds.flatMap(({ id, bids }) => bids.map((bid) => ({ id, ...bid }))),
    whenEmpty: 'No position is priced from bids.',
  };
}

const SCHEDULE_TEXT = [
  'date',
  'status',
  'version',
  'id',
  'name',
  'kind',
  'pool',
  'currency',
  'level',
  'source',
];
const SCHEDULE_FIGURES = [
  'collateral',
  'p1',
  'p2',
  'm',
  'riskCharge',
  'released',
  'el',
  'trapped',
  'releasable',
  'face',
  'factor',
  'price',
  'accrued',
  'value',
  'fxRate',
  'baseValue',
];

/** Contracts and bonds in one table, each row saying which NAV it is from: the form for CSV. */
export function scheduleOfPositions(valuation: Valuation): ReportDocument {
  const { nav, status, strike } = valuation;

  const columns = [
    ...SCHEDULE_TEXT.map((key) => ({ key, header: snakeCase(key) })),
    ...SCHEDULE_FIGURES.map((key) => ({ key, header: snakeCase(key), format: decimals() })),
  ];
  const ofNav = { date: nav.date, status, version: strike?.version };
  const rows = nav.positions.map((mark) => ({ ...rowOf(mark), ...ofNav }));
  const title = 'Schedule of positions';
  return {
    ...headingOf(title, valuation),
    sections: [{ title, blocks: [{ kind: 'table', columns, rows }] }],
  };
}

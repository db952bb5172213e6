// How a bond is shown on screens and in the pack.
import { big } from '../../basics/decimal';
import {
  formatAmount,
  formatCount,
  formatDay,
  formatPercent,
  formatPrice,
} from '../../basics/format';
import { moneyText, roundMoney } from '../../basics/money';
import type { Column, Recording, Schedule, Tile } from '../display';
import type { BondValue, PriceSource } from './mark';

const SOURCES: Record<PriceSource, string> = {
  bids: "Brokers' bids",
  manual: 'Set by hand',
  model: 'Model',
  held: 'Last price, held',
  'written-off': 'Written off',
};

export function sourceOf({ source }: BondValue): string {
  return SOURCES[source];
}

export const columns: Column[] = [
  { key: 'maturity', label: 'Maturity', type: 'day' },
  { key: 'face', label: 'Face', type: 'money' },
  { key: 'factor', label: 'Factor', type: 'percent' },
  { key: 'price', label: 'Price', type: 'price' },
  { key: 'source', label: 'Source', type: 'text' },
  { key: 'accrued', label: 'Accrued', type: 'money' },
];

export function tilesOf(mark: BondValue): Tile[] {
  const { price, face, factor, accrued, level, currency } = mark;
  const principalLeft = `${formatPercent(factor)} of the principal is left`;
  return [
    { label: 'Price', text: formatPrice(price), note: sourceOf(mark), needsAttention: level === 3 },
    { label: 'Face', text: formatAmount(face, currency), note: principalLeft },
    { label: 'Accrued interest', text: formatAmount(accrued, currency) },
  ];
}

export function recordingFor(): Recording {
  return {
    actions: [{ kind: 'prices', label: 'Record a price' }],
    rows: [
      { kind: 'prices', label: 'Broker prices' },
      { kind: 'manual-prices', label: 'Manual prices' },
      { kind: 'trades', label: 'Trades' },
      { kind: 'writedowns', label: 'Write-downs' },
      { kind: 'repayments', label: 'Repayment' },
    ],
    opening: {
      kind: 'trades',
      label: 'Record a trade',
      note: 'A bond is held from its first trade.',
    },
  };
}

function sourceInFull({ source, bids, anchor }: BondValue): string {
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

/** The book rounds a value once, so its rounded parts can miss it by one minor unit. */
function roundingOf({ face, factor, price, value, accrued, currency }: BondValue): string {
  const principal = roundMoney(big(face).times(factor).times(price).div('100'), currency);
  return moneyText(big(value).minus(accrued).minus(principal), currency);
}

export const schedule: Schedule<BondValue> = {
  note: 'V = face × factor × price / 100 + accrued interest. The factor is the principal left after write-downs.',
  columns: [
    { key: 'maturity', label: 'Maturity', type: 'day' },
    { key: 'source', label: 'Source', type: 'text' },
    { key: 'level', label: 'Level', type: 'count' },
    { key: 'face', label: 'Face', type: 'money' },
    { key: 'factor', label: 'Factor', type: 'percent' },
    { key: 'price', label: 'Price', type: 'price' },
    { key: 'accrued', label: 'Accrued', type: 'money' },
    { key: 'rounding', label: 'Rounding', type: 'money', onSheetsOnly: true },
  ],
  formula: 'ROUND(ROUND({face}*{factor}*{price}/100,{places})+{accrued}+{rounding},{places})',
  cellsOf: (mark) => ({ source: sourceInFull(mark), rounding: roundingOf(mark) }),
  inputs: {
    title: 'Broker bids',
    note: "A level 2 price is the mean of its bond's bids here.",
    columns: [
      { key: 'broker', label: 'Broker', type: 'text' },
      { key: 'date', label: 'Date', type: 'day' },
      { key: 'bid', label: 'Bid', type: 'price' },
    ],
    rowsOf: ({ bids }) => bids.map((bid) => ({ ...bid })),
  },
  isAlwaysInWorkbook: true,
};

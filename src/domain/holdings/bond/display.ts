// How a bond is shown on screens and in the pack.
import { big } from '../../basics/decimal';
import { formatAmount, formatPercent, formatPrice } from '../../basics/format';
import { moneyText, roundMoney } from '../../basics/money';
import { type Column, DAY, decimals, money, PERCENT, PRICE, WHOLE } from '../../basics/table';
import type { Recording, Schedule, Tile } from '../display';
import * as traded from '../traded/display';
import type { BondValue, PriceSource } from './mark';
import type { BondPosition } from './position';

const SOURCES: Record<PriceSource, string> = {
  bids: "Brokers' bids",
  manual: 'Set by hand',
  model: 'Model',
  held: 'Last price, held',
  'written-off': 'No principal left',
};

export function sourceOf({ source, quotePrice }: BondValue): string {
  return source === 'bids' && quotePrice === 'mean-mid' ? "Brokers' mids" : SOURCES[source];
}

export const columns: Column[] = [
  { key: 'maturity', label: 'Maturity', format: DAY },
  { key: 'face', label: 'Face', format: money() },
  { key: 'factor', label: 'Factor', format: PERCENT },
  { key: 'price', label: 'Price', format: PRICE },
  { key: 'source', label: 'Source' },
  { key: 'accrued', label: 'Accrued', format: money() },
];

export const secondList: { title: string; columns: Column[] } = {
  title: 'Yield and cost',
  columns: [
    { key: 'price', label: 'Price', format: PRICE },
    { key: 'coupon', label: 'Coupon', format: PERCENT, hint: "The day's spread plus its index." },
    {
      key: 'yield',
      label: 'Yield',
      format: PERCENT,
      hint: 'To maturity, with no loss and the index where it is. A distressed bond has none.',
    },
    {
      key: 'marketSpread',
      label: 'Spread',
      format: PERCENT,
      hint: 'The spread at market, or discount margin: the yield less the index.',
      isOptional: true,
    },
    {
      key: 'expectedLoss',
      label: 'EL',
      format: PERCENT,
      hint: 'Expected loss, a year.',
      isOptional: true,
    },
    {
      key: 'multiple',
      label: 'Multiple',
      format: decimals(2),
      hint: 'The spread at market over the expected loss.',
      isOptional: true,
    },
    ...traded.COST_COLUMNS,
  ],
};

export const listedFiguresOf = traded.unrealisedAtValue;

export function methodFor(marks: readonly BondValue[]): Record<string, string> {
  if (marks.every(({ perils }) => perils.length > 0)) return {};
  return { 'Ordinary bonds': 'A bond with no perils keeps its last price until it has a new one.' };
}

export function tilesOf(mark: BondValue): Tile[] {
  const { price, face, factor, accrued, level, currency } = mark;
  const principalLeft = `${formatPercent(factor)} of the principal is left`;
  return [
    { label: 'Price', text: formatPrice(price), note: sourceOf(mark), needsAttention: level === 3 },
    { label: 'Face', text: formatAmount(face, currency), note: principalLeft },
    { label: 'Accrued interest', text: formatAmount(accrued, currency) },
  ];
}

export function recordingFor({ bond }: BondPosition): Recording {
  return {
    actions: [traded.RECORD_PRICE],
    rows: [
      ...traded.PRICE_AND_TRADE_ROWS,
      { kind: 'resets', label: 'Resets' },
      { kind: 'coupons', label: 'Coupons received' },
      ...(bond.lossTable ? [{ kind: 'losses', label: 'Losses' } as const] : []),
      { kind: 'writedowns', label: 'Write-downs' },
      { kind: 'repayments', label: 'Repayment' },
    ],
    opening: { ...traded.RECORD_TRADE, note: 'A bond is held from its first trade.' },
  };
}

function sourceInFull(mark: BondValue): string {
  const sources = {
    bids: traded.quotesInWords(mark),
    manual: traded.manualInWords(mark),
    model: `Model${traded.sinceAnchor(mark)}`,
    held: `Held${traded.sinceAnchor(mark)}`,
    'written-off': SOURCES['written-off'],
  };
  return sources[mark.source];
}

/** The book rounds a value once, so its rounded parts can miss it by one minor unit. */
function roundingOf({ face, factor, price, value, accrued, currency }: BondValue): string {
  const principal = roundMoney(big(face).times(factor).times(price).div('100'), currency);
  return moneyText(big(value).minus(accrued).minus(principal), currency);
}

export const schedule: Schedule<BondValue> = {
  note: 'V = face × factor × price / 100 + accrued interest. The factor is the principal left after write-downs and repayments.',
  columns: [
    { key: 'maturity', label: 'Maturity', format: DAY },
    { key: 'source', label: 'Source' },
    { key: 'level', label: 'Level', format: WHOLE },
    { key: 'face', label: 'Face', format: money() },
    { key: 'factor', label: 'Factor', format: PERCENT },
    { key: 'price', label: 'Price', format: PRICE },
    { key: 'accrued', label: 'Accrued', format: money() },
    { key: 'rounding', label: 'Rounding', format: money(), only: 'sheet' },
    { key: 'cost', label: 'Cost', format: money(), only: 'sheet' },
  ],
  formula: 'ROUND(ROUND({face}*{factor}*{price}/100,{places})+{accrued}+{rounding},{places})',
  cellsOf: (mark) => ({ source: sourceInFull(mark), rounding: roundingOf(mark) }),
  inputs: traded.quotesSheet('Broker bids'),
};

// How a bill or a fund is shown on screens and in the pack.
import { type Day, daysBetween } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import {
  formatAmount,
  formatCount,
  formatDay,
  formatMoney,
  formatPrice,
} from '../../basics/format';
import { type Column, DAY, money, PERCENT, PRICE, WHOLE } from '../../basics/table';
import type { Security } from '../../facts/types';
import type { Recording, Schedule, Tile } from '../display';
import * as traded from '../traded/display';
import type { SecurityValue } from './mark';

export function quantityInWords({ type, currency }: Security, face: Decimal): string {
  return type === 'bill' ? formatMoney(face, currency) : `${formatPrice(face)} units`;
}

export function sourceOf({ source, anchor, maturity }: SecurityValue): string {
  if (source === 'line') return 'Line to par';
  if (anchor?.from === 'manual') return 'Set by hand';
  if (anchor?.from === 'trade') return 'Last trade';
  return maturity ? "Brokers' quotes" : 'Last price';
}

export const columns: Column[] = [
  { key: 'maturity', label: 'Maturity', format: DAY, isOptional: true },
  { key: 'face', label: 'Face', format: money(), isOptional: true },
  { key: 'units', label: 'Units', format: PRICE, isOptional: true },
  { key: 'price', label: 'Price', format: PRICE },
  { key: 'source', label: 'Source' },
];

export const secondList: { title: string; columns: Column[] } = {
  title: 'Yield and cost',
  columns: [
    { key: 'price', label: 'Price', format: PRICE },
    {
      key: 'yield',
      label: 'Yield',
      format: PERCENT,
      hint: "A bill's simple yield to maturity, on actual days over 360.",
      isOptional: true,
    },
    ...traded.COST_COLUMNS,
  ],
};

export const listedFiguresOf = traded.unrealisedAtValue;

function costTile({ cost, unrealised, currency }: SecurityValue): Tile {
  const result = unrealised.startsWith('-') ? 'loss' : 'gain';
  const note = `Unrealised ${result} ${formatAmount(unrealised.replace('-', ''), currency)}`;
  return { label: 'Cost', text: formatAmount(cost, currency), note };
}

export function tilesOf(mark: SecurityValue, day: Day): Tile[] {
  const { price, face = '0', units = '0', maturity, level, currency } = mark;
  const held: Tile = maturity
    ? {
        label: 'Face',
        text: formatAmount(face, currency),
        note: `Repaid in ${formatCount(daysBetween(day, maturity), 'day')}`,
      }
    : { label: 'Units', text: formatPrice(units) };
  const note = sourceInFull(mark);
  return [
    { label: 'Price', text: formatPrice(price), note, needsAttention: level === 3 },
    held,
    costTile(mark),
  ];
}

export function recordingFor(): Recording {
  return {
    actions: [traded.RECORD_PRICE],
    rows: traded.PRICE_AND_TRADE_ROWS,
    opening: { ...traded.RECORD_TRADE, note: 'It is held from its first trade.' },
  };
}

function sourceInFull(mark: SecurityValue): string {
  const { source, anchor, bids, maturity } = mark;
  if (source === 'line') return `${sourceOf(mark)}${traded.sinceAnchor(mark)}`;
  if (anchor?.from === 'manual') return traded.manualInWords(mark);
  if (maturity) return traded.quotesInWords(mark);
  return `${sourceOf(mark)}, ${formatDay((anchor ?? bids[0]).date)}`;
}

export function methodFor(marks: readonly SecurityValue[]): Record<string, string> {
  const bills =
    'A bill is worth its face at its price, which is taken from fresh quotes as for a bond. Without ' +
    'one, the price runs in a straight line from the last price or trade to 100 at maturity.';
  const funds =
    "A fund or share is worth its units at its last price, or at the fund's own trade if that is " +
    'later. What it pays out is counted as interest.';
  return {
    ...(marks.some(({ maturity }) => maturity) && { Bills: bills }),
    ...(marks.some(({ units }) => units) && { 'Fund units': funds }),
  };
}

export const schedule: Schedule<SecurityValue> = {
  note: 'For a bill, V = face × price / 100. For a fund, V = units × price.',
  columns: [
    { key: 'maturity', label: 'Maturity', format: DAY },
    { key: 'source', label: 'Source' },
    { key: 'level', label: 'Level', format: WHOLE },
    { key: 'face', label: 'Face', format: money() },
    { key: 'units', label: 'Units', format: PRICE },
    { key: 'price', label: 'Price', format: PRICE },
    { key: 'cost', label: 'Cost', format: money(), only: 'sheet' },
  ],
  formula: 'ROUND(({face}/100+{units})*{price},{places})',
  cellsOf: (mark) => ({ source: sourceInFull(mark) }),
  inputs: traded.quotesSheet('Bill and fund quotes'),
};

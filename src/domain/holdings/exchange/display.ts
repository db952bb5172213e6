// How a forward is shown on screens and in the pack.
import { addDays, type Day, daysBetween, earlierOf, laterOf } from '../../basics/day';
import { formatCount, formatDay, formatMoney, formatNumber } from '../../basics/format';
import { collecting } from '../../basics/refusal';
import { type Column, DAY, PRICE } from '../../basics/table';
import type { Recording, Schedule, Tile } from '../display';
import { chartedDays, type History } from '../history';
import type { ExchangePosition, ExchangeValue } from './position';

export function sourceOf(mark: ExchangeValue): string {
  if (mark.isQuoted) return 'Forward rates';
  const isAgainstBase = [mark.buyCurrency, mark.sellCurrency].includes(mark.currency);
  return isAgainstBase ? 'Spot, own points' : 'Spot rates';
}

export const columns: Column[] = [
  { key: 'settleDate', label: 'Settles', format: DAY },
  { key: 'buyCurrency', label: 'Buys' },
  {
    key: 'buyAmount',
    label: 'Amount bought',
    format: { type: 'money', currencyIn: 'buyCurrency' },
  },
  { key: 'sellCurrency', label: 'Sells' },
  {
    key: 'sellAmount',
    label: 'Amount sold',
    format: { type: 'money', currencyIn: 'sellCurrency' },
  },
  { key: 'source', label: 'Source' },
];

export function tilesOf(mark: ExchangeValue, day: Day): Tile[] {
  const at = (currency: string, rate: string): string =>
    currency === mark.currency
      ? 'The base currency'
      : `At ${formatNumber(rate, 6)} ${mark.currency} for one`;
  const daysLeft = formatCount(daysBetween(day, mark.settleDate), 'day');
  return [
    {
      label: 'Buys',
      text: formatMoney(mark.buyAmount, mark.buyCurrency),
      note: at(mark.buyCurrency, mark.buyRate),
    },
    {
      label: 'Sells',
      text: formatMoney(mark.sellAmount, mark.sellCurrency),
      note: at(mark.sellCurrency, mark.sellRate),
    },
    { label: 'Settles', text: formatDay(mark.settleDate), note: `In ${daysLeft}` },
  ];
}

export function recordingFor({ deal, currency: base }: ExchangePosition): Recording {
  const currency = deal.buyCurrency === base ? deal.sellCurrency : deal.buyCurrency;
  const actions = [
    { kind: 'forward-rates', label: 'Record a rate', preset: { currency } } as const,
  ];
  return { actions, rows: [] };
}

/** From the deal to the day before it settles, but not past `today`, when no rate is known. */
export function historyOf(position: ExchangePosition, today: Day): History {
  const { deal, settles, currency } = position;
  const dates = chartedDays(deal.date, earlierOf(addDays(settles, -1), laterOf(today, deal.date)));
  const values = dates.map((day) => collecting([], () => position.valueOn(day)) ?? null);
  const lines = [{ name: 'Value', role: 'main', values } as const];
  const title = `Value in ${currency}`;
  return { dates, charts: [{ title, label: 'The daily value', unit: 'money', lines }], notes: [] };
}

export const schedule: Schedule<ExchangeValue> = {
  note: 'Each leg is valued at its forward rate, which is the spot rate plus points, and is not discounted.',
  columns: [
    ...columns,
    { key: 'buyRate', label: 'Rate bought', format: PRICE, only: 'sheet' },
    { key: 'sellRate', label: 'Rate sold', format: PRICE, only: 'sheet' },
  ],
  formula: 'ROUND({buyAmount}*{buyRate}-{sellAmount}*{sellRate},{places})',
  cellsOf: (mark) => ({ source: sourceOf(mark) }),
};

export function methodFor(): Record<string, string> {
  return {
    'Currency forwards':
      'Until it settles, a deal is worth the amount bought less the amount sold, each at the spot ' +
      'rate plus forward points, and is not discounted. Points come from the latest forward rates. ' +
      "With none, the deal's own points run off in a straight line.",
  };
}

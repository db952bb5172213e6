// What bonds and securities show alike.
import { big } from '../../basics/decimal';
import { formatCount, formatDay } from '../../basics/format';
import { moneyText } from '../../basics/money';
import type { QuotePrice } from '../../facts/settings';
import type { Column, RecordAction, Schedule } from '../display';
import type { MarkFigures, PositionValue } from '../mark';
import type { Costed } from './cost';
import type { Priced } from './quotes';

/** As in "the price is …, of those that are fresh". */
export function quotePriceInWords(quotePrice: QuotePrice | undefined): string {
  if (quotePrice === 'best-bid') return "the best of the brokers' latest bids";
  if (!quotePrice) return "the mean of the brokers' latest bids";
  return "the mean of the brokers' latest mids (a bid counts alone where it has no offer)";
}

export function quotesInWords({ bids, quotePrice }: Priced<string>): string {
  const quotes = formatCount(bids.length, quotePrice === 'mean-mid' ? 'broker mid' : 'broker bid');
  return quotePrice === 'best-bid' && bids.length > 1 ? `Best of ${quotes}` : quotes;
}

export function manualInWords({ anchor }: Priced<string>): string {
  return `Set by hand${anchor?.reason ? `: ${anchor.reason}` : ''}`;
}

export function sinceAnchor({ anchor }: Priced<string>): string {
  return anchor ? ` from ${formatDay(anchor.date)}` : '';
}

export const COST_COLUMNS: Column[] = [
  { key: 'cost', label: 'Cost', type: 'money', hint: 'Average cost, without accrued interest.' },
  { key: 'unrealised', label: 'Unrealised', type: 'money', hint: 'The clean value less the cost.' },
  {
    key: 'realised',
    label: 'Realised',
    type: 'money',
    hint: 'By sales, repayments and write-downs, since it was first held.',
    isOptional: true,
  },
];

/** An override moves the gain with the value. */
export function unrealisedAtValue(mark: Costed & PositionValue): MarkFigures {
  const { unrealised, value, modelValue, currency } = mark;
  if (unrealised === undefined || modelValue === undefined) return {};
  return { unrealised: moneyText(big(unrealised).plus(value).minus(modelValue), currency) };
}

export const PRICE_AND_TRADE_ROWS: RecordAction[] = [
  { kind: 'prices', label: 'Broker prices' },
  { kind: 'manual-prices', label: 'Manual prices' },
  { kind: 'trades', label: 'Trades' },
];

export const RECORD_TRADE: RecordAction = { kind: 'trades', label: 'Record a trade' };
export const RECORD_PRICE: RecordAction = { kind: 'prices', label: 'Record a price' };

export function quotesSheet(title: string): Schedule<PositionValue & Priced<string>>['inputs'] {
  return {
    title,
    note: 'The quotes that made each price. An offer is shown only where the book prices at the mid.',
    columns: [
      { key: 'broker', label: 'Broker', type: 'text' },
      { key: 'date', label: 'Date', type: 'day' },
      { key: 'bid', label: 'Bid', type: 'price' },
      { key: 'offer', label: 'Offer', type: 'price' },
    ],
    rowsOf: ({ bids }) => bids.map((bid) => ({ ...bid })),
  };
}

import { groupBy } from '../../basics/collections';
import { type Day, laterOf } from '../../basics/day';
import { type Decimal, ZERO } from '../../basics/decimal';
import { formatPrice } from '../../basics/format';
import { collecting } from '../../basics/refusal';
import {
  chartedDays,
  datesOf,
  type Flags,
  type History,
  type HistoryLine,
  pointsOn,
} from '../history';
import type { PositionValue } from '../mark';
import type { Position } from '../position';
import type { Bid, Priced } from './quotes';

type TradedValue = PositionValue & Priced<string>;

/** What a kind calls its lines, and how it words a face. */
export interface Wording {
  quoted: string;
  unquoted: string;
  value: string;
  face(face: Decimal): string;
}

function priceLines(marks: readonly (TradedValue | undefined)[], wording: Wording): HistoryLine[] {
  const fromBids = marks.map((mark) => (mark?.source === 'bids' ? mark.price : null));
  const withoutBids = marks.map((mark) => (mark && mark.source !== 'bids' ? mark.price : null));
  const modelled: HistoryLine = { name: wording.unquoted, role: 'second', values: withoutBids };
  return [
    { name: wording.quoted, role: 'main', values: fromBids },
    ...(withoutBids.some(Boolean) ? [modelled] : []),
  ];
}

function bidFlags(bids: readonly Bid[]): Flags[] {
  return [...groupBy(bids, ({ broker }) => broker)].map(([name, own]) => ({
    name,
    role: 'quote',
    points: own.map(({ date, bid }) => ({ date, figure: bid })),
  }));
}

/** From the first trade to the last day held, up to `today` or any later bid or trade. */
export function tradedHistory(
  position: Position<TradedValue>,
  today: Day,
  wording: Wording,
): History {
  const { snapshot, id, currency } = position;
  const trades = snapshot.about('trades', id);
  const quotes = [...snapshot.quotesBackFrom(id, '9999')].reverse();
  const last = datesOf([...trades, ...quotes]).reduce(laterOf, today);
  const days = trades.length > 0 ? chartedDays(trades[0].date, last) : [];
  const isHeld = (date: Day): boolean => collecting([], () => position.isHeldOn(date)) ?? true;
  const dates = days.slice(0, days.findLastIndex(isHeld) + 1);
  const marks = dates.map((date) =>
    isHeld(date) ? collecting([], () => position.markOn(date)) : undefined,
  );

  const charted = new Set(dates);
  const bids = quotes.flatMap(({ date, broker, bid = '0' }) =>
    charted.has(date) && ZERO.lt(bid) ? [{ date, broker, bid }] : [],
  );
  const writeDowns = snapshot.about('writedowns', id);
  const prices = marks.map((mark) => mark?.price ?? null);
  const values = marks.map((mark) => mark?.value ?? null);
  const traded = trades.map(({ date, price }) => ({ date, figure: price }));
  return {
    dates,
    charts: [
      {
        title: 'Price',
        label: "The daily price, with each broker's bids",
        unit: 'price',
        lines: priceLines(marks, wording),
        flags: [
          ...bidFlags(bids),
          { name: 'Trade', role: 'trade', points: traded },
          {
            name: 'Write-down',
            role: 'loss',
            points: pointsOn(dates, prices, datesOf(writeDowns)),
          },
        ],
      },
      {
        title: `Value in ${currency}`,
        label: 'The daily value',
        unit: 'money',
        lines: [{ name: wording.value, role: 'main', values }],
      },
    ],
    notes: [
      ...bids.map(({ date, broker, bid }) => ({ date, text: `${broker}: ${formatPrice(bid)}` })),
      ...trades.map(({ date, face, price }) => ({
        date,
        text: `Traded ${wording.face(face)} at ${formatPrice(price)}`,
      })),
      ...writeDowns.map(({ date, repaid }) => ({
        date,
        text: repaid ? 'Repaid in part' : 'Written down',
      })),
    ],
  };
}

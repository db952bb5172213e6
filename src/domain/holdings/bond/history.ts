import { groupBy } from '../../basics/collections';
import { type Day, laterOf } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { formatMoney, formatPrice } from '../../basics/format';
import { collecting } from '../../basics/refusal';
import { chartedDays, datesOf, type Flags, type History, type Line, pointsOn } from '../history';
import type { Bid, BondValue } from './mark';
import type { BondPosition } from './position';

function priceLines(marks: readonly (BondValue | undefined)[]): Line[] {
  const fromBids = marks.map((mark) => (mark?.source === 'bids' ? mark.price : null));
  const withoutBids = marks.map((mark) => (mark && mark.source !== 'bids' ? mark.price : null));
  const modelled: Line = { name: 'Model or held', role: 'second', values: withoutBids };
  return [
    { name: 'From bids', role: 'main', values: fromBids },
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
export function bondHistory(position: BondPosition, today: Day): History {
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
  const writeDowns = datesOf(snapshot.about('writedowns', id));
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
        lines: priceLines(marks),
        flags: [
          ...bidFlags(bids),
          { name: 'Trade', role: 'trade', points: traded },
          { name: 'Write-down', role: 'loss', points: pointsOn(dates, prices, writeDowns) },
        ],
      },
      {
        title: `Value in ${currency}`,
        label: 'The daily value',
        unit: 'money',
        lines: [{ name: 'Value with accrued interest', role: 'main', values }],
      },
    ],
    notes: [
      ...bids.map(({ date, broker, bid }) => ({ date, text: `${broker}: ${formatPrice(bid)}` })),
      ...trades.map(({ date, face, price }) => ({
        date,
        text: `Traded ${formatMoney(face, currency)} at ${formatPrice(price)}`,
      })),
      ...writeDowns.map((date) => ({ date, text: 'Written down' })),
    ],
  };
}

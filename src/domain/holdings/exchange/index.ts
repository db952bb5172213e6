// Deals of one currency for another. Each has both legs, so none can make money from nothing.
import { type RowCheck, errorIf, positive, settlesFrom } from '../../facts/validation';
import type { Exchange } from '../../facts/types';
import { expectedFrom } from '../expected-cash';
import type { HoldingKind } from '../kind';
import * as display from './display';
import { explainExchange } from './explain';
import { ExchangePosition, type ExchangeValue } from './position';

const checkExchange: RowCheck<Exchange> = (deal) => [
  ...positive('buy_amount', deal.buyAmount),
  ...positive('sell_amount', deal.sellAmount),
  ...errorIf(
    deal.buyCurrency === deal.sellCurrency,
    'sell_currency',
    `It both buys and sells ${deal.buyCurrency}.`,
    'Correct one of the two currencies.',
  ),
  ...settlesFrom(deal),
];

export const exchanges: HoldingKind<ExchangeValue, ExchangePosition> = {
  name: 'exchange',
  one: 'currency deal',
  many: 'Forwards',
  account: { code: '1500', name: 'Currency forwards at fair value' },
  usualLevel: 2,
  canBePocketed: false,
  terms: 'exchanges',
  checks: { exchanges: checkExchange },
  positionsIn: (snapshot) =>
    snapshot.all('exchanges').map((deal) => new ExchangePosition(snapshot, deal)),
  explain: explainExchange,
  cashToCome: (position, day, last) =>
    position.isHeldOn(day)
      ? position.movementsBetween(day, last).flatMap((leg) => expectedFrom(position, leg))
      : [],
  ...display,
};

import { type Day, daysBetween } from '../../basics/day';
import { formatCount, formatDay } from '../../basics/format';
import type { Currency } from '../../basics/money';
import { amount, number, type Step, step } from '../step';
import { type Forward, forwardOn } from './forward-rate';
import type { ExchangePosition } from './position';

const RATE_PLACES = 8;

function pointsNote({ source }: Forward, daysLeft: number): string {
  const left = `for the ${formatCount(daysLeft, 'day')} left`;
  if (source === 'deal') return `The deal's own rate less the spot of its day, run off ${left}.`;
  if (source === 'spot') return 'The book has no forward rates for this currency.';
  return `From the forward rates of ${formatDay(source.quoted)}, ${left}.`;
}

function rateStep(position: ExchangePosition, symbol: string, currency: Currency, day: Day): Step {
  const forward = forwardOn(position.snapshot, position.deal, currency, day);
  const label = `${position.currency} for one ${currency}, on ${formatDay(position.settles)}`;
  if (currency === position.currency) return step(symbol, 'The base currency', number(1, 0));
  const note = pointsNote(forward, daysBetween(day, position.settles));
  return step(symbol, label, number(forward.rate, RATE_PLACES), {
    formula: 'spot + points',
    parts: [
      step('spot', 'The latest exchange rate', number(forward.spot, RATE_PLACES)),
      step('points', 'Forward points', number(forward.points, RATE_PLACES), { note }),
    ],
  });
}

export function explainExchange(position: ExchangePosition, day: Day): Step {
  const { currency, deal } = position;
  return step('V', `Value in ${currency}`, amount(position.valueOn(day), currency), {
    formula: 'bought × F(b) − sold × F(s)',
    note: 'It is not discounted.',
    parts: [
      step('bought', `${deal.buyCurrency} bought`, amount(deal.buyAmount, deal.buyCurrency)),
      rateStep(position, 'F(b)', deal.buyCurrency, day),
      step('sold', `${deal.sellCurrency} sold`, amount(deal.sellAmount, deal.sellCurrency)),
      rateStep(position, 'F(s)', deal.sellCurrency, day),
    ],
  });
}

// Figures set against their row, and against what the book held before.
import { latest } from '../basics/collections';
import { addDays, type Day, daysBetween } from '../basics/day';
import { formatDay, formatPercent } from '../basics/format';
import { REFUND } from '../checks/cash';
import { errorIf } from '../facts/validation';
import type { Snapshot } from '../facts/snapshot';
import type {
  Accrual,
  Bond,
  Contract,
  ExchangeRate,
  IndexRate,
  Participation,
  Quote,
} from '../facts/types';
import type { Rule } from '../facts/unlikely';

/** Near parity a rate and its inverse are too close to tell apart. */
const LEAST_INVERTED_MOVE = 0.05;
const LARGEST_LIKELY_FACTOR = 5;
const LARGEST_LIKELY_INDEX_MOVE = 0.03;
/** A price of this or less could be a fraction of par. */
export const NEAR_ONE = 2;
const DISTRESSED_ENOUGH = 20;

export const exchangeRateJump: Rule<ExchangeRate> = ({ date, currency, rate }, { book }) => {
  const before = latest(book.about('fx', currency), addDays(date, -1));
  if (!before) return [];
  const move = Math.abs(Math.log(Number(rate) / Number(before.rate)));
  const moveIfInverted = Math.abs(Math.log(Number(rate) * Number(before.rate)));
  const isInverted = move > LEAST_INVERTED_MOVE && moveIfInverted < move / 3;
  const was = `${before.rate}, the rate of ${formatDay(before.date)}`;
  return errorIf(
    isInverted || move > Math.log(LARGEST_LIKELY_FACTOR),
    'rate',
    `${rate} for ${currency} is ${isInverted ? 'close to the inverse of' : 'far from'} ${was}.`,
    `Check that both are in ${book.settings.currency} for one ${currency}.`,
  );
};

export const indexRateJump: Rule<IndexRate> = ({ date, index, rate }, { book }) => {
  const before = latest(book.about('rates', index), addDays(date, -1));
  if (!before) return [];
  return errorIf(
    Math.abs(Number(rate) - Number(before.rate)) > LARGEST_LIKELY_INDEX_MOVE,
    'rate',
    `${formatPercent(rate)} is far from ${formatPercent(before.rate)}, ` +
      `the rate of ${formatDay(before.date)}.`,
    'Check that neither is a percent read as a fraction.',
  );
};

/** What a position pays in a year for its risk, and what the trade calls that. */
export function payForRisk(position: Contract | Bond): { name: string; rate: number } {
  if ('spread' in position) return { name: 'spread', rate: Number(position.spread) };
  const days = daysBetween(position.inception, position.expiry) + 1;
  const years = days > 366 ? days / 365 : 1;
  return { name: 'rate on line', rate: Number(position.premium) / Number(position.limit) / years };
}

export const lossBeyondPay: Rule<Contract | Bond> = (position) => {
  const { expectedLoss } = position;
  const { name, rate } = payForRisk(position);
  if (expectedLoss === undefined || !(rate > 0)) return [];
  return errorIf(
    Number(expectedLoss) > rate,
    'expected_loss',
    `The expected loss, ${formatPercent(expectedLoss)}, is above the ${name}, ${formatPercent(rate)}.`,
    'Check both, since risk is rarely taken at an expected loss.',
  );
};

export const bondWithNoIndex: Rule<Bond> = ({ id, index, spread, perils }) =>
  errorIf(
    index === undefined && perils !== undefined && Number(spread) > 0,
    'index',
    `${id} has no index, so it earns its spread alone.`,
    'Most cat bonds also pay the yield on their collateral. If this one does, name its index.',
  );

export const shareWithNoTable: Rule<Participation> = ({ share, lossTable }) =>
  errorIf(
    share !== undefined && Number(share) !== 1 && lossTable === undefined,
    'share',
    'The share is not applied, since it scales only the losses in a loss table.',
    "Check that the capital, statements and losses are the fund's own, and not the whole vehicle's.",
  );

const COST = /\b(fees?|audit|costs?|expenses?|charges?|legal|admin\w*|tax|insurance)\b/i;

export const costAsIncome: Rule<Accrual> = ({ id, name = '', amount }) => {
  const words = `${id} ${name}`;
  return errorIf(
    Number(amount) > 0 && COST.test(words) && !REFUND.test(words) && !/income/i.test(words),
    'amount',
    `${name || id} sounds like a cost, but its amount is positive, so it is booked as income.`,
    `If the fund pays it, write it as -${amount}.`,
  );
};

function isFund(book: Snapshot, id: string): boolean {
  return book.find('securities', id)?.type === 'fund';
}

/** Whether a price near 1 is no surprise: it is for a fund's unit, or the last bid was very low. */
export function mayBeNearOne(book: Snapshot, bond: string, day: Day): boolean {
  if (isFund(book, bond)) return true;
  for (const { bid } of book.quotesBackFrom(bond, addDays(day, -1))) {
    if (Number(bid) > 0) return Number(bid) < DISTRESSED_ENOUGH;
  }
  return false;
}

export const oddQuote: Rule<Quote> = ({ date, bond, bid, offer }, { book }) => [
  ...errorIf(
    Number(offer) > 0 && Number(offer) < Number(bid),
    'offer',
    `The offer, ${offer}, is below the bid, ${bid}.`,
    'Check that they are prices and not spreads, and are the right way round.',
  ),
  ...errorIf(
    Number(bid) > 0 && Number(bid) <= NEAR_ONE && !mayBeNearOne(book, bond, date),
    'bid',
    `A bid of ${bid} says that ${bond} is all but lost.`,
    'Check that it is for 100 of principal, and not for 1.',
  ),
];

/** A fund's price has no upper limit, so only its trades can show pence, or a price for 100. */
export const unitPriceJump: Rule<Quote> = ({ date, bond, bid }, { book }) => {
  const trade = isFund(book, bond) ? latest(book.about('trades', bond), date) : undefined;
  if (!trade || !(Number(bid) > 0)) return [];
  return errorIf(
    Math.abs(Math.log(Number(bid) / Number(trade.price))) > Math.log(LARGEST_LIKELY_FACTOR),
    'bid',
    `${bid} is far from ${trade.price}, at which ${bond} was traded on ${formatDay(trade.date)}.`,
    'Check that both are for one unit.',
  );
};

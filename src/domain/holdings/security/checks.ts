import type { Decimal } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import { type RowCheck, errorIf, notNegative, unknown } from '../../facts/validation';
import type { ManualPrice, Quote, Security, Trade } from '../../facts/types';
import type { RowChecks } from '../kind';
import { pricePerHundred, soundTrade } from '../traded/checks';
import { settlementOf } from '../traded/trades';
import { quantityInWords } from './display';

/** No bill's discount comes near this, and no rate of discount, such as 4.25, reaches it. */
const LOWEST_BILL_PRICE = 50;

const checkSecurity: RowCheck<Security> = ({ type, maturity }) => [
  ...errorIf(
    type === 'bill' && maturity === undefined,
    'maturity',
    'Its type is bill, and it has no maturity.',
    'Give the day on which it repays its face.',
  ),
  ...errorIf(
    type === 'fund' && maturity !== undefined,
    'maturity',
    'Its type is fund, and it has a maturity.',
    'Clear the maturity, or make it a bill.',
  ),
];

function onSecurity<Fact extends { bond: string }>(
  check: (security: Security) => RowCheck<Fact>,
): RowCheck<Fact> {
  return (fact, book) => {
    const security = book.find('securities', fact.bond);
    return security ? check(security)(fact, book) : [unknown('bond', 'security', fact.bond)];
  };
}

function anyPrice({ type }: Security, field: string, price: Decimal | undefined): Message[] {
  return type === 'bill' ? pricePerHundred(field, price) : notNegative(field, price);
}

/** Dealers quote bills as rates. Only a price that is set by hand, with its reason, may be so low. */
function marketPrice(security: Security, field: string, price: Decimal | undefined): Message[] {
  return [
    ...anyPrice(security, field, price),
    ...errorIf(
      security.type === 'bill' && Number(price) > 0 && Number(price) < LOWEST_BILL_PRICE,
      field,
      `${price} is too low for a bill's price, and may be its yield or its rate of discount.`,
      'Give the price for 100 of face, or set a price by hand.',
    ),
  ];
}

function beforeMaturity({ id, maturity }: Security, trade: Trade): Message[] {
  if (maturity === undefined || settlementOf(trade) < maturity) return [];
  return [
    {
      field: trade.date < maturity ? 'settle_date' : 'date',
      cause: `${id} matures on ${formatDay(maturity)}, and this settles on ${formatDay(settlementOf(trade))}.`,
      remedy: 'Correct the date. A bill is repaid at maturity with no trade.',
    },
  ];
}

export const checks: RowChecks = {
  securities: checkSecurity,
  trades: onSecurity<Trade>((security) => (trade, book) => [
    ...beforeMaturity(security, trade),
    ...soundTrade(trade, book, (face) => quantityInWords(security, face)),
    ...marketPrice(security, 'price', trade.price),
  ]),
  prices: onSecurity<Quote>((security) => ({ bid, offer }) => [
    ...marketPrice(security, 'bid', bid),
    ...marketPrice(security, 'offer', offer),
  ]),
  'manual-prices': onSecurity<ManualPrice>(
    (security) => (set) => anyPrice(security, 'price', set.price),
  ),
};

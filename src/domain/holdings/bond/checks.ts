import { upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { big, type Decimal, isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { collecting, type Fault } from '../../basics/refusal';
import { isHeldPastMaturity } from './price';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, ManualPrice, Quote, Repayment, Trade, WriteDown } from '../../facts/types';
import {
  type Check,
  faultIf,
  fraction,
  notNegative,
  settlesFrom,
  unknown,
  unknownPerils,
} from '../../facts/checks/rules';

/** Well above any cat bond's price, and below most spreads in basis points. */
const HIGHEST_PRICE = '200';

export const checkBond: Check<Bond> = (bond, book) => [
  ...faultIf(
    bond.maturity <= bond.issueDate,
    'maturity',
    `The maturity, ${formatDay(bond.maturity)}, is not after the issue date, ` +
      `${formatDay(bond.issueDate)}.`,
    'Correct one of the two dates.',
  ),
  ...fraction('spread', bond.spread),
  ...fraction('extension_spread', bond.extensionSpread),
  ...fraction('expected_loss', bond.expectedLoss),
  ...unknownPerils(bond.perils ?? [], book),
];

/** A check that runs once the fact's bond has been found. */
function onBond<Fact extends { bond: string }>(check: (bond: Bond) => Check<Fact>): Check<Fact> {
  return (fact, book) => {
    const bond = book.find('bonds', fact.bond);
    return bond ? check(bond)(fact, book) : [unknown('bond', 'bond', fact.bond)];
  };
}

function price(field: string, value: Decimal | undefined): Fault[] {
  return [
    ...notNegative(field, value),
    ...faultIf(
      value !== undefined && big(value).gt(HIGHEST_PRICE),
      field,
      `${value} is too high for a price, and may be a spread or an amount.`,
      'Give the price for 100 of principal.',
    ),
  ];
}

function sinceIssue(day: Day, { id, issueDate }: Bond): Fault[] {
  const cause = `${formatDay(day)} is before ${id} was issued, on ${formatDay(issueDate)}.`;
  return faultIf(day < issueDate, 'date', cause, 'Correct the date.');
}

export const checkTrade = onBond<Trade>((bond) => (trade, book) => {
  const end = book.find('repayments', bond.id)?.date;
  return [
    ...sinceIssue(trade.date, bond),
    ...faultIf(
      trade.date >= bond.maturity && !sellsExtendedBond(trade, bond, book),
      'date',
      `${bond.id} matures on ${formatDay(bond.maturity)}, and can be sold after that only if distressed.`,
      'Correct the date, or record a repayment.',
    ),
    ...faultIf(
      end !== undefined && trade.date >= end,
      'date',
      `${bond.id} has been repaid by ${formatDay(trade.date)}.`,
      'Correct the date of the trade or of the repayment.',
    ),
    ...settlesFrom(trade),
    ...faultIf(
      trade.date < (end ?? bond.maturity) && (trade.settleDate ?? '') >= (end ?? bond.maturity),
      'settle_date',
      `${bond.id} is due to be repaid by the day on which this settles.`,
      'Correct the settle date.',
    ),
    ...faultIf(isZero(big(trade.face)), 'face', 'The face is 0.', 'Give the face traded.'),
    ...overselling(trade, bond, book),
    ...price('price', trade.price),
  ];
});

function sellsExtendedBond(trade: Trade, bond: Bond, book: Snapshot): boolean {
  const isExtended = collecting([], () => isHeldPastMaturity(book, bond));
  return big(trade.face).lt(ZERO) && (isExtended === true || !!book.find('repayments', bond.id));
}

function overselling(trade: Trade, bond: Bond, book: Snapshot): Fault[] {
  if (big(trade.face).gte(ZERO)) return [];
  const held = sumOf(upTo(book.about('trades', bond.id), trade.date), ({ face }) => face);
  return faultIf(
    held.lt(ZERO),
    'face',
    `By ${formatDay(trade.date)}, sales of ${bond.id} exceed purchases by ` +
      `${formatMoney(held.abs().toFixed(), bond.currency)}.`,
    'Record the purchase first, or correct the face.',
  );
}

export const checkQuote = onBond<Quote>(() => ({ bid, offer }) => [
  ...price('bid', bid),
  ...price('offer', offer),
]);

export const checkManualPrice = onBond<ManualPrice>(() => (set) => price('price', set.price));

export const checkWriteDown = onBond<WriteDown>((bond) => ({ date, factor }) => [
  ...sinceIssue(date, bond),
  ...fraction('factor', factor),
]);

export const checkRepayment = onBond<Repayment>((bond) => (repayment) => [
  ...sinceIssue(repayment.date, bond),
  ...price('price', repayment.price),
]);

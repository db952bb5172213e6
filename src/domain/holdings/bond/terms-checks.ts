// A bond's terms, against each other.
import { ZERO } from '../../basics/decimal';
import { formatDay, formatPercent } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import { STANDARD_CALENDARS } from '../../facts/calendars';
import {
  type RowCheck,
  errorIf,
  fraction,
  positive,
  unknown,
  unknownPerils,
} from '../../facts/validation';
import type { Bond } from '../../facts/types';
import { pricePerHundred } from '../traded/checks';
import { isOrdinary, maturityOf } from './terms';

const ONE_OF_TWO = 'Correct one of the two dates.';

export const checkBond: RowCheck<Bond> = (bond, book) => [
  ...datesInOrder(bond, book),
  ...fraction('spread', bond.spread),
  ...fraction('extension_spread', bond.extensionSpread),
  ...fraction('expected_loss', bond.expectedLoss),
  ...unknownPerils(bond.perils ?? [], book),
  ...errorIf(
    isOrdinary(bond) && ZERO.lt(bond.expectedLoss ?? '0'),
    'perils',
    'It has an expected loss and no perils, which would make it an ordinary bond.',
    'Give its perils, or clear the expected loss.',
  ),
  ...floorOnIndex(bond),
  ...issuePrice(bond),
  ...knownCalendar(bond, book),
];

const datesInOrder: RowCheck<Bond> = (bond, book) => {
  const { issueDate, firstCoupon, maturity } = bond;
  const issued = `the issue date, ${formatDay(issueDate)}`;
  const ends = maturity <= issueDate ? maturity : maturityOf(book, bond);
  const term = errorIf(
    ends <= issueDate,
    'maturity',
    `The maturity, ${formatDay(ends)}, is not after ${issued}.`,
    ONE_OF_TWO,
  );
  if (firstCoupon === undefined) return term;
  const first = `The first coupon, ${formatDay(firstCoupon)},`;
  return [
    ...term,
    ...errorIf(
      firstCoupon <= issueDate,
      'first_coupon',
      `${first} is not after ${issued}.`,
      ONE_OF_TWO,
    ),
    ...errorIf(
      firstCoupon > maturity && firstCoupon !== ends,
      'first_coupon',
      `${first} is after the maturity, ${formatDay(maturity)}.`,
      ONE_OF_TWO,
    ),
  ];
};

function floorOnIndex({ index, indexFloor }: Bond): Message[] {
  if (indexFloor === undefined) return [];
  const floor = formatPercent(indexFloor);
  return [
    ...errorIf(
      index === undefined && ZERO.lt(indexFloor),
      'index_floor',
      `It has an index floor of ${floor} and no index.`,
      'Name the index, or clear the floor.',
    ),
    ...errorIf(
      Math.abs(Number(indexFloor)) >= 1,
      'index_floor',
      `${floor} is out of range.`,
      'Give the least that the index counts as, such as 0%.',
    ),
  ];
}

function issuePrice({ issuePrice: price }: Bond): Message[] {
  const tooLow = positive('issue_price', price);
  return tooLow.length > 0 ? tooLow : pricePerHundred('issue_price', price);
}

const knownCalendar: RowCheck<Bond> = ({ calendar }, book) => {
  if (calendar === undefined || book.find('holidays', calendar)) return [];
  const standard = Object.keys(STANDARD_CALENDARS).join(', ');
  const remedy =
    'Check the spelling, or import its holidays first. ' +
    `To get ${standard}, add the standard calendars under Holidays, or run "perilbook calendars".`;
  return [{ ...unknown('calendar', 'calendar', calendar), remedy }];
};

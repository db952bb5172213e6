// What is unlikely in a bond's terms and receipts.
import { addDays } from '../../basics/day';
import { toNumber } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { collecting } from '../../basics/refusal';
import { errorIf } from '../../facts/validation';
import type { Rule } from '../../facts/unlikely';
import type { Bond, CouponReceived } from '../../facts/types';
import { knownDays } from './business-days';
import { BondHolding } from './holding';
import { isOrdinary } from './terms';

/** A money fund's yield leaves its index by far less than this part of a coupon. */
const LARGEST_LIKELY_GAP = 0.25;

export const bondWithNoPerils: Rule<Bond> = (bond) =>
  errorIf(
    isOrdinary(bond),
    'perils',
    `${bond.id} has no perils, so it is an ordinary bond and bears no catastrophe risk.`,
    'If it is a cat bond, give its perils.',
  );

export const calendarEndsFirst: Rule<Bond> = (bond, { book }) => {
  const known = knownDays(book, bond);
  if (!known || bond.maturity <= known.last) return [];
  const cause =
    `The last holiday of ${bond.calendar} is ${formatDay(known.last)}, and ${bond.id} pays until ` +
    `${formatDay(bond.maturity)}, so its later dates move off weekends only.`;
  return [{ field: 'calendar', cause, remedy: "Add the calendar's later holidays." }];
};

export const couponFarFromComputed: Rule<CouponReceived> = (receipt, { book }) => {
  const bond = book.find('bonds', receipt.bond);
  if (!bond) return [];
  const holding = new BondHolding(book, bond, book.about('trades', bond.id));
  const period = holding.schedule.nextPaid(addDays(receipt.date, -1));
  const computed = collecting([], () => toNumber(holding.computedCoupon(period)));
  if (computed === undefined) return [];
  const [got, expected] = [receipt.amount, computed].map((sum) => formatMoney(sum, bond.currency));
  return errorIf(
    Math.abs(Number(receipt.amount) - computed) > LARGEST_LIKELY_GAP * computed,
    'amount',
    `${got} is far from the computed coupon, ${expected}.`,
    "Check that it is the fund's whole receipt of interest, with no principal in it.",
  );
};

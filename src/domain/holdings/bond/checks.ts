// The rows that are about a bond, against its terms.
import { addDays, type Day } from '../../basics/day';
import { big, isZero, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney, formatRate } from '../../basics/format';
import { collecting, type Message } from '../../basics/refusal';
import { type RowCheck, errorIf, fraction, notNegative, unknown } from '../../facts/validation';
import type { Snapshot } from '../../facts/snapshot';
import type {
  Bond,
  CouponReceived,
  Loss,
  ManualPrice,
  Quote,
  Repayment,
  Reset,
  Trade,
  WriteDown,
} from '../../facts/types';
import { reportErrors } from '../term-checks';
import { pricePerHundred, soundTrade } from '../traded/checks';
import { BondHolding } from './holding';
import { termOf } from './layer';
import { isHeldPastMaturity } from './price';
import { factorOn, isOrdinary, maturityOf } from './terms';

/** A check that runs once the fact's bond has been found. */
function onBond<Fact extends { bond: string }>(
  check: (bond: Bond) => RowCheck<Fact>,
): RowCheck<Fact> {
  return (fact, book) => {
    const bond = book.find('bonds', fact.bond);
    return bond ? check(bond)(fact, book) : [unknown('bond', 'bond', fact.bond)];
  };
}

function sinceIssue(day: Day, { id, issueDate }: Bond): Message[] {
  const cause = `${formatDay(day)} is before ${id} was issued, on ${formatDay(issueDate)}.`;
  return errorIf(day < issueDate, 'date', cause, 'Correct the date.');
}

export const checkTrade = onBond<Trade>((bond) => (trade, book) => {
  const maturity = maturityOf(book, bond);
  const end = book.find('repayments', bond.id)?.date;
  const due = end ?? (bond.extended ? undefined : maturity);
  return [
    ...sinceIssue(trade.date, bond),
    ...errorIf(
      trade.date >= maturity && !bond.extended && !sellsBondHeldOn(trade, bond, book),
      'date',
      `${bond.id} matures on ${formatDay(maturity)}, and can be sold after that only if distressed.`,
      'Correct the date, mark the bond as extended, or record a repayment.',
    ),
    ...errorIf(
      end !== undefined && trade.date >= end,
      'date',
      `${bond.id} has been repaid by ${formatDay(trade.date)}.`,
      'Correct the date of the trade or of the repayment.',
    ),
    ...errorIf(
      due !== undefined && trade.date < due && (trade.settleDate ?? '') >= due,
      'settle_date',
      `${bond.id} is due to be repaid by the day on which this settles.`,
      'Correct the settle date.',
    ),
    ...soundTrade(trade, book, (face) => formatMoney(face, bond.currency)),
    ...pricePerHundred('price', trade.price),
  ];
});

function sellsBondHeldOn(trade: Trade, bond: Bond, book: Snapshot): boolean {
  const isHeld = collecting([], () => isHeldPastMaturity(book, bond));
  return big(trade.face).lt(ZERO) && (isHeld === true || !!book.find('repayments', bond.id));
}

export const checkQuote = onBond<Quote>(() => ({ bid, offer }) => [
  ...pricePerHundred('bid', bid),
  ...pricePerHundred('offer', offer),
]);

export const checkManualPrice = onBond<ManualPrice>(
  () => (set) => pricePerHundred('price', set.price),
);

function holdingOf(book: Snapshot, bond: Bond): BondHolding {
  return new BondHolding(book, bond, book.about('trades', bond.id));
}

/** Cash cannot come from a bond once it has been repaid. */
function beforeRepayment(day: Day, holding: BondHolding): Message[] {
  const repaid = collecting([], () => holding.repaymentBy(addDays(day, -1)));
  if (!repaid) return [];
  const cause = `${holding.bond.id} was repaid on ${formatDay(repaid.date)}, before ${formatDay(day)}.`;
  return [{ field: 'date', cause, remedy: 'Correct the date, or mark the bond as extended.' }];
}

export const checkWriteDown = onBond<WriteDown>((bond) => ({ date, factor, repaid }, book) => {
  const errors = [
    ...sinceIssue(date, bond),
    ...fraction('factor', factor),
    ...fraction('repaid', repaid),
  ];
  if (errors.length > 0 || repaid === undefined || ZERO.eq(repaid)) return errors;
  const before = factorOn(book, bond, addDays(date, -1));
  return [
    ...errorIf(
      big(before).minus(factor).lt(repaid),
      'repaid',
      `${formatRate(repaid)} is repaid, but the factor goes only from ${formatRate(before)} to ` +
        `${formatRate(factor)}.`,
      'Give both as parts of the original principal, and the factor as what is left afterwards.',
    ),
    ...beforeRepayment(date, holdingOf(book, bond)),
  ];
});

export const checkRepayment = onBond<Repayment>((bond) => (repayment) => [
  ...sinceIssue(repayment.date, bond),
  ...pricePerHundred('price', repayment.price),
]);

export const checkReset = onBond<Reset>((bond) => ({ date, spread, expectedLoss }, book) => [
  ...sinceIssue(date, bond),
  ...errorIf(
    date >= maturityOf(book, bond),
    'date',
    `${bond.id} matures on ${formatDay(maturityOf(book, bond))}, so a reset on ${formatDay(date)} changes nothing.`,
    'Correct the date, or give the bond an extension spread.',
  ),
  ...fraction('spread', spread),
  ...fraction('expected_loss', expectedLoss),
  ...errorIf(
    isOrdinary(bond) && ZERO.lt(expectedLoss ?? '0'),
    'expected_loss',
    `${bond.id} has no perils, and so no expected loss.`,
    'Give the bond its perils, or clear the expected loss.',
  ),
]);

export const checkCoupon = onBond<CouponReceived>((bond) => ({ date, amount }, book) => {
  const holding = holdingOf(book, bond);
  const period = holding.schedule.nextPaid(addDays(date, -1));
  if (period.paid !== date) {
    const before = holding.schedule.paidBetween('', date).slice(-1);
    const nearest = [...before, period].map(({ paid }) => paid);
    const cause = `${formatDay(date)} is not a coupon date of ${bond.id}, which pays on ${nearest.map(formatDay).join(' and ')}.`;
    const remedy = "Give the coupon's own date, or correct the bond's terms.";
    return [{ field: 'date', cause, remedy }];
  }
  return [
    ...notNegative('amount', amount),
    ...beforeRepayment(date, holding),
    ...errorIf(
      isZero(holding.faceEntitledTo(period)),
      'date',
      `The fund had no settled face of ${bond.id} at the close before ${formatDay(date)}.`,
      'Record the purchase first, or correct the date.',
    ),
  ];
});

/** A loss on a bond moves no price. It says how far the bond's layer has eroded. */
export const checkErosion: RowCheck<Loss> = (report, book) => {
  const bond = book.find('bonds', report.contract);
  if (!bond) return [unknown('contract', 'bond', report.contract)];
  const remedy = 'For a loss of principal, record a write-down.';
  return [
    ...errorIf(
      bond.lossTable === undefined,
      'contract',
      `${bond.id} is a bond on no loss table, so a loss on it would count nowhere.`,
      remedy,
    ),
    ...errorIf(
      report.reserve !== undefined || report.paid !== undefined,
      report.reserve === undefined ? 'paid' : 'reserve',
      'A report on a bond gives only the loss that its layer is measured by.',
      remedy,
    ),
    ...reportErrors(report, { id: bond.id, ...termOf(book, bond) }),
  ];
};

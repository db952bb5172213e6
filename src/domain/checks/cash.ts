import { big, isZero, sumOf, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import type { Message } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { Accrual, CashEntry, RestatementPayment } from '../facts/types';
import { type RowCheck, errorIf, unknown } from '../facts/validation';
import { bearerErrors } from './bearers';
import { isBalanceAccount, isCashAccount } from './journals';

/** A positive payment is far more often a missing sign, so a refund must say that it is one. */
export const REFUND = /refund|rebate|revers/i;

const signOfPayment: RowCheck<CashEntry> = ({ type, amount, note = '' }) =>
  errorIf(
    (type === 'expense' || type === 'fee-payment') && big(amount).gt(ZERO) && !REFUND.test(note),
    'amount',
    `${type === 'expense' ? 'An expense' : 'A fee payment'} is money paid out, so it is negative.`,
    `Write it as -${amount}. If the money came back, put "refund" in its note.`,
  );

function settlesAccrual(entry: CashEntry, book: Snapshot): Message[] {
  if (entry.accrual === undefined) {
    const cause = 'It is marked as final, but names no accrual to close.';
    return errorIf(entry.final === true, 'final', cause, 'Name the accrual, or clear this.');
  }
  const accrual = book.find('accruals', entry.accrual);
  if (!accrual) return [unknown('accrual', 'accrual', entry.accrual)];
  const closing = book.all('cash').find((other) => other.accrual === accrual.id && other.final);
  return [
    ...errorIf(
      entry.currency !== accrual.currency,
      'currency',
      `${accrual.id} accrues in ${accrual.currency}, and this is in ${entry.currency}.`,
      `Enter it in ${accrual.currency}, with a currency deal for what the bank changed.`,
    ),
    ...errorIf(
      entry.type !== 'expense' && entry.type !== 'interest',
      'type',
      'Only an expense or interest can settle an accrual.',
      'Change the type, or clear the accrual.',
    ),
    ...(['pocket', 'class', 'account'] as const).flatMap((field) =>
      errorIf(
        entry[field] !== undefined && entry[field] !== accrual[field],
        field,
        `It settles ${accrual.id}, whose own ${field} counts.`,
        'Leave this blank, or correct the accrual.',
      ),
    ),
    ...errorIf(
      closing !== undefined && closing.date < entry.date,
      'accrual',
      `${accrual.id} was closed by a final payment before ${formatDay(entry.date)}.`,
      'Mark only the last payment as final.',
    ),
  ];
}

function whoseItIs(entry: CashEntry, book: Snapshot): Message[] {
  const { type, date, pocket, accrual, account } = entry;
  if (accrual !== undefined) return [];
  const isResult = type === 'interest' || type === 'expense';
  const cause = (what: string): string => `A row of type ${type} cannot name ${what}.`;
  const remedy = 'Leave it blank, or change the type.';
  return [
    ...bearerErrors(entry, date, book),
    ...errorIf(pocket !== undefined && type === 'exchange', 'pocket', cause('a pocket'), remedy),
    ...errorIf(entry.class !== undefined && !isResult, 'class', cause('a class'), remedy),
    ...errorIf(
      isResult && isCashAccount(account),
      'account',
      'It moves cash already, so its account is the other side.',
      'Name the income or the expense, or leave this blank.',
    ),
  ];
}

export const checkCash: RowCheck<CashEntry> = (entry, book) => [
  ...signOfPayment(entry, book),
  ...settlesAccrual(entry, book),
  ...whoseItIs(entry, book),
];

export const checkAccrual: RowCheck<Accrual> = ({ from, to, amount, account, ...bearer }, book) => [
  ...bearerErrors(bearer, from, book),
  ...errorIf(
    isCashAccount(account) || isBalanceAccount(book, account),
    'account',
    `An accrual is income or an expense, and "${account}" is neither.`,
    'Name another account, or leave this blank.',
  ),
  ...errorIf(
    to < from,
    'to',
    `Its last day, ${formatDay(to)}, is before its first, ${formatDay(from)}.`,
    'Correct one of the two dates.',
  ),
  ...errorIf(
    isZero(big(amount)),
    'amount',
    'The amount is 0.',
    'Give it, negative for an expense.',
  ),
];

/** A payment by the manager or the administrator settles their own debt, and not the investor's. */
export function isPaidByOther({ writtenOff, borneBy = 'fund' }: RestatementPayment): boolean {
  return !writtenOff && borneBy !== 'fund';
}

function paymentsLike(payment: RestatementPayment, book: Snapshot): RestatementPayment[] {
  return book
    .about('restatement-payments', payment.investor)
    .filter((other) => other !== payment && other.currency === payment.currency);
}

/** Taken with the investor's other payments, it may not pass what was owed, nor go the wrong way. */
function withinWhatIsOwed(payment: RestatementPayment, book: Snapshot): Message[] {
  const { investor, currency, amount } = payment;
  const debts = book.about('restated-cash', investor).filter((debt) => debt.currency === currency);
  const others = paymentsLike(payment, book).filter((other) => !isPaidByOther(other));
  const owed = sumOf(debts, (debt) => debt.owed).plus(sumOf(others, (other) => other.amount));
  const settles = big(amount).neg();
  const fits = settles.times(owed).gt(ZERO) && settles.abs().lte(owed.abs());
  const who = owed.lt(ZERO) ? `${investor} owes the fund` : `the fund owes ${investor}`;
  return errorIf(
    !fits,
    'amount',
    `After restatements, ${who} ${formatMoney(owed.abs().toFixed(), currency)}.`,
    'Give at most that, negative where the fund pays.',
  );
}

function withinWhatIsBorne(payment: RestatementPayment, book: Snapshot): Message[] {
  const { investor, currency, amount, borneBy } = payment;
  const theirs = paymentsLike(payment, book).filter((other) => other.borneBy === borneBy);
  const owed = sumOf(theirs, (other) =>
    other.writtenOff ? other.amount : ZERO.minus(other.amount),
  );
  return errorIf(
    ZERO.gte(amount) || owed.lt(amount),
    'amount',
    `For ${investor}, the ${borneBy} owes the fund ${formatMoney(owed.toFixed(), currency)}.`,
    'Give at most that. If the investor paid, leave "borne by" blank.',
  );
}

function saysWhoBearsIt({ writtenOff, borneBy, amount }: RestatementPayment): Message[] {
  if (!writtenOff) return [];
  if (borneBy === undefined) {
    const cause = 'It is written off, and does not say who bears that.';
    const remedy = 'Give the manager or the administrator, who then owes it, or the fund.';
    return [{ field: 'borne_by', cause, remedy }];
  }
  return errorIf(
    borneBy !== 'fund' && ZERO.gt(amount),
    'borne_by',
    `The fund owes this, so writing it off leaves the ${borneBy} nothing to bear.`,
    'Give the fund, or record the payment.',
  );
}

export const checkRestatementPayment: RowCheck<RestatementPayment> = (payment, book) => [
  ...(isPaidByOther(payment) ? withinWhatIsBorne : withinWhatIsOwed)(payment, book),
  ...saysWhoBearsIt(payment),
];

// A bank line that pays a part of what is due, or that pays what was left owing.
import { lessUnpaid, type Outstanding, outstandingOn } from '@domain/accounts/cash-book';
import { groupBy } from '@domain/basics/collections';
import { type Big, big, isZero, sumOf, ZERO } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import { moneyText } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import type { PartPayment } from '@domain/facts/types';
import { MAIN_POOL } from '@domain/holdings/mark';
import type { CashMovement } from '@domain/ledger/cash-movements';
import { headingOfPayment } from '@domain/ledger/part-payments';
import type { Nav } from '@domain/nav/types';
import { type BankItem, type BookItem, keyedMovements } from '@domain/reconciling/bank-matching';

/** All of one kind that is owed to one party, or by them, in one currency. */
export interface Owing extends Pick<PartPayment, 'payable' | 'party' | 'currency' | 'amount'> {
  key: string;
  what: string;
}

/** The row to record, and the movement that the lines then match, if any cash moved. */
export interface Booked {
  payment: PartPayment;
  movements: BookItem[];
}

export function owingOn(nav: Nav, seen: Snapshot): Owing[] {
  const keyOf = ({ payable, subject, currency, amount }: Outstanding): string =>
    JSON.stringify([payable, subject, currency, ZERO.lt(amount)]);
  return [...groupBy(outstandingOn({ nav, seen }), keyOf)].flatMap(([key, own]) => {
    const [{ payable, subject: party, currency, what }] = own;
    const amount = moneyText(
      sumOf(own, (line) => line.amount),
      currency,
    );
    return payable ? { key, payable, party, currency, amount, what } : [];
  });
}

function movementOf(payment: PartPayment): CashMovement {
  const { currency, amount, unpaid } = payment;
  const cash = unpaid ? ZERO.minus(amount).toFixed() : amount;
  return { ...headingOfPayment(payment), pool: MAIN_POOL, currency, amount: cash };
}

function isPartOf(part: Big, whole: Big): boolean {
  return part.times(whole).gte(ZERO) && part.abs().lte(whole.abs());
}

/** With no lines, none of it was paid. */
export function restLeftUnpaid(
  posted: readonly CashMovement[],
  lines: readonly BankItem[],
  [due, ...others]: readonly (BookItem | undefined)[],
): Booked {
  if (!due?.settles || others.length > 0) {
    throw new Refusal({
      cause:
        'Only one order, holdback, distribution, trade or opening balance at a time can be left owing.',
      remedy: "Choose one of those among the book's movements, and no other.",
    });
  }
  const { date, currency, reference, settles } = due;
  const paid = sumOf(lines, ({ amount }) => amount);
  if (!isPartOf(paid, big(due.amount))) {
    const [moved, whole] = [paid.toFixed(), due.amount].map((each) => formatMoney(each, currency));
    throw new Refusal({
      cause: `The bank moved ${moved}, which is no part of the ${whole} that was due.`,
      remedy: 'Choose other lines, or book the difference.',
    });
  }
  const amount = moneyText(big(due.amount).minus(paid), currency);
  const payment = { date, ...settles, currency, amount, unpaid: true, reference };
  const after = keyedMovements(lessUnpaid([...posted, movementOf(payment)]));
  const alike = (items: BookItem[], size: Big): BookItem[] =>
    items.filter(
      (each) =>
        each.date === date &&
        each.type === due.type &&
        each.subject === due.subject &&
        size.eq(each.amount),
    );
  if (
    alike(after, big(due.amount)).length === alike(keyedMovements(posted), big(due.amount)).length
  ) {
    throw new Refusal({
      cause: 'Another payment of that day could be taken for this one.',
      remedy: 'Give each of the two orders or trades a reference.',
    });
  }
  return { payment, movements: isZero(paid) ? [] : alike(after, paid).slice(-1) };
}

export function paymentOfOwing(
  posted: readonly CashMovement[],
  line: BankItem,
  owing: Owing,
): Booked {
  const { date, currency, amount } = line;
  const { payable, party } = owing;
  if (currency !== owing.currency || !isPartOf(big(amount), big(owing.amount))) {
    throw new Refusal({
      place: party,
      cause: `The bank moved ${formatMoney(amount, currency)}, which is no part of the ${formatMoney(owing.amount, owing.currency)} that is owing.`,
      remedy: 'Choose what else it pays, or book it as something else.',
    });
  }
  const payment = { date, payable, party, currency, amount, unpaid: false };
  return { payment, movements: keyedMovements([...posted, movementOf(payment)]).slice(-1) };
}

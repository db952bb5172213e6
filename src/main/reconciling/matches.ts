// What a user does with the lines and movements that are left over. Each gives one change's rows.
import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { type Big, isZero, sumOf, ZERO } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import { moneyText } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import { canonical } from '@domain/facts/identity';
import type { BankMatch, CashEntry } from '@domain/facts/types';
import { keyedMovements, type BankItem, type BookItem } from '@domain/reconciling/bank-matching';
import type { Book } from '../book/book';
import type { Amendment } from '../book/checked-write';
import type { BankAndBook } from './bank';
import { type Booked, owingOn, paymentOfOwing, restLeftUnpaid } from './part-payments';

/** How what the bank moved and the book did not can be booked. */
export const BOOKINGS = ['interest', 'expense', 'fee-payment', 'coupon', 'unpaid'] as const;
export type BookingType = (typeof BOOKINGS)[number];

export interface Picked {
  lines: string[];
  movements: string[];
}

interface Items {
  lines: BankItem[];
  movements: BookItem[];
}

const STALE = {
  cause: 'The matches have changed since they were shown.',
  remedy: 'Choose the lines again.',
};

function itemsOf(leftOver: Items, picked: Picked): Items {
  const lines = leftOver.lines.filter(({ key }) => picked.lines.includes(key));
  const movements = leftOver.movements.filter(({ key }) => picked.movements.includes(key));
  const all = [...lines, ...movements];
  if (all.length === 0 || all.length !== picked.lines.length + picked.movements.length) {
    throw new Refusal(STALE);
  }
  if (unique(all.map(({ currency }) => currency)).length > 1) {
    throw new Refusal({
      cause: 'These are in several currencies.',
      remedy: 'Match each currency by itself.',
    });
  }
  return { lines, movements };
}

function factOf({ lines, movements }: Items): BankMatch {
  const all = [...lines, ...movements];
  const keysOf = (items: { key: string }[]): string[] => items.map(({ key }) => key);
  const [date] = all.map((item): Day => item.date).sort();
  return { date, currency: all[0].currency, lines: keysOf(lines), movements: keysOf(movements) };
}

function bookedAsCash(
  { movements: posted }: BankAndBook,
  { lines, movements }: Items,
  type: CashEntry['type'],
  rest: Big,
): Amendment[] {
  const { date, currency, text } = lines[lines.length - 1];
  const entry = { date, type, currency, amount: moneyText(rest, currency) };
  const booked = keyedMovements([...posted, entry]).slice(-1);
  const note = movements.length > 0 && text ? `On ${text}` : text;
  return [
    { kind: 'cash', after: { ...entry, ...(note && { note }) } },
    { kind: 'bank-matches', after: factOf({ lines, movements: [...movements, ...booked] }) },
  ];
}

/** The receipt takes the place of the coupon that was worked out. */
function bookedAsCoupon(book: Book, { lines, movements }: Items): Amendment[] {
  const coupon = movements.length === 1 && movements[0].type === 'coupon' && movements[0];
  if (!coupon) {
    throw new Refusal({
      cause: 'A coupon received takes the place of one that the book expects.',
      remedy: "Choose that coupon among the book's movements, and no other.",
    });
  }
  const { date, currency, subject: bond = '' } = coupon;
  const amount = moneyText(
    sumOf(lines, (line) => line.amount),
    currency,
  );
  const old = book.facts
    .standing('coupons')
    .find(({ fact }) => fact.bond === bond && fact.date === date);
  const received = keyedMovements([{ ...coupon, amount }]);
  return [
    { kind: 'coupons', before: old?.fact, after: { date, bond, amount }, replaces: old?.id },
    { kind: 'bank-matches', after: factOf({ lines, movements: received }) },
  ];
}

function bookedAsPayment(lines: BankItem[], { payment, movements }: Booked): Amendment[] {
  const row: Amendment = { kind: 'part-payments', after: payment };
  return lines.length === 0
    ? [row]
    : [row, { kind: 'bank-matches', after: factOf({ lines, movements }) }];
}

/** A line that is left over pays all or part of what is owing, by its key. */
export function paidBy(book: Book, state: BankAndBook, line: string, key: string): Amendment[] {
  const { lines } = itemsOf(state.matching, { lines: [line], movements: [] });
  const owing = owingOn(state.nav, book.snapshot()).find((each) => each.key === key);
  if (!owing) throw new Refusal(STALE);
  return bookedAsPayment(lines, paymentOfOwing(state.movements, lines[0], owing));
}

/** Unless the two sides come to the same, `booking` says what the difference is. */
export function matched(
  book: Book,
  state: BankAndBook,
  picked: Picked,
  booking?: BookingType,
): Amendment[] {
  const items = itemsOf(state.matching, picked);
  const totalOf = (side: (BankItem | BookItem)[]): Big => sumOf(side, ({ amount }) => amount);
  const rest = totalOf(items.lines).minus(totalOf(items.movements));
  const match = factOf(items);
  if (isZero(rest)) return [{ kind: 'bank-matches', after: match }];

  if (booking === 'unpaid') {
    const { lines, movements } = items;
    return bookedAsPayment(lines, restLeftUnpaid(state.movements, lines, movements));
  }

  const gap = formatMoney(rest.abs().toFixed(), match.currency);
  const cause = `The bank has ${gap} ${rest.gt(ZERO) ? 'more' : 'less'} than the book for these.`;
  if (!booking || items.lines.length === 0) {
    throw new Refusal({ cause, remedy: 'Choose others as well, or book the difference.' });
  }
  if (booking === 'coupon') return bookedAsCoupon(book, items);
  return bookedAsCash(state, items, booking, rest);
}

/** A kept match is removed. One that was found is kept apart, or it would be found again. */
export function parted(book: Book, { matching }: BankAndBook, picked: Picked): Amendment[] {
  const isPicked = (match: BankMatch): boolean =>
    JSON.stringify([match.lines, match.movements]) ===
    JSON.stringify([picked.lines, picked.movements]);
  const match = matching.matches.find((each) => isPicked(factOf(each)));
  if (!match) throw new Refusal(STALE);
  const kept = book.facts
    .standing('bank-matches')
    .find(({ fact }) => match.kept && canonical(fact) === canonical(match.kept));
  const isPair = match.lines.length === 1 && match.movements.length === 1;
  const after = isPair ? ({ ...factOf(match), isApart: true } as const) : undefined;
  return [{ kind: 'bank-matches', before: kept?.fact, after, replaces: kept?.id }];
}

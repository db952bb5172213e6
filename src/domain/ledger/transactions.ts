// The entries that facts make by themselves, with no valuation and no dealing price.
import { between } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, ZERO } from '../basics/decimal';
import type { Money } from '../basics/money';
import { cashAmount } from '../facts/cash-amount';
import { isPaidByOther } from '../checks/cash';
import { classCurrency } from '../facts/class-terms';
import { bookingRate, convert, fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { CashEntry, CashType, Dealing, RestatementPayment } from '../facts/types';
import type { Gains, Movement, Position } from '../holdings/position';
import type { Account } from './accounts';
import { atRate, type PostingLine } from './ledger';
import type { EntryHeading } from './types';
import { type Side, sideOf } from './user-accounts';

/** An entry that has yet to be given its pool. */
export interface Transaction extends Omit<EntryHeading, 'pool'> {
  lines: PostingLine[];
  /** Set for a position's movement, whose first line is to that position's account. */
  movement?: Pick<Movement, 'interest' | 'booked'>;
  /** Set for a `cash` row, whose first line is the cash. */
  row?: CashType;
  /** Set for a position that is taken on, whose first line is its mark: its sums until then. */
  sums?: { paid: Big; gains: Gains };
  /** Where its fact names a pool. The main pool stands in for a pocket that has been released. */
  pool?: string;
}

const CASH: Side = { account: 'cash' };

/** `amount` to the first side, from the second. */
function moved(snapshot: Snapshot, date: Day, to: Side, from: Side, money: Money): PostingLine[] {
  const { currency } = money;
  const amount = cashAmount(snapshot, money.amount, currency);
  const lines = [
    { ...to, currency, amount },
    { ...from, currency, amount: amount.neg() },
  ];
  return atRate(lines, bookingRate(snapshot, currency, date), snapshot.settings.currency);
}

function movementLines(position: Position, movement: Movement): PostingLine[] {
  const { snapshot, kind: account, id: subject, currency } = position;
  const base = snapshot.settings.currency;
  const rate = bookingRate(snapshot, currency, movement.date);
  const [cash, due] = [big(movement.cash ?? '0'), big(movement.due ?? '0')];
  if (movement.foreign) {
    const worth = big(movement.foreign.worth);
    const baseAmount = convert(worth, rate, base);
    return [
      { account, subject, currency, amount: worth.neg(), baseAmount: baseAmount.neg() },
      { ...CASH, currency: movement.foreign.currency, amount: cash, baseAmount },
    ];
  }
  const lines = [
    { account, subject, currency, amount: cash.plus(due).neg() },
    { ...CASH, currency, amount: cash },
    { account: 'unsettledTrades', subject, currency, amount: due } as const,
  ];
  return atRate(lines, rate, base);
}

export function asTransaction(position: Position, movement: Movement): Transaction {
  const { date, type, reference, interest, booked } = movement;
  const lines = movementLines(position, movement);
  return { date, type, subject: position.id, reference, lines, movement: { interest, booked } };
}

export function positionTransactions(position: Position, after: Day, last: Day): Transaction[] {
  return position.movementsBetween(after, last).map((each) => asTransaction(position, each));
}

/** A row that exchanges currency has one leg, so what its fellows leave over is a currency gain. */
const CASH_ACCOUNTS: Record<Exclude<CashType, 'fee-payment'>, Account> = {
  interest: 'interest',
  expense: 'expenses',
  exchange: 'currency',
};

function otherSideOf(snapshot: Snapshot, entry: CashEntry, account: Account): Side {
  return entry.type === 'exchange' ? { account } : sideOf(snapshot, entry, { account });
}

function cashLines(snapshot: Snapshot, entry: CashEntry): PostingLine[] {
  const { date, type, currency, accrual } = entry;
  if (type !== 'fee-payment') {
    const from: Side = accrual
      ? { account: 'accruals', subject: accrual }
      : otherSideOf(snapshot, entry, CASH_ACCOUNTS[type]);
    return moved(snapshot, date, CASH, from, entry);
  }
  // Fees are owed in the base currency, so a foreign payment counts at its own day's rate.
  const base = snapshot.settings.currency;
  const amount = cashAmount(snapshot, entry.amount, currency);
  const paid: Big = convert(amount.neg(), fxRateOn(snapshot, currency, date), base);
  return [
    { ...CASH, currency, amount, baseAmount: paid.neg() },
    { account: 'feesPayable', currency: base, amount: paid, baseAmount: paid },
  ];
}

function cashRows(snapshot: Snapshot, after: Day, last: Day): Transaction[] {
  return between(snapshot.all('cash'), after, last).map((entry) => {
    const { date, type, note, reference, accrual: subject } = entry;
    const pool = subject === undefined ? entry.pocket : snapshot.find('accruals', subject)?.pocket;
    return {
      date,
      type,
      subject,
      note,
      reference,
      pool,
      lines: cashLines(snapshot, entry),
      row: type,
    };
  });
}

const BEARERS = {
  fund: 'writtenOff',
  manager: 'dueFromManager',
  administrator: 'dueFromAdministrator',
} as const;

function bearerOf({ investor, borneBy = 'fund' }: RestatementPayment): Side {
  return { account: BEARERS[borneBy], subject: investor };
}

/** A restated NAV pays each deal afresh. This puts back the cash that never really moved. */
function restatedCash(snapshot: Snapshot, after: Day, last: Day): Transaction[] {
  const owing = (subject: string): Side => ({ account: 'restatedCash', subject });
  const debts = between(snapshot.all('restated-cash'), after, last).map(
    ({ date, investor, currency, owed }): Transaction => {
      const lines = moved(snapshot, date, CASH, owing(investor), { currency, amount: owed });
      return { date, type: 'restated', subject: investor, lines };
    },
  );
  const payments = between(snapshot.all('restatement-payments'), after, last).map(
    (payment): Transaction => {
      const { date, investor: subject, writtenOff, currency, amount } = payment;
      const debt = isPaidByOther(payment) ? bearerOf(payment) : owing(subject);
      const settled = { currency, amount: ZERO.minus(amount).toFixed() };
      const lines = moved(snapshot, date, debt, writtenOff ? bearerOf(payment) : CASH, settled);
      return { date, type: writtenOff ? 'written-off' : 'restatement-payment', subject, lines };
    },
  );
  return [...debts, ...payments];
}

/** Those that are about no position. */
export function fundTransactions(snapshot: Snapshot, after: Day, last: Day): Transaction[] {
  return [...cashRows(snapshot, after, last), ...restatedCash(snapshot, after, last)];
}

export function isPaidInAdvance({ date, settleDate = date }: Dealing): boolean {
  return settleDate < date;
}

/** Money that has come ahead of its dealing day is still the investor's. */
export function advancesUpTo(snapshot: Snapshot, last: Day): Transaction[] {
  return snapshot
    .all('dealing')
    .filter(isPaidInAdvance)
    .flatMap(({ settleDate: date = '', investor: subject, amount = '0', reference, class: id }) => {
      if (date > last) return [];
      const currency = classCurrency(snapshot, id);
      const owing: Side = { account: 'dueFromInvestors', subject };
      const lines = moved(snapshot, date, CASH, owing, { currency, amount });
      return [{ date, type: 'subscription-received' as const, subject, reference, lines }];
    });
}

// The entries that open the ledger of a fund that already ran. The balances hold all the cash that
// moved up to the opening date, so earlier facts post only what the fund still has and owes.
import { between, groupBy, remembered, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, isZero, sumOf, ZERO } from '../basics/decimal';
import { collecting } from '../basics/refusal';
import { cashAmount } from '../facts/cash-amount';
import { convert, fxRateOn } from '../facts/fx';
import { openingDateOf } from '../facts/opening-date';
import { openingOfPocket } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import type { OpeningBalance } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { pocketsOn, positionNamed, positionsOf } from '../holdings/marks';
import type { Movement, Position } from '../holdings/position';
import { accrualBalances } from './accruals';
import { atRate, type PostingLine } from './ledger';
import type { Transaction } from './transactions';

const LONG_AGO = '1900-01-01';

const ACCOUNTS = {
  cash: 'cash',
  'fees-payable': 'feesPayable',
  payable: 'payableAtTakeOn',
  receivable: 'receivableAtTakeOn',
} as const;

type OwnLine = Omit<PostingLine, 'baseAmount'>;

function worthOf(snapshot: Snapshot, date: Day, { amount, currency }: OwnLine): Big {
  if (isZero(amount)) return ZERO;
  return convert(amount, fxRateOn(snapshot, currency, date), snapshot.settings.currency);
}

/** One balance against the opening capital. */
function opened(
  snapshot: Snapshot,
  date: Day,
  line: OwnLine,
  baseAmount = worthOf(snapshot, date, line),
): Transaction {
  const capital = { amount: baseAmount.neg(), baseAmount: baseAmount.neg() };
  const lines: PostingLine[] = [
    { ...line, baseAmount },
    { account: 'openingCapital', currency: snapshot.settings.currency, ...capital },
  ];
  return { date, type: 'take-on', subject: line.subject, lines };
}

const withEveryRate = new WeakMap<Snapshot, Snapshot>();

/**
 * A position's movements up to the opening date, without their interest: the book need not have
 * the index rates of those days, so it cannot say what that was.
 */
export function movementsBeforeOpening({ snapshot, id }: Position, opening: Day): Movement[] {
  const past = remembered(withEveryRate, snapshot, () => {
    const indexes = unique(positionsOf(snapshot).flatMap((each) => each.describe().index ?? []));
    return snapshot.with({ rates: indexes.map((index) => ({ date: LONG_AGO, index, rate: '0' })) });
  });
  return positionNamed(past, id)
    .movementsBetween('', opening)
    .map(({ interest, ...movement }) => {
      if (interest === undefined) return movement;
      const cash = big(movement.cash ?? '0').minus(interest);
      return { ...movement, cash: cash.toFixed() };
    });
}

/** For each position that was in a side pocket on the opening date. */
export function pocketsAtOpening(snapshot: Snapshot): Map<string, { name: string; opened: Day }> {
  const opening = openingDateOf(snapshot) ?? '';
  const pocketed = [...pocketsOn(snapshot, opening)].map(([id, name]) => {
    return [id, { name, opened: openingOfPocket(snapshot, name)?.date ?? opening }] as const;
  });
  return new Map(pocketed);
}

/** What is due from a deal made before its position was pocketed stays with the main pool. */
function poolOfDeal({ snapshot, id }: Position, booked: Day): string {
  const pocket = pocketsAtOpening(snapshot).get(id);
  return pocket && pocket.opened < booked ? pocket.name : MAIN_POOL;
}

function unsettledDeals(position: Position, movements: Movement[], date: Day): Transaction[] {
  const { snapshot, id: subject, currency } = position;
  const deals = groupBy(movements, (movement) => movement.booked ?? movement.date);
  return [...deals].flatMap(([booked, own]) => {
    const amount = sumOf(own, ({ due }) => due ?? ZERO);
    if (isZero(amount)) return [];
    const line = { account: 'unsettledTrades', subject, currency, amount } as const;
    return { ...opened(snapshot, date, line), pool: poolOfDeal(position, booked) };
  });
}

/** Its mark, with the sums that its account starts from, and its deals that have yet to settle. */
export function positionOpening(position: Position, date: Day): Transaction[] {
  const { snapshot, kind: account, id: subject, currency } = position;
  const isHeld = position.isHeldOn(date);
  const history = (): Movement[] => movementsBeforeOpening(position, date);
  // What was over by then must not need the rates or prices of its own day.
  const movements = isHeld ? history() : (collecting([], history) ?? []);
  const unsettled = unsettledDeals(position, movements, date);
  if (!isHeld && unsettled.length === 0) return [];

  const total = sumOf(movements, ({ cash = '0', due = '0' }) => big(cash).plus(due));
  const sums = { paid: total, gains: position.gainsUpTo(date, { total, interest: ZERO }) };
  const amount = isHeld ? big(position.valueOn(date)) : ZERO;
  return [
    { ...opened(snapshot, date, { account, subject, currency, amount }), sums },
    ...unsettled,
  ];
}

/** Whether all that ever happened to a position, as of `day`, was over by the opening date. */
export function endedBeforeOpening(position: Position, day: Day): boolean {
  const opening = openingDateOf(position.snapshot);
  if (opening === undefined || position.isHeldOn(day) || position.isHeldOn(opening)) return false;
  const isUntouched = position.movementsBetween(opening, day).length === 0;
  return isUntouched && positionOpening(position, opening).length === 0;
}

function lineOf(snapshot: Snapshot, balance: OpeningBalance): OwnLine {
  const { type, currency, date } = balance;
  const size = cashAmount(snapshot, balance.amount, currency);
  const amount = type === 'cash' || type === 'receivable' ? size : size.neg();
  const line = { account: ACCOUNTS[type], currency, amount };
  if (type === 'cash') return line;
  if (type !== 'fees-payable') return { ...line, subject: balance.name };
  // Fees are owed in the base currency.
  return { ...line, currency: snapshot.settings.currency, amount: worthOf(snapshot, date, line) };
}

/** As in every NAV, the main pool takes the rounding of a currency's whole bank balance. */
function cashOpenings(snapshot: Snapshot, date: Day, rows: OpeningBalance[]): Transaction[] {
  const lineFor = (some: OpeningBalance[]): OwnLine => {
    const amount = sumOf(some, (row) => lineOf(snapshot, row).amount);
    return { account: 'cash', currency: rows[0].currency, amount };
  };
  const pools = groupBy(rows, ({ pocket }) => pocket);
  const inPockets = [...pools].flatMap(([pool, own]) =>
    pool ? { ...opened(snapshot, date, lineFor(own)), pool } : [],
  );
  const pocketed = sumOf(inPockets, ({ lines }) => lines[0].baseAmount);
  const worth = worthOf(snapshot, date, lineFor(rows)).minus(pocketed);
  return [opened(snapshot, date, lineFor(pools.get(undefined) ?? []), worth), ...inPockets];
}

function balanceOpenings(snapshot: Snapshot, date: Day): Transaction[] {
  const balances = snapshot.all('balances');
  const cash = balances.filter(({ type }) => type === 'cash');
  const byCurrency = groupBy(cash, ({ currency }) => currency);
  const others = balances.filter(({ type }) => type !== 'cash');
  return [
    ...[...byCurrency.values()].flatMap((rows) => cashOpenings(snapshot, date, rows)),
    ...others.map((balance) => ({
      ...opened(snapshot, date, lineOf(snapshot, balance)),
      pool: balance.pocket,
      note: balance.name,
    })),
  ];
}

function settlementOf(snapshot: Snapshot, balance: OpeningBalance, date: Day): Transaction {
  const owed = lineOf(snapshot, balance);
  const lines = [
    { account: 'cash' as const, currency: owed.currency, amount: owed.amount },
    { ...owed, amount: owed.amount.neg() },
  ];
  const rate = fxRateOn(snapshot, owed.currency, date);
  const converted = atRate(lines, rate, snapshot.settings.currency);
  return {
    date,
    type: 'take-on-settled',
    pool: balance.pocket,
    note: balance.name,
    lines: converted,
  };
}

/** The opening balances and accruals, and the settling of those that were payable or receivable. */
export function balanceTransactions(snapshot: Snapshot, after: Day, last: Day): Transaction[] {
  const opening = openingDateOf(snapshot);
  if (opening === undefined) return [];
  const settlements = snapshot.all('balances').flatMap((balance) => {
    const due = balance.settleDate ? [{ date: balance.settleDate }] : [];
    return between(due, after, last).map(({ date }) => settlementOf(snapshot, balance, date));
  });
  if (after >= opening) return settlements;
  return [
    ...balanceOpenings(snapshot, opening),
    ...accrualBalances(snapshot, opening).map(({ pocket: pool, ...line }) => ({
      ...opened(snapshot, opening, line),
      pool,
    })),
    ...settlements,
  ];
}

/** Money that had come by the opening date for a later order is in the balances, and still owed. */
export function withoutCashBeforeOpening(snapshot: Snapshot, advance: Transaction): Transaction {
  const opening = openingDateOf(snapshot);
  const owed = advance.lines.find(({ account }) => account !== 'cash');
  return owed && opening && advance.date <= opening ? opened(snapshot, opening, owed) : advance;
}

/** Once the opening date is struck, a change to what the fund opened with is no gain of any period. */
export function asCorrection(transaction: Transaction): Transaction {
  const lines = transaction.lines.map((line): PostingLine => {
    return line.account === 'openingCapital' ? { ...line, account: 'takeOnDifference' } : line;
  });
  return { ...transaction, type: 'take-on-corrected', lines };
}

// The ledger brought up to a day: everything but the fees and the dealing, which need a price.
import { remembered } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, isZero, sumOf, ZERO } from '../basics/decimal';
import type { Currency } from '../basics/money';
import { collecting, type Message, refuseAny } from '../basics/refusal';
import { openingDateOf } from '../facts/opening-date';
import { rulesToRestate } from '../facts/rules';
import type { Snapshot } from '../facts/snapshot';
import type { CashType } from '../facts/types';
import { MAIN_POOL, type Mark } from '../holdings/mark';
import { markPositions, positionNamed, positionsOf } from '../holdings/marks';
import { postAccruals } from './accruals';
import { correctionsOf, type LastStrike, transactionsSince } from './back-dating';
import { shareInterest } from './interest';
import { Ledger } from './ledger';
import { pocketsAtOpening } from './opening';
import { PositionAccounts } from './position-accounts';
import { asTransaction, positionTransactions, type Transaction } from './transactions';
import type { Balance, CashAccount, PositionAccount } from './types';

export type CashRows = Record<CashType, Big>;

export interface Books {
  ledger: Ledger;
  marks: ReadonlyMap<string, Mark>;
  accounts: PositionAccount[];
  /** The sums of the `cash` rows so far, for each currency that the fund has had. */
  cashRows: Map<Currency, CashRows>;
  feesPaid: Big;
}

/** What a strike leaves for the next. */
export interface Carried extends LastStrike {
  rules: number;
  balances: readonly Balance[];
  positions: readonly Mark[];
  accounts: readonly PositionAccount[];
  cash: readonly CashAccount[];
  feesPaid: Big;
  pools: readonly { name: string }[];
  /** For each position that is in a side pocket. */
  pockets: ReadonlyMap<string, { name: string; opened: Day }>;
}

export function positionBalance({ kind, id, pool, currency, value, baseValue }: Mark): Balance {
  return { pool, account: kind, subject: id, currency, amount: value, baseAmount: baseValue };
}

export function cashRowsOf(entries?: CashAccount['entries']): CashRows {
  const sumOfType = (type: CashType): Big => big(entries?.[type] ?? '0');
  return {
    interest: sumOfType('interest'),
    expense: sumOfType('expense'),
    'fee-payment': sumOfType('fee-payment'),
    exchange: sumOfType('exchange'),
  };
}

class Bookkeeper {
  readonly ledger: Ledger;
  readonly accounts: PositionAccounts;
  readonly cashRows: Map<Currency, CashRows>;
  feesPaid: Big;
  private readonly pockets: Carried['pockets'];
  private readonly openPools: readonly { name: string }[];
  private readonly opening: readonly Balance[];

  constructor(
    private readonly snapshot: Snapshot,
    carried: Carried | undefined,
  ) {
    const { balances = [], positions = [], accounts = [], cash = [] } = carried ?? {};
    const opening = [...positions.map(positionBalance), ...balances];
    this.ledger = new Ledger(snapshot.settings.currency, opening);
    this.opening = balances;
    this.accounts = new PositionAccounts(accounts);
    this.cashRows = new Map(cash.map(({ currency, entries }) => [currency, cashRowsOf(entries)]));
    this.feesPaid = carried?.feesPaid ?? ZERO;
    this.pockets = carried?.pockets ?? pocketsAtOpening(snapshot);
    this.openPools = carried?.pools ?? [...this.pockets.values()];
  }

  poolOf(position: string): string {
    return this.pockets.get(position)?.name ?? MAIN_POOL;
  }

  poolNamed(pool = MAIN_POOL): string {
    return this.openPools.some(({ name }) => name === pool) ? pool : MAIN_POOL;
  }

  post(transaction: Transaction): void {
    const { lines, movement, row, sums, pool: named, ...heading } = transaction;
    for (const { currency } of lines) remembered(this.cashRows, currency, cashRowsOf);
    if (row) this.addCashRow(row, transaction);
    if (movement) this.accounts.add(transaction);
    if (sums) this.accounts.takeOn(transaction, sums);

    const pocket = (movement ?? sums) && this.pockets.get(heading.subject ?? '');
    const wasDueBefore = pocket && movement?.booked && movement.booked <= pocket.opened;
    this.ledger.post({ ...heading, pool: pocket?.name ?? this.poolNamed(named) }, lines);
    if (wasDueBefore) this.settleFromMainPool(transaction, pocket.name);
    if (this.snapshot.rules.sharesWithPockets)
      shareInterest(this.ledger, transaction, this.opening);
  }

  /** What was due on a position when it was pocketed stayed with the main pool, which settles it. */
  private settleFromMainPool({ date, subject, lines }: Transaction, pocket: string): void {
    const due = lines.filter(({ account }) => account === 'unsettledTrades');
    const swap = due.flatMap((line) => {
      const { currency, amount, baseAmount } = line;
      const cash = { currency, amount: amount.neg(), baseAmount: baseAmount.neg() };
      return [line, { ...cash, account: 'cash' as const }];
    });
    this.ledger.transfer({ date, type: 'pocket-opened', pool: pocket, subject }, MAIN_POOL, swap);
  }

  private addCashRow(type: CashType, { lines: [cash] }: Transaction): void {
    const sums = remembered(this.cashRows, cash.currency, cashRowsOf);
    sums[type] = sums[type].plus(cash.amount);
    if (type === 'fee-payment') this.feesPaid = this.feesPaid.minus(cash.baseAmount);
  }

  /** Brings the last strike's positions to what today's rules make of the same facts. */
  adoptRules({ date, seen, rules, positions }: Carried, errors: Message[]): void {
    const before = seen.under(rulesToRestate(rules));
    if (before.rules.version !== rules) this.takeUpRounding(before, date);
    const paidUnder = (facts: Snapshot, id: string): Transaction[] =>
      positionTransactions(positionNamed(facts, id), openingDateOf(facts) ?? '', date);
    for (const { id } of positionsOf(seen)) {
      const changes = collecting(errors, () =>
        correctionsOf(paidUnder(before, id), paidUnder(seen, id)),
      );
      for (const transaction of changes ?? []) this.post(transaction);
    }

    const valued = markPositions(seen, date);
    errors.push(...valued.errors);
    for (const position of [...positions, ...valued.marks]) this.accounts.touch(position);
    const marks = new Map(valued.marks.map((mark) => [mark.id, mark]));
    const { ledger } = this;
    const poolOf = this.poolOf.bind(this);
    const marking = { ledger, snapshot: seen, day: date, marks, poolOf, errors };
    this.accounts.mark({ ...marking, isForNewRules: true });
  }

  /** Version 1 of the rules rounded a position's payments otherwise. This is done once. */
  takeUpRounding(snapshot: Snapshot, date: Day): void {
    for (const position of positionsOf(snapshot)) {
      const all = positionTransactions(position, '', date);
      if (all.length === 0) continue;
      const paid = sumOf(all, ({ lines }) => lines[0].amount).neg();
      const gap = paid.minus(this.accounts.touch(position).total);
      if (isZero(gap)) continue;
      const movement = { date, type: 'release', cash: gap.toFixed() } as const;
      this.post({ ...asTransaction(position, movement), type: 'rounding' });
    }
  }
}

/** It is refused if a rate or a price is missing. */
export function booksOn(snapshot: Snapshot, day: Day, carried: Carried | undefined): Books {
  const { marks: held, errors } = markPositions(snapshot, day);
  const marks = new Map(held.map((mark) => [mark.id, mark]));
  const { transactions, affected } = transactionsSince(snapshot, carried, day, errors);
  refuseAny(errors);

  const keeper = new Bookkeeper(snapshot, carried);
  const { ledger, accounts } = keeper;
  const { rules } = snapshot;
  if (carried && rulesToRestate(carried.rules).version < rules.version)
    keeper.adoptRules(carried, errors);
  refuseAny(errors);
  for (const transaction of transactions) keeper.post(transaction);
  if (carried?.rules === 1 && rules.version === 2) keeper.takeUpRounding(snapshot, day);

  const corrected = accounts.all().filter(({ id }) => affected.has(id));
  for (const position of [...(carried?.positions ?? []), ...held, ...corrected]) {
    accounts.touch(position);
  }
  const unvalued: Message[] = [];
  const poolOf = keeper.poolOf.bind(keeper);
  accounts.mark({ ledger, snapshot, day, marks, poolOf, errors: unvalued });
  collecting(unvalued, () => postAccruals(ledger, snapshot, day, keeper.poolNamed.bind(keeper)));
  refuseAny(unvalued);
  const { cashRows, feesPaid } = keeper;
  return { ledger, marks, accounts: accounts.all(), cashRows, feesPaid };
}

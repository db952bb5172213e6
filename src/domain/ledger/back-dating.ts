// What has happened since the last strike, and what has been found since to have happened before.
import { missingFrom, unique } from '../basics/collections';
import { addDays, compareDays, type Day, earlierOf, laterOf } from '../basics/day';
import { collecting, type Message } from '../basics/refusal';
import { openingDateOf } from '../facts/opening-date';
import type { Difference, Snapshot } from '../facts/snapshot';
import type { Kind } from '../facts/types';
import { findPosition, positionsOf } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { HOLDING_KINDS, kindOf } from '../holdings/registry';
import { journalTransactions } from './journals';
import { reversed } from './ledger';
import {
  asCorrection,
  balanceTransactions,
  positionOpening,
  withoutCashBeforeOpening,
} from './opening';
import { partPayments } from './part-payments';
import {
  advancesUpTo,
  fundTransactions,
  positionTransactions,
  type Transaction,
} from './transactions';

/** Any kind of fact that is not named here, nor about one position, is taken to affect them all. */
const AFFECTING_NO_POSITION: Kind[] = [
  'accounts',
  'accruals',
  'approvals',
  'balances',
  'bank-balances',
  'bank-lines',
  'bank-matches',
  'break-notes',
  'cash',
  'classes',
  'dealing',
  'dealing-days',
  'distributions',
  'elections',
  'events',
  'investors',
  'journals',
  'left-unrestated',
  'part-payments',
  'past-prices',
  'limits',
  'candidates',
  'people',
  'restores',
  'pockets',
  'register',
  'restated-cash',
  'restatement-payments',
  'their-values',
  'withdrawals',
];

/** The day of the last strike, and the facts that it saw. */
export interface LastStrike {
  date: Day;
  seen: Snapshot;
}

/** How far back the facts have changed. Each is the last day that is as it was posted. */
class AffectedDays {
  fund: Day;
  private everyPosition: Day;
  private readonly byPosition = new Map<string, Day>();

  constructor(private readonly struck: Day) {
    this.fund = struck;
    this.everyPosition = struck;
  }

  add({ kind, subject, date }: Difference): void {
    const untouched = date && addDays(date, -1);
    this.fund = earlierOf(this.fund, untouched);
    if (AFFECTING_NO_POSITION.includes(kind)) return;
    if (HOLDING_KINDS.some(({ checks }) => kind in checks)) {
      this.byPosition.set(subject, earlierOf(this.of(subject), untouched));
    } else this.everyPosition = earlierOf(this.everyPosition, untouched);
  }

  of(position: string): Day {
    return earlierOf(this.everyPosition, this.byPosition.get(position) ?? this.everyPosition);
  }

  get hasNoPosition(): boolean {
    return [this.everyPosition, ...this.byPosition.values()].every((day) => day === this.struck);
  }

  has(position: string): boolean {
    return this.of(position) !== this.struck;
  }
}

function fromFirstDayAffected(snapshot: Snapshot, difference: Difference): Difference {
  const { kind, subject, date } = difference;
  const position = snapshot.rules.holdsDoubtfulBonds && date && findPosition(snapshot, subject);
  const from = position && kindOf(position).firstDayAffected?.(position, kind, date);
  return from ? { ...difference, date: from } : difference;
}

function ofPosition(position: Position, after: Day, last: Day, errors: Message[]): Transaction[] {
  if (after >= last) return [];
  const opening = openingDateOf(position.snapshot) ?? '';
  const own = collecting(errors, () => [
    ...(after < opening ? positionOpening(position, opening) : []),
    ...positionTransactions(position, laterOf(after, opening), last),
  ]);
  return own ?? [];
}

function ofFund(snapshot: Snapshot, after: Day, last: Day, errors: Message[]): Transaction[] {
  const opening = openingDateOf(snapshot) ?? '';
  const own = collecting(errors, () => [
    ...balanceTransactions(snapshot, after, last),
    ...fundTransactions(snapshot, laterOf(after, opening), last),
    ...journalTransactions(snapshot, laterOf(after, opening), last),
    ...partPayments(snapshot, laterOf(after, opening), last),
    ...advancesUpTo(snapshot, last).map((advance) => withoutCashBeforeOpening(snapshot, advance)),
  ]);
  return own ?? [];
}

function likeness({ note: _note, reference: _reference, ...figures }: Transaction): string {
  return JSON.stringify(figures);
}

function reversalOf(transaction: Transaction): Transaction {
  return { ...transaction, isReversal: true, lines: transaction.lines.map(reversed) };
}

/** A transaction that was posted and no longer stands is reversed. */
export function correctionsOf(posted: Transaction[], standing: Transaction[]): Transaction[] {
  const corrections = [
    ...missingFrom(posted, standing, likeness).map(reversalOf),
    ...missingFrom(standing, posted, likeness),
  ];
  return corrections.map((each) => (each.type === 'take-on' ? asCorrection(each) : each));
}

function affectedSince(snapshot: Snapshot, last: LastStrike | undefined): AffectedDays {
  const affected = new AffectedDays(last?.date ?? '');
  for (const difference of last ? snapshot.differencesFrom(last.seen) : []) {
    affected.add(fromFirstDayAffected(snapshot, difference));
  }
  return affected;
}

/** What the facts now say otherwise about positions, up to the last strike. */
function positionCorrections(
  snapshot: Snapshot,
  last: LastStrike,
  affected: AffectedDays,
  errors: Message[],
): Transaction[] {
  if (affected.hasNoPosition) return [];
  const upToLastStrike = (facts: Snapshot, id: string): Transaction[] => {
    const position = findPosition(facts, id);
    return position ? ofPosition(position, affected.of(id), last.date, errors) : [];
  };
  const ids = unique([last.seen, snapshot].flatMap(positionsOf).map(({ id }) => id));
  return ids
    .filter((id) => affected.has(id))
    .flatMap((id) => {
      const standing = upToLastStrike(snapshot, id);
      return correctionsOf(upToLastStrike(last.seen, id), standing);
    });
}

/** In date order, with the corrections to what the last strike posted. */
export function transactionsSince(
  snapshot: Snapshot,
  last: LastStrike | undefined,
  day: Day,
  errors: Message[],
): { transactions: Transaction[]; affected: AffectedDays } {
  const struck = last?.date ?? '';
  const affected = affectedSince(snapshot, last);
  const corrected = last ? positionCorrections(snapshot, last, affected, errors) : [];
  const ofPositions = positionsOf(snapshot).flatMap((each) =>
    ofPosition(each, struck, day, errors),
  );

  const standing = ofFund(snapshot, affected.fund, day, errors);
  const posted = last ? ofFund(last.seen, affected.fund, struck, errors) : [];
  const earlier = standing.filter(({ date }) => date <= struck);
  const later = standing.filter(({ date }) => date > struck);

  const corrections = [...corrected, ...correctionsOf(posted, earlier)];
  const transactions = [
    ...corrections.filter(({ isReversal }) => isReversal),
    ...corrections.filter(({ isReversal }) => !isReversal),
    ...ofPositions,
    ...later,
  ];
  return { transactions: transactions.sort((a, b) => compareDays(a.date, b.date)), affected };
}

// What has happened since the last strike, and what has been found since to have happened before.
import { finished, missingFrom, remembered, unique } from '../basics/collections';
import { addDays, compareDays, type Day, earlierOf, laterOf } from '../basics/day';
import { collecting, type Message } from '../basics/refusal';
import { openingDateOf } from '../facts/opening-date';
import type { Difference, Snapshot } from '../facts/snapshot';
import type { Kind } from '../facts/types';
import { findPosition, positionsOf } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { HOLDING_KINDS, kindOf } from '../holdings/registry';
import { reversed } from './ledger';
import {
  asCorrection,
  balanceTransactions,
  positionOpening,
  withoutCashBeforeOpening,
} from './opening';
import {
  advancesUpTo,
  fundTransactions,
  positionTransactions,
  type Transaction,
} from './transactions';

/** Any kind of fact that is not named here, nor about one position, is taken to reach them all. */
const REACH_NO_POSITION: Kind[] = [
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
  'left-unrestated',
  'past-prices',
  'limits',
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
    if (REACH_NO_POSITION.includes(kind)) return;
    if (HOLDING_KINDS.some(({ checks }) => kind in checks)) {
      this.byPosition.set(subject, earlierOf(this.of(subject), untouched));
    } else this.everyPosition = earlierOf(this.everyPosition, untouched);
  }

  of(position: string): Day {
    return earlierOf(this.everyPosition, this.byPosition.get(position) ?? this.everyPosition);
  }

  get reachesNoPosition(): boolean {
    return [this.everyPosition, ...this.byPosition.values()].every((day) => day === this.struck);
  }

  reaches(position: string): boolean {
    return this.of(position) !== this.struck;
  }
}

function asFarAsItReaches(snapshot: Snapshot, difference: Difference): Difference {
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

/** What the facts now say otherwise about positions, up to the last strike. */
interface PositionCorrections {
  struck?: Day;
  reach: AffectedDays;
  transactions: Transaction[];
  errors: Message[];
}

const DIFFERENCES_TO_A_STEP = 500;
const POSITIONS_TO_A_STEP = 40;
// Both snapshots are held weakly, or each strike's would keep every earlier one alive.
const correctionsBetween = new WeakMap<Snapshot, WeakMap<Snapshot, PositionCorrections>>();

/** A row dated years back can reach every position, so they are compared a few at a time. */
export function* correctingSteps(
  snapshot: Snapshot,
  last: LastStrike | undefined,
): Generator<void, PositionCorrections> {
  if (!last) return { reach: new AffectedDays(''), transactions: [], errors: [] };
  const bySeen = remembered(correctionsBetween, snapshot, () => new WeakMap());
  const known = bySeen.get(last.seen);
  if (known?.struck === last.date) return known;

  const reach = new AffectedDays(last.date);
  let read = 0;
  for (const difference of snapshot.differencesFrom(last.seen)) {
    reach.add(asFarAsItReaches(snapshot, difference));
    if (++read % DIFFERENCES_TO_A_STEP === 0) yield;
  }

  const transactions: Transaction[] = [];
  const errors: Message[] = [];
  const upToLastStrike = (facts: Snapshot, id: string): Transaction[] => {
    const position = findPosition(facts, id);
    return position ? ofPosition(position, reach.of(id), last.date, errors) : [];
  };
  const positions = reach.reachesNoPosition ? [] : [last.seen, snapshot].flatMap(positionsOf);
  const ids = unique(positions.map(({ id }) => id));
  for (const [index, id] of ids.filter((each) => reach.reaches(each)).entries()) {
    if (index % POSITIONS_TO_A_STEP === 0) yield;
    const standing = upToLastStrike(snapshot, id);
    transactions.push(...correctionsOf(upToLastStrike(last.seen, id), standing));
  }
  const corrections = { struck: last.date, reach, transactions, errors };
  bySeen.set(last.seen, corrections);
  return corrections;
}

/** In date order, with the corrections to what the last strike posted. */
export function transactionsSince(
  snapshot: Snapshot,
  last: LastStrike | undefined,
  day: Day,
  errors: Message[],
): { transactions: Transaction[]; reach: AffectedDays } {
  const struck = last?.date ?? '';
  const corrected = finished(correctingSteps(snapshot, last));
  const { reach } = corrected;
  errors.push(...corrected.errors);
  const ofPositions = positionsOf(snapshot).flatMap((each) =>
    ofPosition(each, struck, day, errors),
  );

  const standing = ofFund(snapshot, reach.fund, day, errors);
  const posted = last ? ofFund(last.seen, reach.fund, struck, errors) : [];
  const earlier = standing.filter(({ date }) => date <= struck);
  const later = standing.filter(({ date }) => date > struck);

  const corrections = [...corrected.transactions, ...correctionsOf(posted, earlier)];
  const transactions = [
    ...corrections.filter(({ isReversal }) => isReversal),
    ...corrections.filter(({ isReversal }) => !isReversal),
    ...ofPositions,
    ...later,
  ];
  return { transactions: transactions.sort((a, b) => compareDays(a.date, b.date)), reach };
}

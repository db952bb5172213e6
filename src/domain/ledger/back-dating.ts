// What has happened since the last strike, and what has been found since to have happened before.
import { missingFrom } from '../basics/collections';
import { addDays, compareDays, type Day, earlierOf, laterOf } from '../basics/day';
import { collecting, type Fault } from '../basics/refusal';
import { openingDateOf } from '../facts/opening-date';
import type { Snapshot } from '../facts/snapshot';
import type { Kind } from '../facts/types';
import { positionsOf } from '../holdings/marks';
import { HOLDING_KINDS } from '../holdings/registry';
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
  'investors',
  'past-prices',
  'limits',
  'people',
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
export class Reach {
  readonly fund: Day;
  private readonly everyPosition: Day;
  private readonly byPosition = new Map<string, Day>();

  constructor(
    snapshot: Snapshot,
    private readonly last: LastStrike | undefined,
  ) {
    this.fund = last?.date ?? '';
    this.everyPosition = this.fund;
    for (const { kind, subject, date } of last ? snapshot.differencesFrom(last.seen) : []) {
      const untouched = date && addDays(date, -1);
      this.fund = earlierOf(this.fund, untouched);
      if (REACH_NO_POSITION.includes(kind)) continue;
      if (HOLDING_KINDS.some(({ checks }) => kind in checks)) {
        this.byPosition.set(subject, earlierOf(this.of(subject), untouched));
      } else this.everyPosition = earlierOf(this.everyPosition, untouched);
    }
  }

  of(position: string): Day {
    return earlierOf(this.everyPosition, this.byPosition.get(position) ?? this.everyPosition);
  }

  reaches(position: string): boolean {
    return this.of(position) !== (this.last?.date ?? '');
  }
}

function transactionsUpTo(
  snapshot: Snapshot,
  reach: Reach,
  last: Day,
  faults: Fault[],
): Transaction[] {
  const opening = openingDateOf(snapshot) ?? '';
  const ofPositions = positionsOf(snapshot).flatMap((position) => {
    const after = reach.of(position.id);
    if (after >= last) return [];
    const own = collecting(faults, () => [
      ...(after < opening ? positionOpening(position, opening) : []),
      ...positionTransactions(position, laterOf(after, opening), last),
    ]);
    return own ?? [];
  });
  const ofFund = collecting(faults, () => [
    ...balanceTransactions(snapshot, reach.fund, last),
    ...fundTransactions(snapshot, laterOf(reach.fund, opening), last),
    ...advancesUpTo(snapshot, last).map((advance) => withoutCashBeforeOpening(snapshot, advance)),
  ]);
  return [...ofPositions, ...(ofFund ?? [])];
}

function likeness({ note: _note, reference: _reference, ...figures }: Transaction): string {
  return JSON.stringify(figures);
}

function reversalOf(transaction: Transaction): Transaction {
  return { ...transaction, isReversal: true, lines: transaction.lines.map(reversed) };
}

/** In date order. A transaction that was posted and no longer stands is reversed. */
export function transactionsSince(
  snapshot: Snapshot,
  last: LastStrike | undefined,
  day: Day,
  faults: Fault[],
  reach = new Reach(snapshot, last),
): Transaction[] {
  const standing = transactionsUpTo(snapshot, reach, day, faults);
  if (!last) return standing.sort((a, b) => compareDays(a.date, b.date));
  const posted = transactionsUpTo(last.seen, reach, last.date, faults);
  const earlier = standing.filter(({ date }) => date <= last.date);
  const corrections = [
    ...missingFrom(posted, earlier, likeness).map(reversalOf),
    ...missingFrom(earlier, posted, likeness),
  ];
  return [
    ...corrections.map((each) => (each.type === 'take-on' ? asCorrection(each) : each)),
    ...standing.filter(({ date }) => date > last.date),
  ].sort((a, b) => compareDays(a.date, b.date));
}

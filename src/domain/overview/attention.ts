// What somebody should do next about a book, the most pressing first.
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { sumOf, ZERO } from '../basics/decimal';
import { formatCount, formatDay, formatMoney } from '../basics/format';
import type { Message } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import { harmOn, isHit, trustOf } from '../holdings/marks';
import { MAIN_POOL, type Mark } from '../holdings/mark';
import type { Check, Nav } from '../nav/types';
import { convert } from '../facts/fx';

export interface Concern {
  topic: 'unvalued' | 'check' | 'due' | 'back-dated' | 'hit' | 'releasable' | 'owed';
  severity: 'error' | 'warning' | 'note';
  title: string;
  detail: string;
  /** The positions that it is about. */
  positions: string[];
}

export interface BookState {
  snapshot: Snapshot;
  /** The day of the marks. */
  date: Day;
  /** Why the book cannot be valued, if it cannot. */
  errors: readonly Message[];
  checks: readonly Check[];
  marks: readonly Mark[];
  due: readonly Day[];
  /** The first struck NAV that each back-dated change would move. */
  backDated: readonly Day[];
  /** Of the NAV that is shown. */
  balances: Nav['balances'];
}

/** The dates due and the positions hit say the same, and say what to do. */
const SAID_ELSEWHERE: Check['code'][] = ['out-of-order', 'loss-while-dealing'];

function unvalued({ errors }: BookState): Concern[] {
  return errors.map(({ place, cause, remedy }) => ({
    topic: 'unvalued',
    severity: 'error',
    title: place ? `${place} cannot be valued` : 'The book cannot be valued',
    detail: `${cause} ${remedy}`,
    positions: [],
  }));
}

/** One concern for each kind of check, in the words of its first finding. */
function failedChecks({ checks, date, due }: BookState, severity: Check['severity']): Concern[] {
  // Strike opens on the first date that is due, whose checks may be quite different.
  const when = due.some((day) => day < date) ? `In the draft for ${formatDay(date)}: ` : '';
  const listed = checks.filter(
    (check) => check.severity === severity && !SAID_ELSEWHERE.includes(check.code),
  );
  return [...groupBy(listed, ({ code }) => code).values()].map((alike) => {
    const [{ place = 'The draft NAV', cause, remedy }] = alike;
    const others = alike.length > 1 ? ` and ${alike.length - 1} more like it` : '';
    return {
      topic: 'check',
      severity,
      title: `Check ${place}${others}`,
      detail: `${when}${cause} ${remedy}`,
      positions: alike.flatMap(({ position }) => position ?? []),
    };
  });
}

function datesDue({ due }: BookState): Concern[] {
  if (due.length === 0) return [];
  const [first, last] = [due[0], due[due.length - 1]].map(formatDay);
  const title = `${formatCount(due.length, 'NAV is', 'NAVs are')} due`;
  const detail = due.length === 1 ? `For ${first}.` : `From ${first} to ${last}.`;
  return [{ topic: 'due', severity: 'note', title, detail, positions: [] }];
}

function backDatedChanges({ backDated }: BookState): Concern[] {
  if (backDated.length === 0) return [];
  const title = formatCount(backDated.length, 'back-dated change');
  const from = formatDay(backDated.toSorted()[0]);
  const detail = `NAVs from ${from} were struck before this. See what it would move.`;
  return [{ topic: 'back-dated', severity: 'warning', title, detail, positions: [] }];
}

function hitPositions({ marks, snapshot, date }: BookState): Concern[] {
  const hit = marks.filter((mark) => mark.pool === MAIN_POOL && isHit(snapshot, mark, date));
  if (hit.length === 0) return [];
  const { pocketsByHand } = snapshot.policyOn(date);
  const allLose = hit.every((mark) => harmOn(snapshot, mark, date) === 'Loss');
  const how = allLose ? 'with a loss' : 'that an event has reached';
  return [
    {
      topic: 'hit',
      severity: 'warning',
      title: `${formatCount(hit.length, 'position')} ${how} in the main pool`,
      detail: pocketsByHand
        ? 'Consider a side pocket before investors next deal.'
        : 'A dealing day pockets those whose loss is still uncertain enough. See each event.',
      positions: hit.map(({ id }) => id),
    },
  ];
}

function releasableCollateral({ marks, snapshot }: BookState): Concern[] {
  const { currency } = snapshot.settings;
  const releasable = (mark: Mark): string => trustOf(mark)?.releasable ?? '0';
  const free = marks.filter((mark) => ZERO.lt(releasable(mark)));
  if (free.length === 0) return [];
  const total = sumOf(free, (mark) => convert(releasable(mark), mark.fxRate, currency));
  return [
    {
      topic: 'releasable',
      severity: 'note',
      title: `${formatMoney(total.toFixed(), currency)} of collateral is releasable`,
      detail: 'Record each release when the cedant returns it.',
      positions: free.map(({ id }) => id),
    },
  ];
}

function cashOwed({ balances }: BookState): Concern[] {
  const debts = balances.filter(({ account }) => account === 'restatedCash');
  if (debts.length === 0) return [];
  return [
    {
      topic: 'owed',
      severity: 'note',
      title: `${formatCount(debts.length, 'payment is', 'payments are')} owing after a restatement`,
      detail: 'Settle each, or write it off.',
      positions: [],
    },
  ];
}

export function concernsOf(state: BookState): Concern[] {
  return [
    ...unvalued(state),
    ...failedChecks(state, 'error'),
    ...datesDue(state),
    ...backDatedChanges(state),
    ...hitPositions(state),
    ...failedChecks(state, 'warning'),
    ...releasableCollateral(state),
    ...cashOwed(state),
  ];
}

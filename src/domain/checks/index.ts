// The valuation trusts a book's facts, so every way of changing them is checked here first.
import { groupBy } from '../basics/collections';
import { formatCount, formatDay } from '../basics/format';
import type { Message } from '../basics/refusal';
import { checkTrustStatement } from '../holdings/contract/money-checks';
import { HOLDING_KINDS } from '../holdings/registry';
import { dateOf, identityOf, subjectOf } from '../facts/identity';
import type { Snapshot } from '../facts/snapshot';
import type { FactOf, Kind } from '../facts/types';
import { checkCandidate } from './candidates';
import * as capital from './capital';
import * as cash from './cash';
import { checkCurve } from './curves';
import { dependantsOf, type EnteredRow } from './dependants';
import * as fund from './fund';
import { checkAccount, checkJournalLine } from './journals';
import { checkIndex } from './indexes';
import { checkLimit } from './limits';
import { checkPartPayment } from './part-payments';
import { checkPocket } from './pockets';
import { checkPositionRow } from './positions';
import { checkAttachmentProbability, checkBondLayer, checkCatalogue } from './risk-terms';
import { type RowCheck, notNegative, positive } from '../facts/validation';
import { checkPolicy, checkSettings, checkSettingsChange } from './settings';
import * as takeOn from './take-on';

/** An addition has only `after`, a removal only `before`, and a correction both. */
export interface Revision<K extends Kind = Kind> {
  kind: K;
  before?: FactOf[K];
  after?: FactOf[K];
}

const CHECKS: { [K in Kind]?: RowCheck<FactOf[K]> } = {
  settings: checkSettings,
  register: takeOn.checkRegisterEntry,
  balances: takeOn.checkOpeningBalance,
  'past-prices': takeOn.checkPastPrice,
  curves: checkCurve,
  'loss-tables': checkCatalogue,
  contracts: checkAttachmentProbability,
  bonds: checkBondLayer,
  policies: checkPolicy,
  market: ({ multiple }) => positive('multiple', multiple),
  indexes: checkIndex,
  rates: fund.checkIndexRate,
  fx: fund.checkExchangeRate,
  'forward-rates': fund.checkForwardRate,
  accruals: cash.checkAccrual,
  cash: cash.checkCash,
  accounts: checkAccount,
  journals: checkJournalLine,
  'trust-statements': checkTrustStatement,
  'restatement-payments': cash.checkRestatementPayment,
  'part-payments': checkPartPayment,
  classes: capital.checkClass,
  dealing: (order, book) => [
    ...capital.checkDealing(order, book),
    ...takeOn.checkDealtAfterOpening(order, book),
  ],
  'dealing-days': capital.checkDealingDay,
  distributions: capital.checkDistribution,
  exchanges: capital.checkHedge,
  pockets: checkPocket,
  events: ({ industryLoss }) => notNegative('industry_loss', industryLoss),
  limits: checkLimit,
  candidates: checkCandidate,
};

/** The kinds that other facts refer to by name. */
const NAMED_KINDS: Kind[] = [
  'curves',
  'loss-tables',
  'classes',
  'accruals',
  'holidays',
  ...HOLDING_KINDS.map(({ terms }) => terms),
];

/** Rows that struck NAVs rest on, and why each cannot be undone. */
const FINAL: { [K in Kind]?: Message } = {
  withdrawals: { cause: 'A withdrawal cannot be undone.', remedy: 'Strike that date again.' },
  restores: { cause: 'A restore cannot be undone.', remedy: 'Restore the book that it replaced.' },
  people: {
    cause: 'A change to the people cannot be undone.',
    remedy: 'Add, reset or remove that person instead.',
  },
  'left-unrestated': {
    cause: 'A decision to leave NAVs as they were struck cannot be undone.',
    remedy: 'They can still be restated.',
  },
  'restated-cash': {
    cause: 'What a restatement left owing cannot be undone.',
    remedy: 'Record its payment or write it off, or restate again.',
  },
};

/** What is wrong with one fact, in a book that holds it. */
export function checkFact<K extends Kind>(kind: K, fact: FactOf[K], book: Snapshot): Message[] {
  return [...checkPositionRow(kind, fact, book), ...(CHECKS[kind]?.(fact, book) ?? [])];
}

/** The faults of each revision, were all of them made to `book` at once. */
export function checkRevisions(book: Snapshot, revisions: readonly Revision[]): Message[][] {
  const revised = withRevisions(book, revisions);
  const seen = new Set<unknown>(revisions.map(({ after }) => after));
  const visited = new Set<string>();

  const harmDone = (kind: Kind, fact: FactOf[Kind] | undefined): Message[] => {
    const subject = fact && subjectOf(kind, fact);
    if (!subject || visited.has(`${kind} ${subject}`)) return [];
    visited.add(`${kind} ${subject}`);
    const unseen = dependantsOf(kind, subject, revised).filter((entry) => !seen.has(entry.fact));
    for (const entry of unseen) seen.add(entry.fact);
    const isGone = NAMED_KINDS.includes(kind) && !revised.find(kind, subject);
    if (isGone) return stillNamed(subject, unseen);
    return unseen.flatMap((entry) => newlyWrong(entry, book, revised));
  };

  return revisions.map(({ kind, before, after }) => [
    ...(after ? checkFact(kind, after, revised) : []),
    ...(kind === 'settings' ? checkSettingsChange(book, revised) : []),
    ...(FINAL[kind] && before ? [FINAL[kind]] : []),
    ...harmDone(kind, before),
    ...harmDone(kind, after),
  ]);
}

function stillNamed(name: string, users: EnteredRow[]): Message[] {
  return [...groupBy(users, ({ kind }) => kind)].map(([kind, { length }]) => ({
    cause: `"${name}" is still named by ${formatCount(length, 'row')} of ${kind}.`,
    remedy: 'Remove or correct those rows first.',
  }));
}

function newlyWrong({ kind, fact }: EnteredRow, book: Snapshot, revised: Snapshot): Message[] {
  const errors = checkFact(kind, fact, revised);
  if (errors.length === 0) return [];
  const known = new Set(checkFact(kind, fact, book).map(({ cause }) => cause));
  const row = `the ${kind} row for ${subjectOf(kind, fact)} of ${formatDay(dateOf(kind, fact))}`;
  return errors
    .filter(({ cause }) => !known.has(cause))
    .map(({ cause }) => ({
      cause: `This would make ${row} wrong. ${cause}`,
      remedy: 'Correct or remove that row first.',
    }));
}

function withRevisions(book: Snapshot, revisions: readonly Revision[]): Snapshot {
  const byKind = groupBy(revisions, ({ kind }) => kind);
  const all = <K extends Kind>(kind: K): readonly FactOf[K][] => {
    const changes = byKind.get(kind) as Revision<K>[] | undefined;
    if (!changes) return book.all(kind);
    const identify = (fact: FactOf[K]): string => identityOf(kind, fact);
    const leaving = groupBy(
      changes.flatMap(({ before }) => before ?? []),
      identify,
    );
    const kept = book.all(kind).filter((fact) => !leaving.get(identify(fact))?.pop());
    return [...kept, ...changes.flatMap(({ after }) => after ?? [])];
  };
  return book.reading({ all });
}

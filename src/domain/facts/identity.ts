import type { Day } from '../basics/day';
import type { FactOf, Kind } from './types';

type Field<K extends Kind> = keyof FactOf[K] & string;

interface Identity<K extends Kind> {
  /** The fields that name one entry. Without them, two equal facts are two entries. */
  key?: Field<K>[];
  /** What the fact is about, to look it up by. */
  subject?: Field<K>;
  /** The day from which it counts. */
  date?: Field<K>;
  /** Whether a row with a `reference` is named by it, together with its date and subject. */
  hasReferences?: true;
}

const IDENTITIES: { [K in Kind]: Identity<K> } = {
  settings: { key: [] },
  policies: { key: ['effective'], date: 'effective' },
  'loss-tables': { key: ['name', 'effective'], subject: 'name', date: 'effective' },
  approvals: { date: 'date' },
  withdrawals: { date: 'date' },
  'left-unrestated': { date: 'date' },
  people: {},
  restores: {},
  curves: { key: ['curve', 'effective'], subject: 'curve', date: 'effective' },
  classes: { key: ['class', 'effective'], subject: 'class', date: 'effective' },
  investors: { key: ['investor'], subject: 'investor' },
  register: { key: ['investor', 'class', 'series', 'pocket'], subject: 'class', date: 'date' },
  balances: {
    key: ['type', 'currency', 'pocket', 'settleDate', 'name'],
    subject: 'currency',
    date: 'date',
  },
  'past-prices': { key: ['date', 'class'], subject: 'class', date: 'date' },
  fx: { key: ['date', 'currency'], subject: 'currency', date: 'date' },
  'forward-rates': { key: ['date', 'currency', 'days'], subject: 'currency', date: 'date' },
  exchanges: { key: ['id'], subject: 'id', date: 'date' },
  indexes: { key: ['index'], subject: 'index' },
  rates: { key: ['date', 'index'], subject: 'index', date: 'date' },
  market: { key: ['date', 'segment'], subject: 'segment', date: 'date' },
  contracts: { key: ['id'], subject: 'id', date: 'inception' },
  participations: { key: ['id'], subject: 'id', date: 'inception' },
  statements: { key: ['position', 'asOf', 'received'], subject: 'position', date: 'received' },
  overrides: { key: ['date', 'position'], subject: 'position', date: 'date' },
  events: { key: ['event'], subject: 'event', date: 'date' },
  // A model's reserve and an advice of the same day are two reports.
  losses: {
    key: ['contract', 'event', 'reportedDate', 'modelMeanLoss'],
    subject: 'contract',
    date: 'reportedDate',
  },
  remodels: { key: ['date', 'contract'], subject: 'contract', date: 'date' },
  collateral: { key: ['date', 'contract'], subject: 'contract', date: 'date' },
  premiums: { key: ['date', 'contract'], subject: 'contract', date: 'date' },
  'trust-statements': { key: ['date', 'trust'], subject: 'trust', date: 'date' },
  'trust-breaks': { key: ['date', 'trust'], subject: 'trust', date: 'date' },
  buffers: { key: ['contract', 'months'], subject: 'contract' },
  bonds: { key: ['id'], subject: 'id', date: 'issueDate' },
  // A holiday counts before its own day, since it can move a coupon back or a maturity on.
  holidays: { key: ['calendar', 'date'], subject: 'calendar' },
  securities: { key: ['id'], subject: 'id' },
  resets: { key: ['date', 'bond'], subject: 'bond', date: 'date' },
  coupons: { key: ['date', 'bond'], subject: 'bond', date: 'date' },
  trades: { subject: 'bond', date: 'date', hasReferences: true },
  prices: { key: ['date', 'bond', 'broker'], subject: 'bond', date: 'date' },
  'manual-prices': { key: ['date', 'bond'], subject: 'bond', date: 'date' },
  writedowns: { key: ['date', 'bond'], subject: 'bond', date: 'date' },
  repayments: { key: ['bond'], subject: 'bond', date: 'date' },
  accruals: { key: ['id'], subject: 'id', date: 'from' },
  cash: { subject: 'currency', date: 'date', hasReferences: true },
  accounts: { key: ['account'], subject: 'account' },
  journals: {
    key: ['reference', 'date', 'account', 'currency', 'class'],
    subject: 'reference',
    date: 'date',
  },
  'bank-balances': { key: ['date', 'currency', 'account'], subject: 'currency', date: 'date' },
  'bank-lines': { subject: 'currency', date: 'date' },
  'bank-matches': { subject: 'currency', date: 'date' },
  'their-values': { key: ['date', 'position'], subject: 'position', date: 'date' },
  limits: { key: ['on', 'name'], subject: 'on' },
  candidates: { key: ['id'], subject: 'id' },
  'break-notes': { key: ['date', 'position'], subject: 'position', date: 'date' },
  dealing: { subject: 'investor', date: 'date', hasReferences: true },
  'dealing-days': { key: ['date'], date: 'date' },
  distributions: { key: ['date', 'class'], subject: 'class', date: 'date' },
  elections: { key: ['date', 'investor'], subject: 'investor', date: 'date' },
  pockets: { key: ['date', 'pocket'], subject: 'pocket', date: 'date' },
  'part-payments': { subject: 'party', date: 'date' },
  'restated-cash': { subject: 'investor', date: 'date' },
  'restatement-payments': { subject: 'investor', date: 'date' },
};

export const KINDS = Object.keys(IDENTITIES) as Kind[];

export function keyFieldsOf<K extends Kind>(kind: K): Field<K>[] | undefined {
  return IDENTITIES[kind].key;
}

/** Null for the kinds that have no key: cash, trades and dealing. */
export function keyOf<K extends Kind>(kind: K, fact: FactOf[K]): string | null {
  const fields = keyFieldsOf(kind);
  return fields ? JSON.stringify(fields.map((field) => fact[field] ?? null)) : null;
}

/** What names an order, trade or cash row that has a reference. Several rows may share it. */
export function referenceKeyOf<K extends Kind>(kind: K, fact: FactOf[K]): string | null {
  const reference = IDENTITIES[kind].hasReferences && 'reference' in fact && fact.reference;
  return reference ? JSON.stringify([reference, dateOf(kind, fact), subjectOf(kind, fact)]) : null;
}

/** Equal for two versions of one entry, or for two equal facts of a kind that has no key. */
export function identityOf<K extends Kind>(kind: K, fact: FactOf[K]): string {
  return keyOf(kind, fact) ?? canonical(fact);
}

export function subjectFieldOf(kind: Kind): string | undefined {
  return IDENTITIES[kind].subject;
}

export function dateFieldOf(kind: Kind): string | undefined {
  return IDENTITIES[kind].date;
}

/** The contract, bond, currency or other name that a fact is about, or '' if there is none. */
export function subjectOf<K extends Kind>(kind: K, fact: FactOf[K]): string {
  const field = IDENTITIES[kind].subject;
  return field ? String(fact[field] ?? '') : '';
}

/** The day from which a fact counts, or '' if it always does. */
export function dateOf<K extends Kind>(kind: K, fact: FactOf[K]): Day {
  const field = IDENTITIES[kind].date;
  return field ? String(fact[field] ?? '') : '';
}

/** A fact as JSON with its fields in a fixed order, so that equal facts give equal text. */
export function canonical(fact: object): string {
  const sorted: Record<string, unknown> = {};
  for (const field of Object.keys(fact).sort()) sorted[field] = (fact as typeof sorted)[field];
  return JSON.stringify(sorted);
}

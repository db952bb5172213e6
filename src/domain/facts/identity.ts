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
}

const IDENTITIES: { [K in Kind]: Identity<K> } = {
  settings: { key: [] },
  'loss-tables': { key: ['name'], subject: 'name' },
  approvals: { date: 'date' },
  curves: { key: ['curve'], subject: 'curve' },
  classes: { key: ['class'], subject: 'class' },
  investors: { key: ['investor'], subject: 'investor' },
  fx: { key: ['date', 'currency'], subject: 'currency', date: 'date' },
  rates: { key: ['date', 'index'], subject: 'index', date: 'date' },
  market: { key: ['date', 'segment'], subject: 'segment', date: 'date' },
  contracts: { key: ['id'], subject: 'id', date: 'inception' },
  losses: { key: ['contract', 'event', 'reportedDate'], subject: 'contract', date: 'reportedDate' },
  remodels: { key: ['date', 'contract'], subject: 'contract', date: 'date' },
  collateral: { key: ['date', 'contract'], subject: 'contract', date: 'date' },
  buffers: { key: ['contract', 'months'], subject: 'contract' },
  bonds: { key: ['id'], subject: 'id', date: 'issueDate' },
  trades: { subject: 'bond', date: 'date' },
  prices: { key: ['date', 'bond', 'broker'], subject: 'bond', date: 'date' },
  'manual-prices': { key: ['date', 'bond'], subject: 'bond', date: 'date' },
  writedowns: { key: ['date', 'bond'], subject: 'bond', date: 'date' },
  repayments: { key: ['bond'], subject: 'bond', date: 'date' },
  cash: { subject: 'currency', date: 'date' },
  'bank-balances': { key: ['date', 'currency'], subject: 'currency', date: 'date' },
  dealing: { subject: 'investor', date: 'date' },
  pockets: { key: ['date', 'pocket'], subject: 'pocket', date: 'date' },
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

/** Equal for two versions of one entry, or for two equal facts of a kind that has no key. */
export function identityOf<K extends Kind>(kind: K, fact: FactOf[K]): string {
  return keyOf(kind, fact) ?? canonical(fact);
}

export function subjectFieldOf(kind: Kind): string | undefined {
  return IDENTITIES[kind].subject;
}

/** The contract, bond, currency or other name that a fact is about, or '' if there is none. */
export function subjectOf<K extends Kind>(kind: K, fact: FactOf[K]): string {
  const field = IDENTITIES[kind].subject;
  return field ? String(fact[field] ?? '') : '';
}

/** The day from which a fact counts, or '' if it always does. */
export function dateOf<K extends Kind>(kind: K, fact: FactOf[K]): Day {
  const field = IDENTITIES[kind].date;
  return field ? String(fact[field]) : '';
}

/** A fact as JSON with its fields in a fixed order, so that equal facts give equal text. */
export function canonical(fact: object): string {
  const fields = Object.entries(fact).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(Object.fromEntries(fields));
}

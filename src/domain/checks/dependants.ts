import type { HoldingKind } from '../holdings/kind';
import { HOLDING_KINDS } from '../holdings/registry';
import type { Snapshot } from '../facts/snapshot';
import { trustsIn } from '../facts/trusts';
import type { Bearer, FactOf, Kind, PerilWeight, RowKind } from '../facts/types';

export interface EnteredRow<K extends RowKind = RowKind> {
  kind: K;
  fact: FactOf[K];
}

interface RiskTerms {
  perils?: PerilWeight[];
  lossTable?: string;
}

function entries<K extends RowKind>(kind: K, facts: readonly FactOf[K][]): EnteredRow[] {
  return facts.map((fact) => ({ kind, fact }));
}

function about(book: Snapshot, subject: string, kinds: RowKind[]): EnteredRow[] {
  return kinds.flatMap((kind) => entries(kind, book.about(kind, subject)));
}

function pocketsWith(book: Snapshot, id: string): EnteredRow[] {
  const actions = book.all('pockets').filter(({ positions }) => positions?.includes(id));
  return entries('pockets', actions);
}

function positionsWhere(book: Snapshot, uses: (terms: RiskTerms) => boolean): EnteredRow[] {
  return HOLDING_KINDS.flatMap(({ terms }) => {
    const users = book.all(terms).filter((fact) => uses(fact as RiskTerms));
    return entries(terms, users);
  });
}

/** The rows about a position. Years of quotes are slow to read, and ask only that it exists. */
function rowsAbout(kind: HoldingKind, id: string, book: Snapshot): EnteredRow[] {
  const isUnharmed = (row: RowKind): boolean =>
    row === kind.terms || (row === 'prices' && book.find(kind.terms, id) !== undefined);
  const rows = (Object.keys(kind.checks) as RowKind[]).filter((row) => !isUnharmed(row));
  const naming = book
    .all('contracts')
    .filter(({ inuring, renews }) => renews === id || inuring?.includes(id));
  const rollovers = book.all('collateral').filter(({ to }) => to === id);
  return [
    ...about(book, id, rows),
    ...pocketsWith(book, id),
    ...entries('contracts', naming),
    ...entries('collateral', rollovers),
    ...entries('trust-statements', statementsWithNoTrust(book)),
  ];
}

function statementsWithNoTrust(book: Snapshot): FactOf['trust-statements'][] {
  const gone = book.subjects('trust-statements').filter((trust) => !trustsIn(book).has(trust));
  return gone.flatMap((trust) => book.about('trust-statements', trust));
}

/** The cash entries, accruals and journals that name a pocket, a class or an account. */
function itemsWhere(
  book: Snapshot,
  isWanted: (item: Bearer & { account?: string }) => boolean,
): EnteredRow[] {
  const kinds = ['cash', 'accruals', 'journals'] as const;
  return kinds.flatMap((kind) => entries(kind, book.all(kind).filter(isWanted)));
}

function paymentsOf(book: Snapshot, isWanted: (accrual: string) => boolean): EnteredRow[] {
  const payments = book.all('cash').filter(({ accrual }) => accrual && isWanted(accrual));
  return entries('cash', payments);
}

function datedByOpening(book: Snapshot): EnteredRow[] {
  const kinds = ['register', 'balances', 'past-prices', 'dealing'] as const;
  return kinds.flatMap((kind) => entries(kind, book.all(kind)));
}

/** For a subject of each kind: the facts whose checks read it. */
const DEPENDANTS: Partial<Record<Kind, (subject: string, book: Snapshot) => EnteredRow[]>> = {
  curves: (name, book) =>
    positionsWhere(book, ({ perils = [] }) => perils.some(({ curve }) => curve === name)),
  'loss-tables': (name, book) => positionsWhere(book, ({ lossTable }) => lossTable === name),
  classes: (name, book) => {
    const orders = book
      .all('dealing')
      .filter((order) => order.class === name || (order.type === 'switch' && order.to === name));
    const hedges = book.all('exchanges').filter((deal) => deal.class === name);
    return [
      ...entries('dealing', orders),
      ...entries('exchanges', hedges),
      ...itemsWhere(book, (item) => item.class === name),
      ...about(book, name, ['classes', 'distributions', 'register', 'past-prices']),
    ];
  },
  register: (_class, book) => datedByOpening(book),
  balances: (_currency, book) => datedByOpening(book),
  losses: (id, book) => about(book, id, ['losses']),
  collateral: (id, book) => about(book, id, ['collateral']),
  trades: (id, book) => about(book, id, ['trades', 'coupons']),
  repayments: (id, book) => about(book, id, ['trades', 'coupons', 'writedowns']),
  writedowns: (id, book) => about(book, id, ['writedowns']),
  holidays: (name, book) => {
    const bonds = book.all('bonds').filter(({ calendar }) => calendar === name);
    const dated = bonds.flatMap(({ id }) => about(book, id, ['trades', 'coupons', 'resets']));
    return [...entries('bonds', bonds), ...dated];
  },
  accruals: (id, book) => paymentsOf(book, (accrual) => accrual === id),
  cash: (_currency, book) => paymentsOf(book, () => true),
  premiums: (id, book) => about(book, id, ['premiums']),
  accounts: (name, book) => itemsWhere(book, ({ account }) => account === name),
  journals: (reference, book) => about(book, reference, ['journals']),
  pockets: (name, book) => [
    ...entries('pockets', book.all('pockets')),
    ...itemsWhere(book, ({ pocket }) => pocket === name),
  ],
};

/** The facts that a change to this position, curve or other subject could make wrong. */
export function dependantsOf(kind: Kind, subject: string, book: Snapshot): EnteredRow[] {
  const holding = HOLDING_KINDS.find(({ terms }) => terms === kind);
  return holding ? rowsAbout(holding, subject, book) : (DEPENDANTS[kind]?.(subject, book) ?? []);
}

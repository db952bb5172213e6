import type { Snapshot } from '../snapshot';
import type { FactOf, Kind, RowKind } from '../types';

export interface Entry<K extends RowKind = RowKind> {
  kind: K;
  fact: FactOf[K];
}

function entries<K extends RowKind>(kind: K, facts: readonly FactOf[K][]): Entry[] {
  return facts.map((fact) => ({ kind, fact }));
}

function about(book: Snapshot, subject: string, kinds: RowKind[]): Entry[] {
  return kinds.flatMap((kind) => entries(kind, book.about(kind, subject)));
}

function pocketsWith(book: Snapshot, id: string): Entry[] {
  const actions = book.all('pockets').filter(({ positions }) => positions?.includes(id));
  return entries('pockets', actions);
}

/** For a subject of each kind: the facts whose checks read it. */
const DEPENDANTS: Partial<Record<Kind, (subject: string, book: Snapshot) => Entry[]>> = {
  curves: (name, book) =>
    (['contracts', 'bonds'] as const).flatMap((kind) => {
      const uses = book.all(kind).filter(({ perils }) => perils?.some((p) => p.curve === name));
      return entries(kind, uses);
    }),
  'loss-tables': (name, book) => {
    const uses = book.all('contracts').filter(({ lossTable }) => lossTable === name);
    return entries('contracts', uses);
  },
  classes: (name, book) => {
    const orders = book.all('dealing').filter((order) => order.class === name);
    return entries('dealing', orders);
  },
  contracts: (id, book) => [
    ...about(book, id, ['losses', 'remodels', 'collateral', 'buffers']),
    ...pocketsWith(book, id),
  ],
  collateral: (id, book) => about(book, id, ['collateral']),
  bonds: (id, book) => [
    ...about(book, id, ['trades', 'manual-prices', 'writedowns', 'repayments']),
    // Years of quotes are slow to read, and ask only that their bond exists.
    ...(book.find('bonds', id) ? [] : about(book, id, ['prices'])),
    ...pocketsWith(book, id),
  ],
  trades: (id, book) => about(book, id, ['trades']),
  repayments: (id, book) => about(book, id, ['trades']),
  pockets: (_name, book) => entries('pockets', book.all('pockets')),
};

/** The facts that a change to this contract, bond, curve or other subject could make wrong. */
export function dependantsOf(kind: Kind, subject: string, book: Snapshot): Entry[] {
  return DEPENDANTS[kind]?.(subject, book) ?? [];
}

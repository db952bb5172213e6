// The deals that can be tried on the book. Their terms are columns of the book's own kinds of row.
import type { Candidate as CandidateRow, RowKind } from '@domain/facts/types';
import { SPECS } from '../import/columns';
import { SHARE_BOUNDS } from '../import/columns/candidates';
import type { ImportField } from '../import/columns/column';

export const CANDIDATE_KINDS = [
  'write-contract',
  'buy-bond',
  'buy-protection',
  'buy-retrocession',
  'sponsor-bond',
] as const;
export type CandidateKind = (typeof CANDIDATE_KINDS)[number];

export interface CandidateForm {
  label: string;
  help: string;
  /** What its row says that its terms do not. */
  implies: Partial<Pick<CandidateRow, 'type' | 'side'>>;
  columns: ImportField[];
}

type Changes = Record<string, Partial<ImportField>>;

function columnsOf(kind: RowKind, names: string, changes: Changes = {}): ImportField[] {
  const wanted = names.split(' ');
  return columnsBut(kind, '', changes).filter(({ name }) => wanted.includes(name));
}

function columnsBut(kind: RowKind, names: string, changes: Changes): ImportField[] {
  const unwanted = names.split(' ');
  return SPECS[kind].columns
    .filter(({ name }) => !unwanted.includes(name))
    .map((column): ImportField => ({ ...column, ...changes[column.name] }));
}

function withAfter(columns: ImportField[], name: string, more: ImportField[]): ImportField[] {
  return columns.flatMap((column) => (column.name === name ? [column, ...more] : column));
}

const PRICED = { isRequired: true, fallback: undefined };
const DESCRIPTION = { label: 'Description' };
const SHARE = columnsOf('candidates', 'share');

// Retrocession of the fund's own claims has a form of its own.
const { 'own-claims': _, ...LAYER_TYPES } = columnsOf('contracts', 'type')[0].choices ?? {};

const CONTRACT_COLUMNS = withAfter(
  columnsBut('contracts', 'id side', {
    ...{ name: DESCRIPTION, premium: PRICED, share: SHARE[0] },
    attachment: { ...PRICED, help: 'For an ILW, its trigger.' },
    type: { choices: LAYER_TYPES },
    brokerage: { section: undefined, isFolded: false },
    tax: { section: 'Premium and trust', isFolded: true },
  }),
  'share',
  SHARE_BOUNDS,
);

const BOND_COLUMNS = withAfter(
  columnsBut('bonds', 'id', {
    name: DESCRIPTION,
    issue_date: { help: undefined },
    perils: { help: undefined },
    frequency: { isFolded: true },
  }),
  'perils',
  [
    ...columnsOf('trades', 'face price', {
      face: { section: 'Size', help: 'The shares are of this.' },
      price: { isRequired: false, fallback: '100', help: undefined },
    }),
    ...SHARE,
    ...SHARE_BOUNDS,
  ],
);

export const CANDIDATE_FORMS: Record<CandidateKind, CandidateForm> = {
  'write-contract': {
    label: 'Write a contract',
    help: 'The fund takes the premium and the risk of a layer or an ILW.',
    implies: {},
    columns: CONTRACT_COLUMNS,
  },
  'buy-bond': {
    label: 'Buy a cat bond',
    help: 'The fund holds the bond to its maturity.',
    implies: { type: 'bond' },
    columns: BOND_COLUMNS,
  },
  'buy-protection': {
    label: 'Hedge with an ILW or a layer',
    help: 'The fund pays the premium, and recovers on a loss table’s events or on a peril.',
    implies: { side: 'bought' },
    columns: CONTRACT_COLUMNS,
  },
  'buy-retrocession': {
    label: 'Hedge with retrocession',
    help: 'The fund pays the premium, and recovers a layer of all its further claims, added up.',
    implies: { type: 'own-claims', side: 'bought' },
    columns: columnsOf('contracts', 'attachment limit premium', {
      attachment: {
        isRequired: true,
        section: undefined,
        help: 'The further claims that the fund bears first.',
      },
      premium: { ...PRICED, help: 'For the whole horizon.' },
    }),
  },
  'sponsor-bond': {
    label: 'Hedge by sponsoring a cat bond',
    help: 'The fund pays the spread, and keeps the principal if the bond is triggered.',
    implies: { type: 'bond', side: 'bought' },
    columns: BOND_COLUMNS,
  },
};

// The deals that can be tried on the book. Their terms are columns of the book's own kinds of row.
import type { RowKind } from '@domain/facts/types';
import { SPECS } from '../import/columns';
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
  columns: ImportField[];
}

function columnsOf(
  kind: RowKind,
  names: string,
  changes: Record<string, Partial<ImportField>> = {},
): ImportField[] {
  const wanted = names.split(' ');
  return SPECS[kind].columns
    .filter(({ name }) => wanted.includes(name))
    .map((column): ImportField => ({ ...column, ...changes[column.name] }));
}

const LAYER =
  'cedant type inception expiry currency attachment limit premium share franchise reinstatements ' +
  'reinstatement_rate event_deductible event_cap expected_loss attachment_probability loss_table perils ' +
  'covered_perils covered_regions inuring nth_event aggregate_deductible exhaustion renews';

const PRICED = { isRequired: true, fallback: undefined };

const BOND =
  'cedant issue_date maturity currency spread expected_loss attachment_probability perils ' +
  'loss_table attachment exhaustion basis event_deductible franchise covered_perils covered_regions';

const BOND_COLUMNS = [
  ...columnsOf('bonds', BOND, { issue_date: { help: undefined }, perils: { help: undefined } }),
  ...columnsOf('trades', 'face price', {
    face: { section: 'Size', help: undefined },
    price: { isRequired: false, fallback: '100', help: undefined },
  }),
];

export const CANDIDATE_FORMS: Record<CandidateKind, CandidateForm> = {
  'write-contract': {
    label: 'Write a contract',
    help: 'The fund takes the premium and the risk of a layer or an ILW.',
    columns: columnsOf('contracts', `${LAYER} costs brokerage tax`, {
      attachment: PRICED,
      premium: PRICED,
      brokerage: { section: undefined, isFolded: false },
    }),
  },
  'buy-bond': {
    label: 'Buy a cat bond',
    help: 'The fund holds the bond to its maturity.',
    columns: BOND_COLUMNS,
  },
  'buy-protection': {
    label: 'Hedge with an ILW or a layer',
    help: 'The fund pays the premium, and recovers on a loss table’s events or on a peril.',
    columns: columnsOf('contracts', LAYER, {
      attachment: PRICED,
      premium: PRICED,
      share: { help: 'The part that the fund buys.' },
    }),
  },
  'buy-retrocession': {
    label: 'Hedge with retrocession',
    help: 'The fund pays the premium, and recovers a layer of all its further claims, added up.',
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
    columns: BOND_COLUMNS,
  },
};

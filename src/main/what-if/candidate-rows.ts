// A candidate as it is typed, and as the book keeps it.
import { isDay } from '@domain/basics/day';
import { formatCompact, formatDay } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { checkFact } from '@domain/checks';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Candidate as CandidateRow } from '@domain/facts/types';
import { errorIf } from '@domain/facts/validation';
import { type RowText, rowTextOf } from '../import/cells/write-cell';
import type { ImportField } from '../import/columns/column';
import { readForm } from '../import/form-row';
import { CANDIDATE_FORMS, type CandidateKind } from './candidate-forms';

export interface Candidate {
  kind: CandidateKind;
  /** As typed, by column name. */
  terms: RowText;
}

export type NamedCandidate = Candidate & { name: string };

export function filledTerms({ kind, terms }: Candidate): RowText {
  const { columns } = CANDIDATE_FORMS[kind];
  const names = columns.map(({ name }) => name);
  const cellOf = (name: string): string => terms[name]?.trim() ?? '';
  refuseAny([
    ...Object.keys(terms).flatMap((name) =>
      errorIf(!names.includes(name), name, 'There is no such term.', `Use: ${names.join(', ')}.`),
    ),
    ...columns.flatMap(({ name, isRequired }) =>
      errorIf(isRequired && !cellOf(name), name, 'This is blank.', 'Fill it in.'),
    ),
  ]);
  return Object.fromEntries(
    columns.map(({ name, fallback = '' }) => [name, cellOf(name) || fallback]),
  );
}

/** Refuses terms that the book would. */
export function rowOf(candidate: NamedCandidate, snapshot: Snapshot): CandidateRow {
  const { currency } = snapshot.settings;
  const { implies } = CANDIDATE_FORMS[candidate.kind];
  const cells = { id: candidate.name, currency, ...filledTerms(candidate), ...implies };
  const row = readForm('candidates', cells, snapshot) as CandidateRow;
  refuseAny(checkFact('candidates', row, snapshot));
  return row;
}

function kindOfRow({ type, side }: CandidateRow): CandidateKind {
  if (type === 'own-claims') return 'buy-retrocession';
  if (type === 'bond') return side === 'bought' ? 'sponsor-bond' : 'buy-bond';
  return side === 'bought' ? 'buy-protection' : 'write-contract';
}

export function candidateIn(row: CandidateRow): NamedCandidate {
  const kind = kindOfRow(row);
  const cells = rowTextOf('candidates', row);
  const terms = CANDIDATE_FORMS[kind].columns.flatMap(({ name, fallback }) =>
    cells[name] && cells[name] !== fallback ? [[name, cells[name]]] : [],
  );
  return { name: row.id, kind, terms: Object.fromEntries(terms) };
}

export function termsInWords({ kind, terms }: Candidate): string {
  const given = CANDIDATE_FORMS[kind].columns.filter(({ name }) => terms[name]?.trim());
  return given
    .map((column) => `${column.label}: ${termText(column, terms[column.name].trim())}`)
    .join(' · ');
}

function termText({ name, type }: ImportField, text: string): string {
  if (name === 'type' && text === 'ilw') return 'ILW';
  if (type === 'date' && isDay(text)) return formatDay(text);
  return type === 'amount' && /^\d+$/.test(text) ? formatCompact(text, text.length) : text;
}

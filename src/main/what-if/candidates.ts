// A candidate's terms as a trade, read and checked as the same deal would be in the book.
import { addDays, type Day, laterOf } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { checkFact } from '@domain/facts/checks';
import { faultIf, positive } from '@domain/facts/checks/rules';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RowFacts, RowKind } from '@domain/facts/types';
import { ContractPosition } from '@domain/holdings/contract/position';
import { bondHolding } from '@domain/holdings/bond/stake';
import { contractHolding } from '@domain/holdings/contract/stake';
import type { Holding } from '@domain/holdings/stake';
import type { Retrocession, Trade } from '@domain/portfolio/measure';
import { FLAT } from '@domain/risk/season';
import type { Context } from '../session/context';
import type { RowText } from '../import/cells/write-cell';
import { readForm } from '../import/form-row';
import { namesIn } from '../import/names';
import { CANDIDATE_FORMS, type CandidateKind } from './candidate-forms';

export interface Candidate {
  kind: CandidateKind;
  /** As typed, by column name. */
  terms: RowText;
}

export async function tradeOf(context: Context, day: Day, candidate: Candidate): Promise<Trade> {
  const snapshot = context.session.book.snapshot();
  const terms = { id: unusedId(snapshot), ...filledTerms(candidate) };
  switch (candidate.kind) {
    case 'write-contract':
      return { holding: await contractOf(context, day, terms), side: 1 };
    case 'buy-protection':
      return { holding: await contractOf(context, day, terms), side: -1 };
    case 'buy-bond':
      return { holding: bondOf(snapshot, day, terms), side: 1 };
    case 'sponsor-bond':
      return { holding: bondOf(snapshot, day, terms), side: -1 };
    case 'buy-retrocession':
      return { retrocession: retrocessionOf(snapshot, day, terms) };
  }
}

function unusedId(snapshot: Snapshot): string {
  const taken = namesIn(snapshot, 'positions').map((id) => id.toLowerCase());
  let id = 'candidate';
  for (let count = 2; taken.includes(id); count++) id = `candidate ${count}`;
  return id;
}

function filledTerms({ kind, terms }: Candidate): RowText {
  const { columns } = CANDIDATE_FORMS[kind];
  const names = columns.map(({ name }) => name);
  const cellOf = (name: string): string => terms[name]?.trim() ?? '';
  refuseAny([
    ...Object.keys(terms).flatMap((name) =>
      faultIf(!names.includes(name), name, 'There is no such term.', `Use: ${names.join(', ')}.`),
    ),
    ...columns.flatMap(({ name, isRequired }) =>
      faultIf(isRequired && !cellOf(name), name, 'This is blank.', 'Fill it in.'),
    ),
  ]);
  return Object.fromEntries(
    columns.map(({ name, fallback = '' }) => [name, cellOf(name) || fallback]),
  );
}

function checked<K extends RowKind>(kind: K, cells: RowText, snapshot: Snapshot): RowFacts[K] {
  const fact = readForm(kind, cells, snapshot) as RowFacts[K];
  refuseAny(checkFact<RowKind>(kind, fact, snapshot));
  return fact;
}

function refuseIfOver(field: string, end: Day, day: Day): void {
  const cause = `It has no risk left after ${formatDay(day)}.`;
  refuseAny(faultIf(end <= day, field, cause, 'Give a later date.'));
}

async function contractOf(context: Context, day: Day, terms: RowText): Promise<Holding> {
  const { book, host } = context.session;
  const snapshot = book.snapshot();
  const contract = checked('contracts', terms, snapshot);
  refuseIfOver('expiry', contract.expiry, day);
  const position = new ContractPosition(snapshot, contract);
  const exposures = position.tablesNeeded(day, laterOf(day, contract.inception));
  await book.tables.warm(exposures, host.workers, context);
  return contractHolding(position, day);
}

function bondOf(snapshot: Snapshot, day: Day, { face, price, ...terms }: RowText): Holding {
  const bond = checked('bonds', terms, snapshot);
  refuseIfOver('maturity', bond.maturity, day);
  const cells = { date: laterOf(day, bond.issueDate), bond: bond.id, face, price };
  const withBond = snapshot.with({ bonds: [bond] });
  const trade = readForm('trades', cells, withBond) as RowFacts['trades'];
  refuseAny(positive('face', trade.face));
  refuseAny(checkFact('trades', trade, withBond));
  return bondHolding(snapshot, bond, { ...trade, factor: '1' }, day);
}

/** It is a stop loss, so its amounts are read and checked as one's. The rest only fills the row. */
function retrocessionOf(snapshot: Snapshot, day: Day, terms: RowText): Retrocession {
  const { currency } = snapshot.settings;
  const term = { inception: day, expiry: addDays(day, 1), expected_loss: '1%', perils: FLAT };
  const cover = checked('contracts', { ...terms, ...term, type: 'aggregate', currency }, snapshot);
  const { attachment, limit, premium } = cover;
  return { attachment: Number(attachment), limit: Number(limit), premium: Number(premium) };
}

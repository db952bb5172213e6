// A candidate's terms as a trade, read and checked as the same deal would be in the book.
import { addDays, type Day, laterOf } from '@domain/basics/day';
import { sumFloatsOf } from '@domain/basics/floats';
import { formatDay } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { checkFact } from '@domain/checks';
import { errorIf, positive } from '@domain/facts/validation';
import { FLAT } from '@domain/facts/perils';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RowFacts, RowKind } from '@domain/facts/types';
import { bondHolding } from '@domain/holdings/bond/stake';
import { renewedInuring } from '@domain/holdings/contract/tower';
import { positionNamed, tablesNeeded } from '@domain/holdings/marks';
import type { Outlook } from '@domain/holdings/outlook';
import { kindOf } from '@domain/holdings/registry';
import type { PositionAtRisk } from '@domain/holdings/stake';
import type { PortfolioTrade } from '@domain/portfolio/trades';
import {
  bondOffer,
  contractOffer,
  type OfferedDeal,
  retrocessionOffer,
} from '@domain/what-if/offer';
import type { RowText } from '../import/cells/write-cell';
import { readForm } from '../import/form-row';
import { namesIn } from '../import/names';
import type { Context } from '../session/context';
import { warmExposures } from '../valuation/warm';
import { CANDIDATE_FORMS, type CandidateKind } from './candidate-forms';

export interface Candidate {
  kind: CandidateKind;
  /** As typed, by column name. */
  terms: RowText;
}

export type NamedCandidate = Candidate & { name: string };

/** `id` is what the book would call it. */
export async function dealOf(
  context: Context,
  outlook: Outlook,
  candidate: Candidate,
  id = unusedId(context.session.book.snapshot(), 'candidate'),
): Promise<OfferedDeal> {
  const snapshot = context.session.book.snapshot();
  const terms = { id, ...filledTerms(candidate) };
  // A deal is priced for its own term, so it is not renewed with the book.
  const own = { ...outlook, renews: false };
  switch (candidate.kind) {
    case 'write-contract':
      return contractOf(context, own, terms);
    case 'buy-protection':
      return contractOf(context, own, { ...terms, side: 'bought' });
    case 'buy-bond':
      return bondOf(snapshot, own, terms, 1);
    case 'sponsor-bond':
      return bondOf(snapshot, own, terms, -1);
    case 'buy-retrocession':
      return retrocessionOf(snapshot, outlook.day, terms);
  }
}

export function unusedId(snapshot: Snapshot, wanted: string): string {
  const taken = namesIn(snapshot, 'positions').map((id) => id.toLowerCase());
  let id = wanted;
  for (let count = 2; taken.includes(id.toLowerCase()); count++) id = `${wanted} ${count}`;
  return id;
}

function filledTerms({ kind, terms }: Candidate): RowText {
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

function checked<K extends RowKind>(kind: K, cells: RowText, snapshot: Snapshot): RowFacts[K] {
  const fact = readForm(kind, cells, snapshot) as RowFacts[K];
  refuseAny(checkFact<RowKind>(kind, fact, snapshot));
  return fact;
}

function refuseIfOver(field: string, end: Day, day: Day): void {
  const cause = `It has no risk left after ${formatDay(day)}.`;
  refuseAny(errorIf(end <= day, field, cause, 'Give a later date.'));
}

function incomeOf(holdings: readonly PositionAtRisk[]): number {
  return sumFloatsOf(holdings, ({ income }) => income);
}

async function contractOf(
  context: Context,
  outlook: Outlook,
  terms: RowText,
): Promise<OfferedDeal> {
  const { day } = outlook;
  const snapshot = context.session.book.snapshot();
  const typed = readForm('contracts', terms, snapshot) as RowFacts['contracts'];
  const { ids, copies } = renewedInuring(snapshot, typed);
  const contract = typed.inuring ? { ...typed, inuring: ids } : typed;
  const withCovers = snapshot.with({ contracts: copies });
  refuseAny(checkFact('contracts', contract, withCovers));
  refuseIfOver('expiry', contract.expiry, day);
  const position = positionNamed(withCovers.with({ contracts: [contract] }), contract.id);
  await warmExposures(context, tablesNeeded([position], day, laterOf(day, contract.inception)));
  const stakeIn = (within: Outlook): PositionAtRisk[] =>
    kindOf(position).stakeOn?.(position, within) as PositionAtRisk[];
  const [whole] = stakeIn({ ...outlook, last: undefined });
  const tradeIn = (within: Outlook): PortfolioTrade => {
    const holdings = stakeIn(within);
    return { holdings, whole, premium: incomeOf(holdings) };
  };
  return {
    trade: tradeIn(outlook),
    tradeIn,
    offer: contractOffer(position, [contract, ...copies], whole, day),
  };
}

function bondOf(snapshot: Snapshot, outlook: Outlook, typed: RowText, side: 1 | -1): OfferedDeal {
  const { day } = outlook;
  const { face, price, ...terms } = typed;
  const bond = checked('bonds', terms, snapshot);
  refuseIfOver('maturity', bond.maturity, day);
  const remedy = 'Give an expected loss and perils, or a loss table.';
  refuseAny([
    ...errorIf(!bond.lossTable && !bond.expectedLoss, 'expected_loss', 'This is blank.', remedy),
    ...errorIf(!bond.lossTable && !bond.perils, 'perils', 'This is blank.', remedy),
  ]);
  const cells = { date: laterOf(day, bond.issueDate), bond: bond.id, face, price };
  const withBond = snapshot.with({ bonds: [bond] });
  const trade = readForm('trades', cells, withBond) as RowFacts['trades'];
  refuseAny(positive('face', trade.face));
  refuseAny(checkFact('trades', trade, withBond));

  const stakeIn = (within: Outlook, at = trade.price): PositionAtRisk[] => {
    const held = { face: trade.face, factor: '1', price: at };
    return bondHolding(snapshot, bond, held, within).map((holding) => ({ ...holding, side }));
  };
  const [whole] = stakeIn({ ...outlook, last: undefined });
  const offer = bondOffer(snapshot, bond, trade, whole);
  const tradeIn = (within: Outlook): PortfolioTrade => ({
    holdings: stakeIn(within),
    whole,
    premium: incomeOf(stakeIn(within, '100')),
  });
  return { trade: tradeIn(outlook), tradeIn, offer };
}

/** It is a stop loss, so its amounts are read and checked as one's. The rest only fills the row. */
function retrocessionOf(snapshot: Snapshot, day: Day, terms: RowText): OfferedDeal {
  const { currency } = snapshot.settings;
  const term = { inception: day, expiry: addDays(day, 1), expected_loss: '1%', perils: FLAT };
  const cover = checked('contracts', { ...terms, ...term, type: 'aggregate', currency }, snapshot);
  const [attachment, limit, premium] = [cover.attachment, cover.limit, cover.premium].map(Number);
  const trade = { retrocession: { attachment, limit, premium } };
  return { trade, tradeIn: () => trade, offer: retrocessionOffer(cover) };
}

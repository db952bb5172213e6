// A candidate's terms as a trade, read and checked as the same deal would be in the book.
import { type Day, laterOf } from '@domain/basics/day';
import { big, type Decimal } from '@domain/basics/decimal';
import { sumFloatsOf } from '@domain/basics/floats';
import { formatDay, formatRate } from '@domain/basics/format';
import { roundMoney } from '@domain/basics/money';
import { collecting, Refusal, refuseAny } from '@domain/basics/refusal';
import { checkFact } from '@domain/checks';
import { lineSizeOf } from '@domain/facts/candidates';
import { errorIf } from '@domain/facts/validation';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Candidate as CandidateRow, Contract, RowFacts, RowKind } from '@domain/facts/types';
import { bondHolding } from '@domain/holdings/bond/stake';
import { ContractPosition } from '@domain/holdings/contract/position';
import { withRenewedInuring } from '@domain/holdings/contract/tower';
import { tablesNeeded } from '@domain/holdings/marks';
import type { Outlook } from '@domain/holdings/outlook';
import type { Position } from '@domain/holdings/position';
import { kindOf } from '@domain/holdings/registry';
import type { PositionAtRisk } from '@domain/holdings/stake';
import type { LayerOnTable } from '@domain/risk/table-risk';
import { bondOffer, contractOffer, type OfferedDeal } from '@domain/what-if/offer';
import type { Plan } from '@domain/what-if/plan';
import { sponsoredCover, sponsoredOffer } from '@domain/what-if/sponsored-bond';
import { type RowText, rowTextOf } from '../import/cells/write-cell';
import { readForm, readRate } from '../import/form-row';
import { namesIn } from '../import/names';
import type { Context } from '../session/context';
import { warmExposures } from '../valuation/warm';
import type { CandidateKind } from './candidate-forms';
import { filledTerms, type NamedCandidate, rowOf } from './candidate-rows';
import { retrocessionOf } from './retrocession';

/** With the row that the book would keep of it. */
export type CandidateDeal = OfferedDeal & { candidate: NamedCandidate; row: CandidateRow };

/** At the fund's `share`, or else at the one that it is offered. Its name is what the book would call it. */
export async function dealOf(
  context: Context,
  outlook: Outlook,
  candidate: NamedCandidate,
  share?: Decimal,
): Promise<CandidateDeal> {
  const row = rowOf(candidate, context.session.book.snapshot());
  const terms = termsAt(candidate, share ?? lineSizeOf(row).offered);
  return { ...(await offerOf(context, outlook, candidate.kind, terms)), candidate, row };
}

/** Those that can be priced, and why the others cannot. */
export async function dealsOf(
  context: Context,
  outlook: Outlook,
  candidates: readonly NamedCandidate[],
): Promise<{ deals: CandidateDeal[]; refused: Plan['refused'] }> {
  await warmExposures(context, tablesNeededBy(context, candidates, outlook.day));
  const deals: CandidateDeal[] = [];
  const refused: Plan['refused'] = [];
  for (const candidate of candidates) {
    try {
      deals.push(await dealOf(context, outlook, candidate));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused.push({ name: candidate.name, errors: error.errors });
    }
  }
  return { deals, refused };
}

/** So that each table is opened once for all of them. */
function tablesNeededBy(
  { session }: Context,
  candidates: readonly NamedCandidate[],
  day: Day,
): LayerOnTable[] {
  const snapshot = session.book.snapshot();
  return candidates.flatMap((candidate) => {
    const row = collecting([], () => rowOf(candidate, snapshot));
    if (!row?.inception) return [];
    const { position } = asPosition(snapshot, termsAt(candidate, lineSizeOf(row).offered));
    return tablesNeeded([position], day, laterOf(day, row.inception));
  });
}

function termsAt(candidate: NamedCandidate, share: Decimal): RowText {
  const { min_share: _min, max_share: _max, ...terms } = filledTerms(candidate);
  return { ...terms, id: candidate.name, share: formatRate(share) };
}

async function offerOf(
  context: Context,
  outlook: Outlook,
  kind: CandidateKind,
  terms: RowText,
): Promise<OfferedDeal> {
  // A deal is priced for its own term, so it is not renewed with the book.
  const own = { ...outlook, renews: false };
  switch (kind) {
    case 'write-contract':
      return contractOf(context, own, terms);
    case 'buy-protection':
      return contractOf(context, own, { ...terms, side: 'bought' });
    case 'buy-bond':
      return bondOf(context, own, terms, 1);
    case 'sponsor-bond':
      return bondOf(context, own, terms, -1);
    case 'buy-retrocession':
      return retrocessionOf(context, outlook.day, terms);
  }
}

export function unusedId(snapshot: Snapshot, wanted: string): string {
  const taken = namesIn(snapshot, 'positions').map((id) => id.toLowerCase());
  let id = wanted;
  for (let count = 2; taken.includes(id.toLowerCase()); count++) id = `${wanted} ${count}`;
  return id;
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

function asPosition(
  snapshot: Snapshot,
  terms: RowText,
): { contract: Contract; copies: Contract[]; position: Position } {
  const typed = readForm('contracts', terms, snapshot) as Contract;
  const { contract, copies } = withRenewedInuring(snapshot, typed);
  const booked = snapshot.with({ contracts: [...copies, contract] });
  return { contract, copies, position: new ContractPosition(booked, contract) };
}

async function contractOf(
  context: Context,
  outlook: Outlook,
  terms: RowText,
): Promise<OfferedDeal> {
  const { day } = outlook;
  const { contract, copies, position } = asPosition(context.session.book.snapshot(), terms);
  refuseIfOver('expiry', contract.expiry, day);
  const asRetrocession = ['It covers the fund’s own claims.', 'Add it as retrocession.'] as const;
  refuseAny(errorIf(contract.type === 'own-claims', 'type', ...asRetrocession));
  await warmExposures(context, tablesNeeded([position], day, laterOf(day, contract.inception)));
  const stakeIn = (within: Outlook): PositionAtRisk[] =>
    kindOf(position).stakeOn?.(position, within) as PositionAtRisk[];
  const [whole] = stakeIn({ ...outlook, last: undefined });
  const holdings = stakeIn(outlook);
  return {
    trade: { holdings, whole, premium: incomeOf(holdings) },
    offer: contractOffer(position, [contract, ...copies], whole, day),
  };
}

async function bondOf(
  context: Context,
  outlook: Outlook,
  typed: RowText,
  side: 1 | -1,
): Promise<OfferedDeal> {
  const snapshot = context.session.book.snapshot();
  const { day } = outlook;
  const { face, price, share, ...terms } = typed;
  const bond = checked('bonds', terms, snapshot);
  refuseIfOver('maturity', bond.maturity, day);
  const cells = { date: laterOf(day, bond.issueDate), bond: bond.id, face, price };
  const withBond = snapshot.with({ bonds: [bond] });
  const onOffer = readForm('trades', cells, withBond) as RowFacts['trades'];
  const taken = big(onOffer.face).times(readRate('share', share));
  const trade = { ...onOffer, face: roundMoney(taken, bond.currency).toFixed() };
  refuseAny(checkFact('trades', trade, withBond));

  const stakeIn = (within: Outlook, at = trade.price): PositionAtRisk[] => {
    const held = { face: trade.face, factor: '1', price: at };
    return bondHolding(snapshot, bond, held, within).map((holding) => ({ ...holding, side }));
  };
  const [whole] = stakeIn({ ...outlook, last: undefined });
  const offer = bondOffer(snapshot, bond, trade, whole);
  // A sponsored bond is priced as the contract that it is booked as.
  const cover = side < 0 ? sponsoredCover(snapshot, bond, trade) : undefined;
  if (cover) {
    refuseAny(checkFact('contracts', cover, snapshot));
    const deal = await contractOf(context, outlook, rowTextOf('contracts', cover));
    return { ...deal, offer: sponsoredOffer(deal.offer, offer, trade) };
  }
  const premium = incomeOf(stakeIn(outlook, '100'));
  return { trade: { holdings: stakeIn(outlook), whole, premium }, offer };
}

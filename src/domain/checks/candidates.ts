// A candidate is checked as the contract or the bond that it would become.
import { big } from '../basics/decimal';
import { formatRate } from '../basics/format';
import type { Message } from '../basics/refusal';
import { snakeCase } from '../basics/spelling';
import { lineSizeOf } from '../facts/candidates';
import type { Snapshot } from '../facts/snapshot';
import type { Bond, Candidate, Contract } from '../facts/types';
import { errorIf, fraction, positive, type RowCheck } from '../facts/validation';
import { withRenewedInuring } from '../holdings/contract/tower';
import { checkPositionRow, kindHolding } from './positions';
import { checkAttachmentProbability, checkBondLayer } from './risk-terms';

type Term = keyof Candidate;

const OF_BONDS: Term[] = ['issueDate', 'maturity', 'spread', 'face', 'price', 'extensionSpread'];
const OF_CONTRACTS: Term[] = [
  'inception',
  'expiry',
  'limit',
  'premium',
  'costs',
  'brokerage',
  'tax',
  'reinstatements',
  'eventCap',
  'nthEvent',
  'aggregateDeductible',
  'inuring',
  'renews',
];

export const checkCandidate: RowCheck<Candidate> = (candidate, book) => {
  const errors = [
    ...errorIf(
      kindHolding(book, candidate.id) !== undefined,
      'id',
      `The book already has a position with the id "${candidate.id}".`,
      'If this is another deal, such as its renewal, give it an id of its own.',
    ),
    ...errorIf(
      candidate.side === 'inuring',
      'side',
      'An inuring cover is not on offer to the fund.',
      'Enter it as a contract, and name it among the candidate’s inuring covers.',
    ),
    ...sizeErrors(candidate),
  ];
  if (errors.length > 0) return errors;
  if (candidate.type === 'bond') return bondErrors(candidate, book);
  if (candidate.type === 'own-claims') return blank(candidate, ['attachment', 'limit']);
  return contractErrors(candidate, book);
};

function sizeErrors(candidate: Candidate): Message[] {
  const { offered, min, max } = lineSizeOf(candidate);
  const [least, most] = [min, max].map(formatRate);
  const remedy = 'Correct one of the two.';
  return [
    ...fraction('share', candidate.share, '0'),
    ...fraction('min_share', candidate.minShare),
    ...fraction('max_share', candidate.maxShare, '0'),
    ...errorIf(big(min).gt(max), 'min_share', `${least} is above the most, ${most}.`, remedy),
    ...errorIf(
      big(min).lte(max) && (big(offered).lt(min) || big(offered).gt(max)),
      'share',
      `${formatRate(offered)} is not between the least, ${least}, and the most, ${most}.`,
      'Correct it, or leave it blank.',
    ),
  ];
}

function blank(candidate: Candidate, needed: Term[]): Message[] {
  return needed.flatMap((term) =>
    errorIf(candidate[term] === undefined, snakeCase(term), 'This is blank.', 'Fill it in.'),
  );
}

/** A term that its type would ignore is refused, lest the user think that it counts. */
function strayTerms(candidate: Candidate, terms: Term[], owner: string): Message[] {
  return terms.flatMap((term) =>
    errorIf(
      Number(candidate[term] ?? 0) !== 0,
      snakeCase(term),
      `Only ${owner} has this term.`,
      'Leave it blank, or change the type.',
    ),
  );
}

function contractErrors(candidate: Candidate, book: Snapshot): Message[] {
  const { basis = candidate.type } = candidate;
  const errors = [
    ...blank(candidate, ['inception', 'expiry', 'attachment', 'limit']),
    ...strayTerms(
      candidate,
      basis === candidate.type ? OF_BONDS : [...OF_BONDS, 'basis'],
      'a bond',
    ),
  ];
  if (errors.length > 0) return errors;
  const typed = { ...candidate, share: lineSizeOf(candidate).offered } as Contract;
  const { contract, copies } = withRenewedInuring(book, typed);
  return [
    ...checkPositionRow('contracts', contract, book.with({ contracts: [...copies, contract] })),
    ...checkAttachmentProbability(contract),
  ];
}

function bondErrors(candidate: Candidate, book: Snapshot): Message[] {
  const errors = [
    ...blank(candidate, ['issueDate', 'maturity', 'spread', 'face']),
    ...strayTerms(candidate, OF_CONTRACTS, 'a contract'),
  ];
  if (errors.length > 0) return errors;
  const bond = candidate as Bond;
  const remedy = 'Give an expected loss and perils, or a loss table.';
  return [
    ...positive('face', candidate.face),
    ...errorIf(!bond.lossTable && !bond.expectedLoss, 'expected_loss', 'This is blank.', remedy),
    ...errorIf(!bond.lossTable && !bond.perils, 'perils', 'This is blank.', remedy),
    ...checkPositionRow('bonds', bond, book.with({ bonds: [bond] })),
    ...checkBondLayer(bond, book),
  ];
}

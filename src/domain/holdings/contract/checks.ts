import { big, ZERO } from '../../basics/decimal';
import { formatCount, formatMoney } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract } from '../../facts/types';
import {
  type RowCheck,
  errorIf,
  fraction,
  notNegative,
  positive,
  unknown,
} from '../../facts/validation';
import { coverOf } from '../../terms/exact';
import { termsOf } from '../../terms/terms';
import { coveredErrors, perilsInTerm, termInOrder } from '../term-checks';
import { inuringErrors } from './inuring';
import { moneyTermErrors } from './money-checks';
import { ownClaimsErrors } from './own-claims';

const MOST_REINSTATEMENTS = 100;
const MOST_EVENTS_PER_YEAR = 50;
const LAST_NTH_EVENT = 20;

export const checkContract: RowCheck<Contract> = (contract, book) => [
  ...termErrors(contract, book),
  ...price(contract),
  ...ownClaimsErrors(contract),
  ...moneyTermErrors(contract, book),
  ...withoutAttachment(contract, book),
  ...riskSource(contract, book),
  ...perilsInTerm(contract, book),
  ...coveredErrors(contract, book),
  ...renewed(contract, book),
];

/** What would keep it from saying what a loss recovers. */
export const termErrors: RowCheck<Contract> = (contract, book) => [
  ...termInOrder(contract),
  ...amounts(contract),
  ...structure(contract),
  ...termsOfOtherTypes(contract),
  ...inuringErrors(contract, book),
];

function price({ side, premium }: Contract): Message[] {
  if (side === 'inuring') return notNegative('premium', premium);
  const remedy = 'Give the premium for the whole term. Only an inuring cover needs none.';
  return errorIf(ZERO.gte(premium), 'premium', 'It has no premium above 0.', remedy);
}

function amounts(contract: Contract): Message[] {
  const { premium, limit, currency } = contract;
  const cover = coverOf(termsOf(contract));
  return [
    ...notNegative('attachment', contract.attachment),
    ...positive('limit', limit),
    ...errorIf(
      big(limit).gt(ZERO) && big(premium).gt(cover),
      'premium',
      `The premium, ${formatMoney(premium, currency)}, is above the ` +
        `${cover.eq(limit) ? 'limit' : 'whole cover'}, ${formatMoney(cover.toFixed(), currency)}.`,
      'Give both at 100% of the layer, and in the same unit.',
    ),
    ...fraction('share', contract.share, '0'),
    ...fraction('costs', contract.costs, '1'),
    ...errorIf(
      contract.reinstatements > MOST_REINSTATEMENTS,
      'reinstatements',
      `${contract.reinstatements} reinstatements cannot be held in trust.`,
      `Give at most ${MOST_REINSTATEMENTS}.`,
    ),
    ...[contract.reinstatementRate]
      .flat()
      .flatMap((rate) => notNegative('reinstatement_rate', rate)),
    ...notNegative('event_deductible', contract.eventDeductible),
    ...positive('event_cap', contract.eventCap),
    ...positive('events_per_year', contract.eventsPerYear),
    ...errorIf(
      Number(contract.eventsPerYear) > MOST_EVENTS_PER_YEAR,
      'events_per_year',
      `${contract.eventsPerYear} events a year are too many to estimate from a curve.`,
      `Give at most ${MOST_EVENTS_PER_YEAR}, or give the contract a loss table.`,
    ),
    ...notNegative('franchise', contract.franchise),
    ...fraction('expected_loss', contract.expectedLoss, contract.lossTable ? undefined : '0'),
  ];
}

function structure(contract: Contract): Message[] {
  const {
    nthEvent = 1,
    exhaustion,
    attachment = '0',
    reinstatementRate: rates,
    reinstatements,
  } = contract;
  return [
    ...errorIf(
      nthEvent < 1 || nthEvent > LAST_NTH_EVENT,
      'nth_event',
      `${nthEvent} is not an event that a cover could wait for.`,
      `Give 2 for a second-event cover, up to ${LAST_NTH_EVENT}, or leave it blank.`,
    ),
    ...notNegative('aggregate_deductible', contract.aggregateDeductible),
    ...errorIf(
      exhaustion !== undefined && big(exhaustion).lte(attachment),
      'exhaustion',
      'The exhaustion is not above the attachment.',
      'Give the industry loss at which it pays in full, or leave it blank if it pays all or nothing.',
    ),
    ...errorIf(
      Array.isArray(rates) && rates.length !== reinstatements,
      'reinstatement_rate',
      `It has ${formatCount(reinstatements, 'reinstatement')} and ${rates.length} reinstatement rates.`,
      'Give one rate for all of them, or one for each.',
    ),
  ];
}

function renewed({ id, renews, inception }: Contract, book: Snapshot): Message[] {
  if (renews === undefined) return [];
  const old = book.find('contracts', renews) ?? book.find('participations', renews);
  if (!old) return [unknown('renews', 'contract', renews)];
  const cause = `${id} does not begin after ${renews}, so it cannot renew it.`;
  return errorIf(old.inception >= inception, 'renews', cause, 'Name the earlier contract.');
}

/** A term that the type would ignore is refused, lest the user think that it counts. */
function termsOfOtherTypes(contract: Contract): Message[] {
  const { exhaustion } = contract;
  // A register often lists where each layer ends, which says nothing new.
  const top = big(contract.attachment ?? '0').plus(contract.limit);
  const terms = [
    { field: 'reinstatements', type: 'occurrence', isSet: contract.reinstatements > 0 },
    {
      field: 'aggregate_deductible',
      type: 'occurrence',
      isSet: ZERO.lt(contract.aggregateDeductible ?? '0'),
    },
    { field: 'exhaustion', type: 'ilw', isSet: exhaustion !== undefined && !top.eq(exhaustion) },
    { field: 'event_deductible', type: 'aggregate', isSet: big(contract.eventDeductible).gt(ZERO) },
    { field: 'event_cap', type: 'aggregate', isSet: contract.eventCap !== undefined },
    { field: 'events_per_year', type: 'aggregate', isSet: contract.eventsPerYear !== undefined },
  ];
  return terms.flatMap(({ field, type, isSet }) =>
    errorIf(
      isSet && contract.type !== type,
      field,
      `Only an ${type} contract has this term, and this one is ${contract.type}.`,
      'Leave it blank, or change the type.',
    ),
  );
}

/** With no attachment, nothing can say what an event's loss recovers. */
function withoutAttachment(contract: Contract, book: Snapshot): Message[] {
  if (contract.attachment !== undefined) return [];
  const { id, side, lossTable, inuring, exhaustion } = contract;
  const inures =
    side === 'inuring' || book.all('contracts').some((other) => other.inuring?.includes(id));
  const need = [
    lossTable !== undefined && 'A contract on a loss table',
    (inures || inuring !== undefined) && 'A contract in a tower with inuring covers',
    exhaustion !== undefined && 'A contract with an exhaustion',
  ].find(Boolean);
  return errorIf(need !== undefined, 'attachment', `${need} needs its attachment.`, 'Give it.');
}

function riskSource(contract: Contract, book: Snapshot): Message[] {
  const { lossTable, expectedLoss, perils } = contract;
  // An inuring cover is worked out with the contract that it inures to.
  const isValued = contract.side !== 'inuring';
  if (lossTable === undefined) {
    if (!isValued) return [];
    const remedy = 'Give an expected loss and perils, or a loss table.';
    return [
      ...errorIf(!expectedLoss, 'expected_loss', 'The contract has no expected loss.', remedy),
      ...errorIf(!perils, 'perils', 'The contract has no perils.', remedy),
    ];
  }
  const versions = book.about('loss-tables', lossTable);
  if (versions.length === 0) return [unknown('loss_table', 'loss table', lossTable)];
  return errorIf(
    isValued && !perils && versions.some(({ dated }) => !dated),
    'perils',
    `The loss table "${lossTable}" has no dates, so the contract needs perils.`,
    'Name the seasonal curves that its events follow.',
  );
}

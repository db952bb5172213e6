import { big, ZERO } from '../../basics/decimal';
import { formatMoney } from '../../basics/format';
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
import { perilsInTerm, termInOrder } from '../term-checks';
import { coverOf } from './recovery';

const MOST_REINSTATEMENTS = 100;
const MOST_EVENTS_PER_YEAR = 50;

export const checkContract: RowCheck<Contract> = (contract, book) => [
  ...termInOrder(contract),
  ...amounts(contract),
  ...termsOfOtherTypes(contract),
  ...termsOfTheWriter(contract),
  ...riskSource(contract, book),
  ...perilsInTerm(contract, book),
];

function amounts(contract: Contract): Message[] {
  const { premium, limit, currency } = contract;
  const cover = coverOf(contract);
  return [
    ...notNegative('attachment', contract.attachment),
    ...positive('limit', limit),
    ...positive('premium', premium),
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
    ...notNegative('reinstatement_rate', contract.reinstatementRate),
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

/** A term that the type would ignore is refused, lest the user think that it counts. */
function termsOfOtherTypes(contract: Contract): Message[] {
  const terms = [
    { field: 'reinstatements', type: 'occurrence', isSet: contract.reinstatements > 0 },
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

function termsOfTheWriter({ side, costs, index }: Contract): Message[] {
  if (side !== 'bought') return [];
  const remedy = (term: string): string => `Leave the ${term} blank, or change the side.`;
  return [
    ...errorIf(
      big(costs).gt(ZERO),
      'costs',
      'Its side is "bought" and it has costs, but a buyer pays the whole premium.',
      remedy('costs'),
    ),
    ...errorIf(
      index !== undefined,
      'index',
      'Its side is "bought" and it has an index, but a buyer has no collateral to earn interest.',
      remedy('index'),
    ),
  ];
}

function riskSource({ lossTable, expectedLoss, perils }: Contract, book: Snapshot): Message[] {
  if (lossTable === undefined) {
    const remedy = 'Give an expected loss and perils, or a loss table.';
    return [
      ...errorIf(!expectedLoss, 'expected_loss', 'The contract has no expected loss.', remedy),
      ...errorIf(!perils, 'perils', 'The contract has no perils.', remedy),
    ];
  }
  const table = book.find('loss-tables', lossTable);
  if (!table) return [unknown('loss_table', 'loss table', lossTable)];
  return errorIf(
    !perils && (table.layout === 'event' || !table.dated),
    'perils',
    `The loss table "${lossTable}" has no dates, so the contract needs perils.`,
    'Name the seasonal curves that its events follow.',
  );
}

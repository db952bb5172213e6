import { formatDay } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import {
  type RowCheck,
  errorIf,
  fraction,
  notNegative,
  positive,
  unknown,
} from '../../facts/validation';
import type { Snapshot } from '../../facts/snapshot';
import type { Participation, SponsorStatement } from '../../facts/types';
import type { RowChecks } from '../kind';
import {
  perilsInTerm,
  plainReleaseErrors,
  releaseErrors,
  reportErrors,
  termInOrder,
} from '../term-checks';

const checkParticipation: RowCheck<Participation> = (terms, book) => [
  ...termInOrder(terms),
  ...positive('capital', terms.capital),
  ...notNegative('no_loss_return', terms.noLossReturn),
  ...fraction('expected_loss', terms.expectedLoss),
  ...fraction('share', terms.share, '0'),
  ...riskSource(terms, book),
  ...perilsInTerm(terms, book),
];

function riskSource({ lossTable }: Participation, book: Snapshot): Message[] {
  const isKnown = lossTable === undefined || book.find('loss-tables', lossTable);
  return isKnown ? [] : [unknown('loss_table', 'loss table', lossTable)];
}

function statementErrors(
  { asOf, received, value, losses }: SponsorStatement,
  terms: Participation,
): Message[] {
  return [
    ...errorIf(
      asOf < terms.inception,
      'as_of',
      `It is as of ${formatDay(asOf)}, before the inception of ${terms.id}, ${formatDay(terms.inception)}.`,
      'Correct the date, or name another participation.',
    ),
    ...errorIf(
      received < asOf,
      'received',
      `It was received on ${formatDay(received)}, before the day that it values, ${formatDay(asOf)}.`,
      'Correct one of the two dates.',
    ),
    ...notNegative('value', value),
    ...notNegative('losses', losses),
  ];
}

/** A check that runs once the participation that the row names in `field` has been found. */
function onParticipation<Field extends string, Fact extends Record<Field, string>>(
  field: Field,
  check: (fact: Fact, terms: Participation, book: Snapshot) => Message[],
): RowCheck<Fact> {
  return (fact, book) => {
    const terms = book.find('participations', fact[field]);
    return terms ? check(fact, terms, book) : [unknown(field, 'participation', fact[field])];
  };
}

export const checks: RowChecks = {
  participations: checkParticipation,
  statements: onParticipation('position', statementErrors),
  losses: onParticipation('contract', reportErrors),
  collateral: onParticipation('contract', (release, terms, book) => [
    ...releaseErrors(release, terms, book),
    ...plainReleaseErrors(release),
  ]),
};

// The terms that shape a position's simulated losses.
import { big, type Decimal } from '../basics/decimal';
import { formatCount, formatPercent } from '../basics/format';
import type { Message } from '../basics/refusal';
import type { Bond, LossTable } from '../facts/types';
import { type RowCheck, errorIf, fraction, notNegative, unknown } from '../facts/validation';
import { coveredErrors } from '../holdings/term-checks';

export function checkAttachmentProbability(terms: {
  attachmentProbability?: Decimal;
  expectedLoss?: Decimal;
}): Message[] {
  const { attachmentProbability: chance, expectedLoss = '0' } = terms;
  if (chance === undefined) return [];
  return [
    ...fraction('attachment_probability', chance),
    ...errorIf(
      big(chance).lt(expectedLoss),
      'attachment_probability',
      `${formatPercent(chance)} is below the expected loss, ${formatPercent(expectedLoss)}, which no chance of a loss can be.`,
      'Give both for a year, or leave this blank.',
    ),
  ];
}

export const checkBondLayer: RowCheck<Bond> = (bond, book) => {
  const { lossTable, attachment = '0', exhaustion, perils = [] } = bond;
  if (lossTable === undefined) return checkAttachmentProbability(bond);
  const versions = book.about('loss-tables', lossTable);
  if (versions.length === 0) return [unknown('loss_table', 'loss table', lossTable)];
  return [
    ...notNegative('attachment', attachment),
    ...notNegative('franchise', bond.franchise),
    ...notNegative('event_deductible', bond.eventDeductible),
    ...errorIf(
      bond.basis !== 'aggregate' && Number(bond.eventDeductible) > 0,
      'event_deductible',
      'Only a bond on an aggregate basis has this term.',
      'Leave it blank, or change the basis.',
    ),
    ...coveredErrors(bond, book),
    ...errorIf(
      exhaustion === undefined || big(exhaustion).lte(attachment),
      'exhaustion',
      'A bond on a loss table needs an exhaustion above its attachment.',
      'Give the loss in the table at which all of its principal is lost.',
    ),
    ...errorIf(
      perils.length === 0 && versions.some(({ dated }) => !dated),
      'perils',
      `The loss table "${lossTable}" has no dates, so the bond needs perils.`,
      'Name the seasonal curves that its events follow.',
    ),
  ];
};

function shapeOf({ years }: LossTable): string {
  return years === undefined ? 'is an event table' : `has ${formatCount(years, 'year')}`;
}

export const checkCatalogue: RowCheck<LossTable> = (table, book) => {
  const { name, catalogue, years } = table;
  const other = book
    .all('loss-tables')
    .find((each) => each.catalogue === catalogue && each.years !== years);
  if (catalogue === undefined || !other) return [];
  return [
    {
      field: 'catalogue',
      cause: `"${name}" ${shapeOf(table)} and "${other.name}" ${shapeOf(other)}, so they cannot both be of the catalogue "${catalogue}".`,
      remedy: 'Check the count of years, or name another catalogue.',
    },
  ];
};

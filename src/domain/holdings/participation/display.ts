// How a participation is shown on screens and in the pack.
import { type Day, daysBetween } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { formatAmount, formatCount, formatDay } from '../../basics/format';
import { type Column, DAY, money } from '../../basics/table';
import type { Recording, Schedule, Tile } from '../display';
import type { ParticipationValue } from './mark';
import type { ParticipationPosition } from './position';

export function sourceOf({ asOf }: ParticipationValue): string {
  return asOf ? 'Statement' : 'Capital';
}

export const columns: Column[] = [
  { key: 'cedant', label: 'Sponsor', isOptional: true },
  { key: 'capital', label: 'Capital', format: money() },
  { key: 'asOf', label: 'As of', format: DAY, hint: 'The day that the latest statement values' },
  {
    key: 'stated',
    label: 'Stated',
    format: money(),
    hint: 'The latest statement, or else the capital',
  },
  { key: 'earned', label: 'Earned since', format: money() },
  { key: 'losses', label: 'Losses since', format: money() },
  { key: 'distributions', label: 'Paid out since', format: money(), isOptional: true },
];

export function tilesOf(mark: ParticipationValue, day: Day): Tile[] {
  const amount = (figure: string): string => formatAmount(figure, mark.currency);
  const { asOf, distributions } = mark;
  const stated = asOf
    ? {
        label: 'Latest statement',
        note: `As of ${formatDay(asOf)}, ${formatCount(daysBetween(asOf, day), 'day')} old`,
      }
    : { label: 'Capital', note: 'No statement has come yet' };
  const paidOut = ZERO.lt(distributions) ? `And ${amount(distributions)} paid out` : undefined;
  return [
    { ...stated, text: amount(mark.stated) },
    { label: 'Earned since', text: amount(mark.earned), note: 'As the season has passed' },
    { label: 'Losses since', text: amount(mark.losses), note: paidOut },
  ];
}

export function recordingFor(_position: ParticipationPosition, day: Day): Recording {
  return {
    actions: [
      { kind: 'collateral', label: 'Distribution…', one: 'distribution' },
      { kind: 'losses', label: 'Loss…' },
      { kind: 'statements', label: 'Record a statement', preset: { received: day } },
    ],
    rows: [
      { kind: 'statements', label: 'Statements' },
      { kind: 'losses', label: 'Losses' },
      { kind: 'collateral', label: 'Distributions' },
    ],
  };
}

export const schedule: Schedule<ParticipationValue> = {
  note:
    "V = the sponsor's latest statement (or else the capital) + what has been earned since − " +
    'losses and distributions since, and never below 0. Every participation is at level 3.',
  columns: [
    { key: 'cedant', label: 'Sponsor', only: 'sheet' },
    { key: 'inception', label: 'Inception', format: DAY, only: 'sheet' },
    { key: 'expiry', label: 'Expiry', format: DAY, only: 'sheet' },
    { key: 'capital', label: 'Capital', format: money() },
    { key: 'asOf', label: 'As of', format: DAY },
    { key: 'received', label: 'Received', format: DAY, only: 'sheet' },
    { key: 'stated', label: 'Stated', format: money() },
    { key: 'earned', label: 'Earned', format: money() },
    { key: 'losses', label: 'Losses', format: money() },
    { key: 'distributions', label: 'Paid out', format: money() },
  ],
  formula: 'ROUND(MAX({stated}+{earned}-{losses}-{distributions},0),{places})',
  cellsOf: (mark) => ({ source: sourceOf(mark) }),
};

export function methodFor(): Record<string, string> {
  return {
    Participations:
      "A participation is worth its sponsor's latest statement, or its capital until one comes. To " +
      'that is added its no-loss return for the part of the season that has passed since, less later ' +
      'losses and distributions. A loss from before the statement counts by what it exceeds the ' +
      "statement's own losses or, where it gives none, its shortfall from a season with no loss.",
  };
}

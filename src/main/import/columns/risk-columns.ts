// Columns that shape a position's simulated losses.
import { type ImportField, optional } from './column';

export const ATTACHMENT_PROBABILITY = optional('attachment_probability', 'rate', {
  also: 'probability of attachment, attachment prob, attach prob, probability of first loss, pfl',
  help: 'Of any loss, for a year. With none, a loss is total.',
  mostBare: 0.99,
});

export const COVERED: ImportField[] = [
  optional('covered_perils', 'list', {
    also: 'perils covered',
    help: 'Of those in its loss table. None for all.',
    names: 'table-perils',
    goesWith: 'loss_table',
  }),
  optional('covered_regions', 'list', {
    also: 'regions covered, covered states, states covered, covered territories',
    help: 'Of those in its loss table. None for all.',
    names: 'table-regions',
  }),
];

export const NOT_AN_AMOUNT = ['probability', 'prob', 'chance'];

export const BOND_LAYER: ImportField[] = [
  optional('loss_table', 'reference', {
    section: 'On a loss table',
    isFolded: true,
    also: 'ylt, elt',
    help: 'For the fund’s risk. It moves no price.',
    names: 'loss-tables',
  }),
  optional('attachment', 'amount', {
    also: 'attachment point, attachment level',
    notWith: NOT_AN_AMOUNT,
    help: 'In the table’s losses. 0 if they are the bond’s own.',
  }),
  optional('exhaustion', 'amount', {
    also: 'exhaustion point, exhaustion level',
    notWith: NOT_AN_AMOUNT,
    help: 'Where all of the principal is lost.',
  }),
  optional('basis', 'choice', {
    label: 'Loss basis',
    also: 'loss basis',
    help: 'Each event alone unless given.',
    choices: {
      occurrence: ['occ', 'per occurrence', 'per event'],
      aggregate: ['agg', 'annual aggregate', 'annual agg'],
    },
  }),
  optional('event_deductible', 'amount', {
    also: 'per event deductible, deductible per event',
    help: 'Comes off each event.',
    shownWhen: { column: 'basis', is: ['aggregate'] },
  }),
  optional('franchise', 'amount', {
    also: 'franchise deductible',
    help: 'Smaller events count as 0.',
  }),
  ...COVERED,
];

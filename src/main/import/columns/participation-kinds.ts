import {
  CURRENCY,
  dateColumn,
  EXPECTED_LOSS,
  type KindSpec,
  optional,
  PERILS,
  required,
} from './column';
import { CONTRACT_IDS, EXPIRY, INCEPTION, LOSS_TABLE } from './contract-kinds';

export const participations: KindSpec = {
  label: 'Participations',
  one: 'participation',
  group: 'Contracts',
  help: "Sidecars, quota shares and segregated-account notes. Amounts are the fund's own.",
  titleGives: 'currency',
  keepsTerms: true,
  columns: [
    required('id', 'name', {
      label: 'ID',
      also: `participation id, sidecar id, ${CONTRACT_IDS}, reference, ref`,
      names: 'participations',
    }),
    optional('name', 'text', { also: 'sidecar, sidecar name, vehicle, deal name, description' }),
    optional('cedant', 'text', { label: 'Sponsor', also: 'sponsor, cedent, reinsurer' }),
    CURRENCY,
    INCEPTION,
    EXPIRY,
    required('capital', 'amount', {
      also: 'capital invested, capital contributed, contributed capital, paid in capital, amount invested, invested, investment, funded amount, cost',
      help: 'Paid on inception.',
      addsUp: true,
    }),
    optional('no_loss_return', 'rate', {
      label: 'No-loss return',
      also: 'loss free return, clean return, no cat return',
      help: 'Of the capital, over the whole term.',
      fallback: '0%',
    }),
    { ...EXPECTED_LOSS, section: 'Risk', help: 'Of the capital, for a year.' },
    LOSS_TABLE,
    optional('share', 'rate', {
      also: 'our share, fund share',
      help: "The fund's part of each loss in the table. Blank for all of it.",
    }),
    {
      ...PERILS,
      fallback: 'flat',
      help: 'The seasons by which it earns. With none, it earns evenly.',
    },
  ],
};

export const statements: KindSpec = {
  label: "Sponsors' statements",
  one: 'statement',
  group: 'Contracts',
  help: "A sponsor's value of the fund's participation. It is rolled forward until the next comes.",
  columns: [
    required('position', 'reference', {
      label: 'Participation',
      also: `participation, participation id, sidecar, sidecar id, ${CONTRACT_IDS}, contract, deal, id`,
      lastResort: ['reference', 'ref'],
      names: 'participations',
    }),
    required('as_of', 'date', {
      also: 'as of date, as at, as at date, statement date, valuation date, period end, quarter end',
      lastResort: ['last statement date'],
      help: 'The day that it values.',
    }),
    required('received', 'date', {
      also: 'received date, date received, received on, statement received',
      help: 'It also counts in a NAV up to 30 days earlier, from the day that it values, that is not struck yet.',
    }),
    required('value', 'amount', {
      also: 'nav, reported nav, sponsor nav, net asset value, statement value, statement nav, capital account, closing balance, fair value',
      keptAt: 'own-share',
      help: "The fund's own, after any distribution by that day.",
    }),
    optional('losses', 'amount', {
      also: 'catastrophe losses, cat losses, losses to date, incurred losses',
      keptAt: 'own-share',
      help: "The fund's share of the catastrophe losses that the value is net of, if the sponsor says.",
    }),
  ],
};

export const overrides: KindSpec = {
  label: 'Overrides',
  one: 'override',
  group: 'Contracts',
  help: "A valuation committee's value for any position, in place of the model's.",
  columns: [
    required('position', 'reference', {
      also: 'position id, holding, contract, bond, id',
      names: 'positions',
    }),
    dateColumn('from, from date, start', 'The first day that it stands.'),
    required('until', 'date', {
      also: 'to, to date, until date, valid until, end, end date',
      help: 'The last day that it stands.',
    }),
    required('value', 'amount', {
      also: 'override, override value, fair value, committee value',
      keptAt: 'own-share',
      help: "Of the whole holding, in the position's currency. Later cash moves it.",
    }),
    required('reason', 'text', { also: 'why, rationale, comment, note' }),
  ],
};

// What is recorded about a contract once it is on risk.
import { type ImportField, dateColumn, type KindSpec, list, optional, required } from './column';
import { CONTRACT, ours } from './contract-kinds';

const CONTRACT_OR_PARTICIPATION: ImportField = { ...CONTRACT, names: 'reinsurance' };

const PAID =
  'paid, paid to date, claims paid, paid loss, paid amount, paid claims, paid losses, loss paid, ' +
  'losses paid, amount paid, total paid, cumulative paid, claims paid to date, paid itd';
const INCURRED =
  'total incurred, incurred loss, incurred losses, incurred claims, incurred to date, ' +
  'total incurred loss, incurred amount, ultimate incurred';
const TO_THE_LAYER =
  'loss to layer, loss to the layer, layer loss, incurred to layer, ceded loss, ceded incurred, ' +
  'recovery, total recovery, expected recovery';
const OUTSTANDING =
  'outstanding, os, oslr, os reserve, os reserves, os loss, os losses, os loss reserve, ' +
  'outstanding reserve, outstanding reserves, outstanding loss, outstanding losses, ' +
  'outstanding claims, outstanding loss reserve, case reserve, case reserves, unpaid';
const RESERVE = 'reserve, reserves, loss reserve, reserve amount';
const REMAINING_EL = 'remaining expected loss, el remaining, el left';
const RELEASED = 'release, amount released, released amount, release amount, collateral released';

export const events: KindSpec = {
  label: 'Events',
  one: 'event',
  group: 'Contracts',
  help: 'Storms and other catastrophes. A loss report that names a new one makes it too.',
  keepsTerms: true,
  columns: [
    required('event', 'name', { also: 'event name, catastrophe, name', names: 'events' }),
    required('date', 'date', { also: 'event date, date of event, date of loss, landfall' }),
    optional('peril', 'reference', {
      help: 'Positions with this peril are asked for a report.',
      names: 'curves',
    }),
    optional('region', 'text', { also: 'territory, area' }),
    optional('industry_loss', 'amount', {
      also: 'insured loss, market loss, industry estimate',
      help: "In the fund's currency. It moves no mark.",
    }),
  ],
};

export const losses: KindSpec = {
  label: 'Losses',
  one: 'loss report',
  group: 'Contracts',
  help: "Each event's loss. A later report of the event replaces an earlier one.",
  columns: [
    { ...CONTRACT, names: 'reported' },
    required('event', 'name', {
      also: 'event name, event id, catastrophe',
      lastResort: list('loss event, loss name, name of loss, cat event, storm'),
      names: 'events',
    }),
    required('event_date', 'date', {
      also: 'date of loss, loss date, dol, occurrence date, date of event, date of occurrence',
    }),
    required('reported_date', 'date', {
      isAsOfOpening: true,
      also: 'reported, report date, date reported, advice date, notified, as of, as at, as of date, as at date',
      lastResort: list(
        'advised, date advised, advised date, advised on, date of advice, reported on, date of report, ' +
          'date notified, notified on, notification date, notice date, date of notice, ' +
          'date received, received date, valuation date, evaluation date, last advised, last reported',
      ),
      help: 'It also counts in a NAV up to 30 days earlier, from the event on, that is not struck yet.',
    }),
    optional('loss', 'amount', {
      also: 'loss amount, gross loss, ground up loss, event loss, ultimate loss, amount',
      lastResort: list(
        'fgu loss, loss fgu, fgu, ground up, ground up incurred, total incurred fgu, gross incurred, ' +
          'ultimate net loss, unl, cedant unl, reinsured unl, estimated unl, cedant loss, industry loss, incurred',
      ),
      insteadOf: 'reserve',
      takesOthers: true,
      keptAt: 'whole-layer',
      help: "The whole event's loss at 100%, before the layer's terms; for an ILW, the industry loss; for a participation, the fund's own share.",
    }),
    optional('reserve', 'amount', {
      // What counts the claims paid comes first, and the fund's own figure before the layer's.
      lastResort: [
        ...ours(`${INCURRED}, incurred, ultimate, ultimate loss, loss, ${TO_THE_LAYER}`),
        ...ours(`${OUTSTANDING}, ${RESERVE}`),
        ...list(`${TO_THE_LAYER}, ${INCURRED}, ${OUTSTANDING}, ${RESERVE}`),
      ],
      insteadOf: 'loss',
      takesOthers: true,
      keptAt: 'own-share',
      help: "In place of the loss: the fund's own share of the recovery, with what is paid.",
    }),
    optional('high', 'amount', {
      label: 'High estimate',
      also: 'high estimate, high end, upper estimate',
      help: 'The most that the loss or reserve could come to. With a loss of 0, it says that the position is exposed.',
    }),
    optional('ibnr', 'amount', {
      label: 'IBNR',
      also: 'of which ibnr, ibnr reserve, ibnr reserves, incurred but not reported',
      lastResort: ours('ibnr, ibnr reserve'),
      help: 'The part of the loss or reserve that no cedant has advised.',
    }),
    optional('paid', 'amount', {
      also: 'paid to date, claims paid, paid loss, paid amount',
      lastResort: list(PAID),
      keptAt: 'whole-layer',
      ownShare: ours(PAID),
      help: 'Claims paid so far on this event, at 100% of the layer.',
    }),
    optional('model_mean_loss', 'amount', {
      label: 'Model’s mean loss',
      section: 'A reserve from a model',
      isFolded: true,
      help: "The mean of the whole event's loss. It marks the reserve as a model's, which any advice replaces.",
    }),
  ],
};

export const remodels: KindSpec = {
  label: 'Remodels',
  one: 'remodel',
  group: 'Contracts',
  help: "The manager's new view of the expected loss left on a contract that uses curves.",
  columns: [
    dateColumn('remodel date'),
    CONTRACT,
    required('remaining_el', 'amount', {
      label: 'Expected loss left',
      also: REMAINING_EL,
      keptAt: 'whole-layer',
      ownShare: ours(`remaining el, ${REMAINING_EL}`),
      help: 'An amount at 100% of the layer, at the close of the day.',
    }),
  ],
};

export const collateral: KindSpec = {
  label: 'Collateral releases',
  one: 'collateral release',
  group: 'Contracts',
  help: "Collateral returned from a trust, a recovery on protection bought, or a participation's distribution.",
  columns: [
    dateColumn('release date'),
    CONTRACT_OR_PARTICIPATION,
    required('released', 'amount', {
      addsUp: true,
      also: `${RELEASED}, amount`,
      lastResort: ours(`released, ${RELEASED}, amount`),
      keptAt: 'own-share',
      help: "The amount of this release, at the fund's share. Negative for a top-up.",
    }),
    optional('final', 'yes-no', {
      also: 'commutation, commuted, final release',
      help: 'A commutation, which closes the position.',
      fallback: 'no',
    }),
    optional('interest', 'amount', {
      label: 'Of which interest',
      also: 'of which interest, of which income',
      help: 'Income in it that no statement or index has given.',
    }),
    optional('to', 'reference', {
      label: 'Rolled over into',
      also: 'rolled over into, rolled into, rollover to, rolled to, to contract',
      help: 'The contract that it funds, on that one’s inception.',
      names: 'contracts',
    }),
  ],
};

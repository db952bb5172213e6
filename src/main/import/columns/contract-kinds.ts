import { MONTHS } from '@domain/facts/types';
import {
  type ImportField,
  CURRENCY,
  dateColumn,
  EFFECTIVE,
  EXPECTED_LOSS,
  type KindSpec,
  list,
  optional,
  PERILS,
  required,
} from './column';
import { ATTACHMENT_PROBABILITY, COVERED, NOT_AN_AMOUNT } from './risk-columns';

export const CONTRACT_IDS =
  'contract id, deal id, contract ref, contract no, contract number, deal ref';
export const CONTRACT = required('contract', 'reference', {
  also: `${CONTRACT_IDS}, deal, treaty, position, id`,
  names: 'contracts',
});
const OCCURRENCE_ONLY: ImportField['shownWhen'] = { column: 'type', is: ['occurrence'] };
const AGGREGATE_ONLY: ImportField['shownWhen'] = { column: 'type', is: ['aggregate'] };
const AT_OWN_SHARE = ['our', 'net'];
const FOR_A_YEAR = ['pa', 'p', 'annum', 'annual'];
const FULL_MONTHS =
  'january february march april may june july august september october november december';

const EXCESS_OF_LOSS = list('xol, xl, xs, excess of loss');

/** `cat xol`, `cat xl` and so on, for each of these words. */
function excessOfLoss(words: string): string[] {
  return list(words).flatMap((word) => EXCESS_OF_LOSS.map((cover) => `${word} ${cover}`));
}

const OWN_SHARE = list(
  "our share, your share, fund share, fund's share, signed share, our line, signed line",
);

/** The headings of these amounts at the fund's share. */
export function ours(names: string): string[] {
  return list(names).flatMap((name) => [
    ...list("our, your, fund, fund's, signed").map((whose) => `${whose} ${name}`),
    ...OWN_SHARE.flatMap((share) => [`${share} of ${name}`, `${share} ${name}`]),
    ...OWN_SHARE.flatMap((share) => [`${name} ${share}`, `${name} at ${share}`]),
    ...list('ours, fund, net to fund, net to the fund').map((whose) => `${name} ${whose}`),
  ]);
}

export const INCEPTION = required('inception', 'date', {
  also: 'inception date, start, start date, effective, effective date, from, period from, beginn',
  lastResort: list('on risk, on risk from, on risk date, risk start, cover from, cover start'),
  help: 'The first day on risk.',
});
export const EXPIRY = required('expiry', 'date', {
  also: 'expiry date, expiration, expiration date, end, end date, to, period to, ablauf',
  lastResort: list('off risk, on risk to, off risk date, risk end, cover to, cover end'),
  help: 'The last day on risk.',
});
export const LOSS_TABLE = optional('loss_table', 'reference', {
  also: 'table, ylt, elt, model file, model table',
  help: 'In place of expected loss.',
  names: 'loss-tables',
});

const STRUCTURE: ImportField[] = [
  optional('nth_event', 'count', {
    section: 'Structure and renewal',
    isFolded: true,
    also: 'event number, pays from event, first paying event, subsequent event, event trigger number',
    help: '2 for a second-event cover.',
  }),
  optional('aggregate_deductible', 'amount', {
    also: 'annual aggregate deductible, aad, annual deductible, agg deductible, otherwise recoverable',
    help: 'Comes off the year’s recoveries.',
    keptAt: 'whole-layer',
    shownWhen: OCCURRENCE_ONLY,
  }),
  optional('exhaustion', 'amount', {
    also: 'exhaustion point, exhaustion level',
    notWith: NOT_AN_AMOUNT,
    help: 'If it pays in a straight line up to this.',
    shownWhen: { column: 'type', is: ['ilw'] },
  }),
  optional('renews', 'reference', {
    also: 'renewal of, expiring contract, expiring id, expiring ref, prior contract',
    help: 'So that the risk counts it once.',
    names: 'reinsurance',
  }),
  optional('inuring', 'list', {
    label: 'Inuring covers',
    also: 'inuring reinsurance, inuring contracts, inuring layers, net of',
    help: 'Their recoveries come off each loss first.',
    names: 'contracts',
  }),
  ...COVERED,
];

const PREMIUM_AND_TRUST: ImportField[] = [
  optional('brokerage', 'rate', {
    section: 'Premium and trust',
    isFolded: true,
    also: 'brokerage rate, broker commission, bkg, bkge',
    mayBeWithin: ['costs'],
    help: 'Of the premium.',
    mostBare: 0.6,
  }),
  optional('tax', 'rate', {
    also: 'fet, federal excise tax, excise tax, premium tax',
    mayBeWithin: ['costs'],
    help: 'Of the premium, such as excise tax.',
    mostBare: 0.2,
  }),
  optional('premium_to', 'choice', {
    label: 'Premium is paid to',
    also: 'premium paid to, premium payable to',
    help: 'With cash, the fund posts all of the collateral.',
    blankLabel: 'Usual: the trust',
    choices: {
      trust: list('trust account, collateral'),
      cash: list('bank, fund, operating account'),
    },
  }),
  optional('instalments', 'count', {
    also: 'installments, premium instalments, premium installments, no of instalments',
    help: '1, 2, 4 or 12 a year, in advance. Words such as quarterly are read too.',
  }),
  optional('trust', 'name', {
    also: 'trust account, trust name, trust id, trust account no, collateral account',
    help: 'If it has a name of its own, or is shared.',
    names: 'trusts',
  }),
];

export const contracts: KindSpec = {
  label: 'Contracts',
  one: 'contract',
  group: 'Contracts',
  help: 'Collateralised reinsurance and industry loss warranties. Amounts are at 100% of the layer.',
  titleGives: 'currency',
  checks: [
    optional('rate_on_line', 'rate', {
      also: 'rol, gross rol',
      insteadOf: 'premium',
      mostBare: 0.99,
    }),
  ],
  keepsTerms: true,
  columns: [
    required('id', 'name', {
      label: 'ID',
      also: `${CONTRACT_IDS}, treaty id, reference, ref, contract, deal`,
      names: 'contracts',
    }),
    optional('name', 'text', {
      also: 'contract name, deal name, description, programme, program',
      ifWords: list('programme layer, program layer, layer name'),
    }),
    optional('cedant', 'text', { also: 'cedent, reinsured, counterparty, client' }),
    required('type', 'choice', {
      also: 'contract type, deal type, cover type, treaty type, structure, typ',
      ifWords: list(
        'type of cover, type of contract, cover, coverage, coverage type, cover basis, product, ' +
          'product type, form, contract form, basis, instrument',
      ),
      choices: {
        occurrence: [
          ...list('occ, per occurrence, per occ, per event, retro, retrocession'),
          ...EXCESS_OF_LOSS,
          ...excessOfLoss(
            'cat, catastrophe, property cat, retro, retro cat, occ, occurrence, per occurrence, event',
          ),
        ],
        aggregate: [
          ...list(
            'agg, annual aggregate, annual agg, stop loss, aggregate stop loss, agg retro, aggregate retro, retro agg, retro aggregate, cat agg, cat aggregate',
          ),
          ...excessOfLoss('agg, aggregate, annual aggregate, cat agg, retro agg'),
        ],
        ilw: list('industry loss warranty, ilw swap, retro ilw, olw, original loss warranty'),
        'own-claims': [],
      },
    }),
    INCEPTION,
    EXPIRY,
    { ...CURRENCY, section: 'Layer, at 100%' },
    optional('attachment', 'amount', {
      also: 'attachment point, attach, retention, excess, xs, priority, deductible, trigger',
      help: 'For an ILW, its trigger. With none, it takes only reserves.',
      keptAt: 'whole-layer',
    }),
    required('limit', 'amount', {
      also: 'layer limit, full limit, total limit, limit amount, occurrence limit',
      lastResort: list('cover, cover amount, coverage, limit of liability, limit of indemnity'),
      keptAt: 'whole-layer',
      notWith: AT_OWN_SHARE,
      ownShare: ours('limit'),
    }),
    optional('premium', 'amount', {
      also: 'gross premium, layer premium, deposit premium, premium amount, prem, prämie',
      notWith: [...AT_OWN_SHARE, ...FOR_A_YEAR],
      keptAt: 'whole-layer',
      ownShare: ours('premium'),
      help: 'For the whole term.',
      // Only an inuring cover may leave it blank.
      needsHeading: true,
      fallback: '0',
    }),
    optional('share', 'rate', {
      also: 'our share, fund share, signed share, signed line, our line, line, participation, anteil',
      help: "The fund's part.",
      mayBeWithin: ['limit'],
      fallback: '100%',
    }),
    optional('costs', 'rate', {
      also: 'acquisition costs, deductions, expenses, commission',
      help: 'Of the premium, beside any brokerage and tax.',
      mayBeWithin: ['brokerage', 'tax'],
      fallback: '0%',
      mostBare: 0.6,
    }),
    optional('side', 'choice', {
      also:
        'written or bought, written bought, bought or written, bought written, bought or sold, bought sold, ' +
        'sold bought, buy or sell, buy sell, inwards outwards, inward outward, assumed ceded',
      help: 'Bought for protection, or another’s cover that inures.',
      blankLabel: 'Usual: written',
      choices: {
        written: list('write, sold, sell, inwards, inward, assumed'),
        bought: list('buy, purchased, outwards, outward, ceded, hedge, protection'),
        inuring: list('inures, inuring cover, inuring reinsurance'),
      },
    }),
    optional('index', 'name', {
      label: 'Trust index',
      also: 'trust index, collateral index, collateral yield index',
      // A register of ILWs has an "Index" too, which names who reports the industry's loss.
      notHolding: list(
        'pcs, perils, sigma, cresta, clix, natcat, natcatservice, verisk, iso, munich, swiss, ' +
          'industry, indemnity, parametric, unl, n',
      ),
      help: 'What its collateral earns, if not the cash index, or "none".',
      names: 'indexes',
    }),
    optional('franchise', 'amount', {
      also: 'franchise deductible',
      help: 'Smaller events count as 0.',
      keptAt: 'whole-layer',
      fallback: '0',
    }),
    optional('reinstatements', 'count', {
      also: 'no of reinstatements, number of reinstatements, reinstatement, reinst, reinsts',
      fallback: '0',
      shownWhen: OCCURRENCE_ONLY,
    }),
    optional('reinstatement_rate', 'rate', {
      also: 'reinstatement premium, reinstatement premium rate, reinst rate, reinst premium, ri premium, ri prem',
      help: 'Of the premium, or one each: 100;50.',
      mayBeSeveral: true,
      fallback: '0%',
      mostBare: 3,
      shownWhen: OCCURRENCE_ONLY,
    }),
    optional('event_deductible', 'amount', {
      also: 'per event deductible, deductible per event, occurrence deductible',
      help: 'Comes off each event.',
      keptAt: 'whole-layer',
      fallback: '0',
      shownWhen: AGGREGATE_ONLY,
    }),
    optional('event_cap', 'amount', {
      also: 'per event cap, cap per event, event limit, per event limit',
      help: 'The most that one adds.',
      keptAt: 'whole-layer',
      shownWhen: AGGREGATE_ONLY,
    }),
    {
      ...EXPECTED_LOSS,
      section: 'Risk and pricing',
      help: 'Of the limit, for a year.',
    },
    ATTACHMENT_PROBABILITY,
    optional('events_per_year', 'number', {
      also: 'event frequency',
      help: 'That add to it, to estimate erosion without a loss table. Blank for 2.',
      shownWhen: AGGREGATE_ONLY,
    }),
    LOSS_TABLE,
    optional('pricing', 'choice', {
      also: 'pricing method',
      help: 'Held as the risk runs off. A fixed multiple is held even on a likely loss.',
      choices: {
        multiple: ['constant multiple'],
        'fixed-multiple': ['fixed multiple'],
        sharpe: ['sharpe ratio', 'constant sharpe'],
      },
      fallback: 'multiple',
    }),
    optional('segment', 'name', {
      also: 'market segment',
      help: 'For market multiples.',
      names: 'segments',
    }),
    optional('market_adjust', 'yes-no', {
      also: 'market adjustment, mark to market',
      help: 'Even on a term of a year or less.',
      fallback: 'no',
    }),
    PERILS,
    ...PREMIUM_AND_TRUST,
    ...STRUCTURE,
  ],
};

export const market: KindSpec = {
  label: 'Market multiples',
  one: 'market multiple',
  group: 'Contracts',
  help: 'Premium over expected loss, as observed in each segment of the market.',
  isMarketData: true,
  columns: [
    dateColumn('observation date'),
    required('segment', 'name', { also: 'market segment, market', names: 'segments' }),
    required('multiple', 'number', {
      also: 'market multiple, el multiple, multiplier',
      isSeries: true,
    }),
  ],
};

export const buffers: KindSpec = {
  label: 'Buffer table',
  one: 'buffer step',
  group: 'Contracts',
  help: 'The factors on losses that decide how much collateral a cedant may keep after expiry.',
  columns: [
    { ...CONTRACT, isRequired: false, help: "Blank for the book's own table." },
    optional('months', 'count', {
      also: 'up to months, months since event',
      help: 'Up to this many months since the event. Blank for any later time.',
      needsHeading: true,
    }),
    required('factor', 'rate', { also: 'buffer, buffer factor, buffer loss factor', mostBare: 5 }),
  ],
};

export const curves: KindSpec = {
  label: 'Seasonal curves',
  one: 'curve',
  group: 'Contracts',
  help: "How a peril's hazard falls over the year. The twelve weights are scaled to sum to 1.",
  columns: [
    required('curve', 'name', { also: 'curve name, peril, name', names: 'curves' }),
    optional('source', 'text', { help: 'Where the weights come from.' }),
    EFFECTIVE,
    ...MONTHS.map((month, index) =>
      required(month, 'weight', {
        also: FULL_MONTHS.split(' ')[index] + (month === 'sep' ? ', sept' : ''),
        section: index === 0 ? 'Weights' : undefined,
      }),
    ),
  ],
};

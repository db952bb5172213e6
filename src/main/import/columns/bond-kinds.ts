import {
  type ImportField,
  CURRENCY,
  dateColumn,
  EXPECTED_LOSS,
  type KindSpec,
  list,
  LOCAL_CURRENCY,
  OF_SHEET,
  optional,
  PERILS,
  REFERENCE,
  required,
  SETTLE_DATE,
} from './column';
import { ATTACHMENT_PROBABILITY, BOND_LAYER } from './risk-columns';

const BOND = required('bond', 'reference', {
  also:
    'bond id, id, cusip, isin, cusip isin, isin cusip, security id, identifier, ' +
    'security, issue, bond name, security name, name, issuer tranche',
  lastResort: list('ticker, bond ticker, security code, code, instrument, cat bond, tranche'),
  help: 'Its ID, CUSIP or ISIN.',
  names: 'bonds',
  hasOtherNames: true,
});
const TRADED: ImportField = { ...BOND, label: 'Bond or security', names: 'traded' };
const PER_HUNDRED = "Clean, for 100 of principal or for one of a fund's units.";
const NOT_A_PRICE = ['spread', 'yield', 'margin', 'dm', 'size', 'bp', 'bps', 'change', 'previous'];

export const ISIN = optional('isin', 'text', { label: 'ISIN', also: 'isin code' });
export const CUSIP = optional('cusip', 'text', { label: 'CUSIP', also: 'cusip number' });

const COUPON_TERMS: ImportField[] = [
  optional('frequency', 'choice', {
    section: 'Terms that differ from the usual',
    label: 'Coupons a year',
    also: 'coupon frequency, payment frequency, coupons a year, coupons per year',
    choices: {
      1: list('annual, annually, yearly'),
      2: list('semi-annual, semi-annually, half-yearly'),
      4: ['quarterly'],
      12: ['monthly'],
    },
    blankLabel: 'Usual: 4',
  }),
  optional('first_coupon', 'date', {
    also: 'first coupon date, first payment date, first interest payment date',
    help: 'Later ones count from it.',
  }),
  optional('day_count', 'choice', {
    also: 'daycount, day count convention, day count basis, day count fraction',
    choices: {
      'act/360': list('actual/360, a/360'),
      'act/365': list('actual/365, a/365, act/365f, act/365 fixed, actual/365 fixed'),
      'act/act': list('actual/actual, act/act icma, actual/actual icma, act/act isma'),
      '30/360': list('bond basis, 30/360 bond basis'),
      '30e/360': list('eurobond basis, 30e/360 eurobond basis, 30/360 icma'),
    },
    blankLabel: 'Usual: Act/360',
  }),
  optional('roll', 'choice', {
    also: 'business day convention, roll convention',
    help: 'How a date moves off a weekend or holiday.',
    choices: {
      none: ['unadjusted'],
      following: ['following business day'],
      'modified-following': list('mod following, modified following business day, mf'),
    },
    blankLabel: 'Usual: none',
  }),
  optional('calendar', 'reference', {
    also: 'holiday calendar, business day calendar',
    names: 'calendars',
    blankLabel: 'Weekends only',
  }),
  optional('accrual', 'choice', {
    also: 'accrual dates, period end dates, accrual adjustment',
    help: 'If unadjusted, a roll moves only the payment.',
    choices: { adjusted: [], unadjusted: list('not adjusted, no adjustment') },
    blankLabel: 'Usual: adjusted',
  }),
  optional('fixing', 'choice', {
    also: 'index fixing',
    help: "The index of each day, or of a period's first.",
    choices: { daily: [], period: ['in advance'] },
    blankLabel: 'Usual: daily',
  }),
  optional('index_floor', 'rate', { also: 'rate floor', mostBare: 0.2 }),
  optional('issue_price', 'price', { also: 'price at issue', help: 'For a discount note.' }),
  optional('extended', 'yes-no', { help: 'Held past maturity, whatever its price.' }),
];

export const bonds: KindSpec = {
  label: 'Bonds',
  one: 'bond',
  group: 'Cat bonds',
  help: 'The terms of each bond. Trades say how much of it the fund holds.',
  keepsTerms: true,
  columns: [
    required('id', 'name', {
      label: 'ID',
      also: 'bond id, security id, ticker, reference, ref, bond',
      lastResort: list(
        'cusip, isin, cusip isin, isin cusip, identifier, bond name, security name, security, issue',
      ),
      names: 'bonds',
    }),
    optional('name', 'text', { also: 'bond name, security name, security, issue, description' }),
    optional('cedant', 'text', { label: 'Sponsor', also: 'cedent, sponsor name, reinsured' }),
    ISIN,
    CUSIP,
    required('issue_date', 'date', {
      also: 'issued, issuance, issuance date, date of issue',
      help: 'Interest runs from this day.',
    }),
    required('maturity', 'date', {
      also: 'maturity date, scheduled maturity, scheduled maturity date, redemption date, scheduled redemption',
      lastResort: list(
        'matures, expected maturity, expected maturity date, scheduled redemption date, date of maturity',
      ),
    }),
    CURRENCY,
    required('spread', 'rate', {
      section: 'Coupon and risk',
      also: 'coupon spread, risk spread, issue spread, spread at issue, risk margin, margin, coupon',
      help: 'A year, over the index. 0% for a zero coupon.',
      mostBare: 0.5,
    }),
    optional('index', 'name', {
      also: 'reference rate, benchmark, base rate, rate index',
      ifWords: list('collateral yield, collateral return, collateral index, floating rate'),
      help: 'The floating rate under the spread.',
      mayBeWithin: ['spread'],
      names: 'indexes',
    }),
    optional('extension_spread', 'rate', {
      help: 'Paid while the bond is held past its maturity.',
      mostBare: 0.2,
    }),
    { ...EXPECTED_LOSS, help: 'A year, as a part of the principal.' },
    ATTACHMENT_PROBABILITY,
    {
      ...PERILS,
      needsHeading: true,
      unlessWith: 'loss_table',
      help: `${PERILS.help} None for an ordinary bond.`,
    },
    ...COUPON_TERMS,
    ...BOND_LAYER,
  ],
};

export const trades: KindSpec = {
  label: 'Trades',
  one: 'trade',
  group: 'Cat bonds',
  help: 'Purchases and sales of bonds, bills and fund units. Each is paid for as it settles, with accrued interest.',
  keepsTerms: true,
  columns: [
    dateColumn(
      'trade date, purchase date, date purchased, date bought, bought on, acquisition date',
    ),
    TRADED,
    required('face', 'amount', {
      also:
        'face value, face amount, nominal, notional, par, principal, quantity, ' +
        'original face, face held, nominal held, par held, par value, par amount, holding, units, nominal units, face units',
      signedBy: 'side',
      help: "Original face, or a fund's units. Negative for a sale.",
    }),
    required('price', 'price', {
      also: 'clean price, trade price, purchase price, cost price, price paid',
      lastResort: list('price clean, execution price, dealt price, deal price, traded price'),
      help: PER_HUNDRED,
    }),
    SETTLE_DATE,
    REFERENCE,
  ],
  checks: [
    optional('value', 'amount', {
      also:
        'consideration, net consideration, total consideration, net amount, settlement amount, ' +
        'total amount, gross amount, amount, total, cost, total cost, book cost, proceeds',
    }),
    optional('accrued', 'amount', { also: 'accrued interest' }),
    LOCAL_CURRENCY,
  ],
};

export const prices: KindSpec = {
  label: 'Broker prices',
  one: 'broker price',
  group: 'Cat bonds',
  help: "Brokers' bids. A broker's weekly sheet can be imported as it arrives.",
  isMarketData: true,
  columns: [
    // On a broker's sheet, a settlement date is the day on which the bond was issued.
    {
      ...dateColumn('price date, pricing date, quote date'),
      ...OF_SHEET,
      lastResort: ['value date'],
    },
    TRADED,
    required('broker', 'name', {
      also: 'dealer, source, price source',
      names: 'brokers',
      isAsked: true,
    }),
    optional('bid', 'price', {
      also: 'bid price, price bid, bid px, px bid, indicative bid, clean bid, price',
      notWith: NOT_A_PRICE,
      help: 'Blank or 0 means that the broker gave no price.',
      needsHeading: true,
    }),
    optional('offer', 'price', {
      also: 'offer price, price offer, ask, ask price, price ask, offer px, ask px',
      notWith: NOT_A_PRICE,
    }),
  ],
};

export const manualPrices: KindSpec = {
  label: 'Manual prices',
  one: 'manual price',
  group: 'Cat bonds',
  help: "A price set by hand, in place of the brokers' bids.",
  columns: [
    dateColumn('price date'),
    TRADED,
    required('price', 'price', { also: 'manual price', help: `${PER_HUNDRED} It may be 0.` }),
    required('reason', 'text', { also: 'rationale, justification' }),
  ],
};

export const rates: KindSpec = {
  label: 'Index rates',
  one: 'index rate',
  group: 'Cat bonds',
  help: 'The floating rates that bonds pay under their spread. Each holds until the next.',
  isMarketData: true,
  columns: [
    dateColumn('fixing date, reset date, observation date'),
    required('index', 'name', {
      also: 'index name, benchmark, reference rate, rate type',
      names: 'indexes',
    }),
    required('rate', 'rate', {
      also: 'fixing, yield, value',
      help: 'A year.',
      mostBare: 0.2,
      isSeries: true,
    }),
  ],
};

export const writedowns: KindSpec = {
  label: 'Write-downs',
  one: 'write-down',
  group: 'Cat bonds',
  help: 'Principal lost to events, or repaid in part.',
  columns: [
    dateColumn('writedown date'),
    BOND,
    required('factor', 'rate', {
      also: 'principal factor, pool factor, principal left',
      help: 'The part of the original principal that is left.',
    }),
    optional('repaid', 'rate', {
      also: 'principal repaid, part repaid',
      help: 'The part of the original principal that is paid in cash on this day.',
    }),
    optional('event', 'name', {
      also: 'event name',
      help: 'The event that caused it.',
      names: 'events',
    }),
  ],
};

export const repayments: KindSpec = {
  label: 'Repayments',
  one: 'repayment',
  group: 'Cat bonds',
  help: 'The repayment of a bond that was called early, or held past its maturity.',
  columns: [
    dateColumn('repayment date, call date'),
    BOND,
    required('price', 'price', { also: 'call price', help: 'For 100 of the principal left.' }),
  ],
};

export const resets: KindSpec = {
  label: 'Resets',
  one: 'reset',
  group: 'Cat bonds',
  help: "A bond's new spread, from its date on. Earlier coupons stay as they were.",
  columns: [
    dateColumn('reset date'),
    BOND,
    required('spread', 'rate', { also: 'new spread, reset spread, updated spread', mostBare: 0.5 }),
    { ...EXPECTED_LOSS, help: 'A year. Blank leaves it as it was.' },
  ],
};

export const coupons: KindSpec = {
  label: 'Coupons received',
  one: 'coupon received',
  group: 'Cat bonds',
  help: 'What a bond really paid on a coupon date, in place of the computed coupon.',
  columns: [
    dateColumn('coupon date, payment date, pay date'),
    BOND,
    required('amount', 'amount', {
      also: 'coupon amount, coupon received, interest received, amount received',
      addsUp: true,
      help: "The fund's whole receipt, in the bond's currency.",
    }),
  ],
};

export const holidays: KindSpec = {
  label: 'Holidays',
  one: 'holiday',
  group: 'Cat bonds',
  help: 'The weekdays on which a calendar is closed. A bond that rolls pays on another day.',
  isMarketData: true,
  columns: [
    required('calendar', 'name', { also: 'calendar name, holiday calendar', names: 'calendars' }),
    dateColumn('holiday date'),
  ],
};

import {
  CURRENCY,
  dateColumn,
  EXPECTED_LOSS,
  type KindSpec,
  list,
  optional,
  PERILS,
  REFERENCE,
  required,
  SETTLE_DATE,
} from './column';

const BOND = required('bond', 'reference', {
  also:
    'bond id, id, cusip, isin, cusip isin, isin cusip, security id, identifier, ' +
    'security, issue, bond name, security name, name',
  help: 'Its ID, CUSIP or ISIN.',
  names: 'bonds',
});
const PER_HUNDRED = 'Clean, for 100 of principal.';
const NOT_A_PRICE = ['spread', 'yield', 'margin', 'dm', 'size', 'bp', 'bps', 'change', 'previous'];

export const bonds: KindSpec = {
  label: 'Bonds',
  one: 'bond',
  group: 'Cat bonds',
  help: 'The terms of each cat bond. Trades say how much of it the fund holds.',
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
    optional('isin', 'text', { label: 'ISIN', also: 'isin code' }),
    optional('cusip', 'text', { label: 'CUSIP', also: 'cusip number' }),
    required('issue_date', 'date', {
      also: 'issued, issuance, issuance date, date of issue',
      help: 'Coupons fall every three months from this day.',
    }),
    required('maturity', 'date', {
      also: 'maturity date, scheduled maturity, scheduled maturity date, redemption date, scheduled redemption',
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
      help: 'The floating rate under the spread.',
      names: 'indexes',
    }),
    optional('extension_spread', 'rate', {
      help: 'Paid while the bond is held past its maturity.',
      mostBare: 0.2,
    }),
    { ...EXPECTED_LOSS, help: 'A year, as a part of the principal.' },
    { ...PERILS, isRequired: true },
  ],
};

export const trades: KindSpec = {
  label: 'Trades',
  one: 'trade',
  group: 'Cat bonds',
  help: 'Purchases and sales of bonds. Each is paid for as it settles, with accrued interest.',
  columns: [
    dateColumn('trade date, purchase date, date purchased, date bought, acquisition date'),
    BOND,
    required('face', 'amount', {
      also:
        'face value, face amount, nominal, notional, par, principal, quantity, ' +
        'original face, face held, nominal held, par value, par amount, holding',
      signedBy: 'side',
      help: 'Original face. Negative for a sale.',
    }),
    required('price', 'price', {
      also: 'clean price, trade price, purchase price, cost price, price paid',
      help: PER_HUNDRED,
    }),
    SETTLE_DATE,
    REFERENCE,
  ],
};

export const prices: KindSpec = {
  label: 'Broker prices',
  one: 'broker price',
  group: 'Cat bonds',
  help: "Brokers' bids. A broker's weekly sheet can be imported as it arrives.",
  columns: [
    // On a broker's sheet, a settlement date is the day on which the bond was issued.
    { ...dateColumn('price date, pricing date, quote date'), lastResort: ['value date'] },
    BOND,
    required('broker', 'name', { also: 'dealer, source, price source', names: 'brokers' }),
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
    BOND,
    required('price', 'price', { also: 'manual price', help: `${PER_HUNDRED} It may be 0.` }),
    required('reason', 'text', { also: 'rationale, justification' }),
  ],
};

export const rates: KindSpec = {
  label: 'Index rates',
  one: 'index rate',
  group: 'Cat bonds',
  help: 'The floating rates that bonds pay under their spread. Each holds until the next.',
  columns: [
    dateColumn('fixing date, reset date'),
    required('index', 'name', { also: 'index name, benchmark, reference rate', names: 'indexes' }),
    required('rate', 'rate', { also: 'fixing, yield, value', help: 'A year.', mostBare: 0.2 }),
  ],
};

export const writedowns: KindSpec = {
  label: 'Write-downs',
  one: 'write-down',
  group: 'Cat bonds',
  help: 'Principal lost to events.',
  columns: [
    dateColumn('writedown date'),
    BOND,
    required('factor', 'rate', {
      also: 'principal factor, pool factor, principal left',
      help: 'The part of the original principal that is left.',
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

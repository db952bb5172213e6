import {
  type ImportField,
  CURRENCY,
  dateColumn,
  type KindSpec,
  optional,
  required,
  SETTLE_DATE,
} from './column';

function leg(side: 'buy' | 'sell', done: string): ImportField[] {
  const currency = `${side}_currency`;
  return [
    required(currency, 'currency', {
      section: `The fund ${side}s`,
      also: `${side} ccy, currency ${done}, ccy ${done}, ${done} currency, ${done} ccy`,
    }),
    required(`${side}_amount`, 'amount', {
      also: `amount ${done}, ${done} amount, ${done}`,
      currencyIn: currency,
    }),
  ];
}

export const exchanges: KindSpec = {
  label: 'Currency deals',
  one: 'currency deal',
  group: 'Cash',
  help: 'One currency bought for another. Until it settles, a deal is valued as a forward.',
  keepsTerms: true,
  columns: [
    required('id', 'name', {
      label: 'ID',
      also: 'deal id, deal ref, deal no, deal number, trade id, trade ref, reference, ref, ticket, ticket no',
    }),
    dateColumn('trade date, deal date'),
    { ...SETTLE_DATE, aliases: [...SETTLE_DATE.aliases, 'maturity', 'maturity date'] },
    ...leg('buy', 'bought'),
    ...leg('sell', 'sold'),
    optional('class', 'reference', {
      also: 'share class, hedged class, class hedged, hedge for, hedge of, hedged share class',
      help: 'The share class that it hedges, which alone takes its result.',
      names: 'classes',
    }),
  ],
};

export const forwardRates: KindSpec = {
  label: 'Forward rates',
  one: 'forward rate',
  group: 'Cash',
  help: "Outright rates for later delivery. Without them, a forward's own points run off evenly.",
  isMarketData: true,
  columns: [
    dateColumn('rate date'),
    CURRENCY,
    required('days', 'count', { also: 'tenor days, days to delivery', help: 'Until delivery.' }),
    required('rate', 'number', {
      also: 'forward rate, outright, outright rate',
      notWith: ['per', 'points'],
      isSeries: true,
      help: "In the fund's base currency, for one unit.",
    }),
  ],
};

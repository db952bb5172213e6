import { CURRENCY, type KindSpec, list, optional, required } from './column';

export const indexes: KindSpec = {
  label: 'Indexes',
  one: 'index',
  group: 'Cat bonds',
  help: 'How each floating rate earns, and which one collateral earns.',
  keepsTerms: true,
  columns: [
    required('index', 'name', { also: 'index name, benchmark, name', names: 'indexes' }),
    CURRENCY,
    optional('basis', 'count', {
      also: 'day basis, days in year',
      help: 'The days in its year. Blank for 360. A money fund’s yield is on 365.',
    }),
    optional('compounding', 'choice', {
      choices: { simple: list('none'), daily: list('compounded, compounded daily') },
      blankLabel: 'Usual: simple',
    }),
    optional('lag', 'count', { also: 'lookback', help: 'In business days.' }),
    optional('cash', 'yes-no', {
      label: 'Cash index',
      also: 'cash index',
      help: 'Collateral in its currency earns it, unless a contract names another.',
    }),
  ],
};

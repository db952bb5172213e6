import { CUSIP, ISIN } from './bond-kinds';
import { CURRENCY, type KindSpec, list, optional, required } from './column';

export const securities: KindSpec = {
  label: 'Bills and funds',
  one: 'bill or fund',
  group: 'Cash',
  help: 'Bills, money funds and listed shares. Trades say how much of each the fund holds.',
  keepsTerms: true,
  columns: [
    required('id', 'name', {
      label: 'ID',
      also: 'security id, ticker',
      lastResort: list('cusip, isin, identifier, security code, code, security name, security'),
      names: 'securities',
    }),
    required('type', 'choice', {
      also: 'security type, asset type, instrument type',
      choices: {
        bill: list('t-bill, treasury bill, commercial paper'),
        fund: list('money fund, money market fund, mmf, share, listed share, etf'),
      },
      help: 'A bill repays its face. A fund or share is held in units.',
    }),
    CURRENCY,
    optional('name', 'text', { also: 'security name, security, description' }),
    ISIN,
    CUSIP,
    optional('maturity', 'date', {
      also: 'maturity date, redemption date',
      shownWhen: { column: 'type', is: ['bill'] },
    }),
  ],
};

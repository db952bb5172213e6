import {
  CURRENCY,
  dateColumn,
  type KindSpec,
  list,
  LOCAL_CURRENCY,
  OF_SHEET,
  optional,
  required,
  SIGNED_MONEY,
} from './column';

const ACCOUNT_HEADINGS = 'bank account, account number, account no, account name, iban, konto';

const ACCOUNT = optional('account', 'text', {
  also: ACCOUNT_HEADINGS,
  help: 'Where several share a currency.',
});

export const RUNNING_BALANCE = optional('balance', 'amount', {
  also: 'running balance, ledger balance, book balance, account balance, closing balance, saldo',
  help: "The account's balance after this line.",
  signedBy: 'debit',
  isLevel: true,
});

export const bankBalances: KindSpec = {
  label: 'Bank balances',
  one: 'bank balance',
  group: 'Cash',
  help: "The bank's closing balances, to which each strike reconciles its cash.",
  titleGives: 'account',
  columns: [
    dateColumn('statement date'),
    CURRENCY,
    required('balance', 'amount', {
      also: 'closing balance, bank balance, saldo',
      signedBy: 'debit',
    }),
    optional('account', 'text', {
      also: ACCOUNT_HEADINGS,
      help: "Where several share a currency. Blank for all of the currency's cash.",
    }),
  ],
};

export const bankLines: KindSpec = {
  label: 'Bank lines',
  one: 'bank line',
  group: 'Cash',
  help: "The lines of the bank's statements, which Cash matches to the book's movements.",
  titleGives: 'account',
  descriptive: list('value date, valuta, transaction date'),
  columns: [
    {
      ...dateColumn(
        'booking date, posting date, posted date, post date, date posted, entry date, buchungstag',
      ),
      lastResort: list('transaction date, value date, settlement date, settle date, valuta'),
      help: 'The day that the bank booked it.',
    },
    CURRENCY,
    required('amount', 'amount', {
      also: 'signed amount, net amount, transaction amount, betrag, montant, 金額',
      help: 'Negative for money paid out.',
      ...SIGNED_MONEY,
    }),
    optional('text', 'text', {
      also: 'description, narrative, details, transaction details, particulars, memo, buchungstext, verwendungszweck',
    }),
    optional('reference', 'text', {
      also: 'ref, bank reference, bank ref, reference number, transaction id, transaction ref',
    }),
    ACCOUNT,
    RUNNING_BALANCE,
  ],
};

export const theirValues: KindSpec = {
  label: 'Their values',
  one: 'value of theirs',
  group: 'Cash',
  help: "Another administrator's valuation, to set beside the book's marks. It moves no NAV.",
  columns: [
    { ...dateColumn('nav date'), ...OF_SHEET },
    required('position', 'text', {
      also: 'position id, security id, asset id, id, isin, cusip, holding, investment, security, instrument, name, security name, description, ref, reference, code',
      help: 'Its id, name or ISIN. "Cash" and "Net assets" are set beside those totals.',
      names: 'positions',
      hasOtherNames: true,
    }),
    required('value', 'amount', {
      also: 'their value, base value, market value, base market value, market value base, fair value, total value, valuation',
      notWith: ['local'],
      help: 'In the base currency, with accrued interest.',
      isInBase: true,
      addsUp: true,
    }),
    optional('quantity', 'number', {
      also: 'face, nominal, par, units, qty, nominal units, face units',
      addsUp: true,
    }),
    optional('price', 'number', { also: 'clean price, market price' }),
    optional('accrued', 'amount', {
      also: 'accrued interest, accrued income',
      notWith: ['local'],
      help: 'In the base currency.',
      addsUp: true,
    }),
  ],
  checks: [LOCAL_CURRENCY],
};

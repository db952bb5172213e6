import {
  CURRENCY,
  CURRENCY_PAIR,
  dateColumn,
  type KindSpec,
  list,
  OF_SHEET,
  optional,
  REFERENCE,
  required,
  SIGNED_MONEY,
} from './column';
import { RUNNING_BALANCE } from './reconciling-kinds';

export const BEARER = [
  optional('pocket', 'reference', {
    also: 'side pocket',
    help: 'If it bears this alone.',
    names: 'opened-pockets',
  }),
  optional('class', 'reference', {
    also: 'share class',
    help: 'If it bears this alone.',
    names: 'classes',
  }),
];

const ACCOUNT = optional('account', 'name', {
  also: 'expense account, ledger account, gl account, expense category',
  // A bank's export has an "Account" too.
  notHolding: list('current, operating, checking, main, iban'),
  help: 'Its heading in the accounts, such as Audit.',
  names: 'accounts',
});

export const cash: KindSpec = {
  label: 'Cash entries',
  one: 'cash entry',
  group: 'Cash',
  help: 'Cash that no contract, bond or dealing explains. Those are booked for you.',
  titleGives: 'account',
  keepsTerms: true,
  columns: [
    dateColumn(
      'value date, payment date, booking date, transaction date, posting date, entry date',
    ),
    required('type', 'choice', {
      also: 'entry type, transaction type, category, typ',
      help: 'To exchange currencies, a currency deal is safer: it has both legs.',
      choices: {
        interest: list(
          'interest income, bank interest, interest received, interest paid, credit interest, debit interest',
        ),
        expense: list(
          'expenses, bank charge, bank charges, bank fee, bank fees, audit fee, legal fees, admin fee, administration fee, custody fee, directors fees',
        ),
        'fee-payment': list('fee paid, fees paid, management fee paid, performance fee paid'),
        exchange: list('fx, currency exchange, foreign exchange, fx spot, spot fx, conversion'),
      },
    }),
    CURRENCY,
    required('amount', 'amount', {
      also: 'signed amount, net amount, value, betrag, montant, 金額',
      help: 'Negative for money paid out.',
      ...SIGNED_MONEY,
      signByType: { expense: 'negative', 'fee-payment': 'negative' },
    }),
    optional('note', 'text', { also: 'notes, description, memo, narrative, comment, details' }),
    optional('accrual', 'reference', {
      also: 'accrual id',
      help: 'The accrual that this settles.',
      names: 'accruals',
    }),
    optional('final', 'yes-no', { help: 'Closes that accrual.' }),
    REFERENCE,
    ACCOUNT,
    ...BEARER,
  ],
  checks: [RUNNING_BALANCE],
};

export const accruals: KindSpec = {
  label: 'Accruals',
  one: 'accrual',
  group: 'Cash',
  help: 'Expenses and income that are spread over their days. A cash entry that names one settles it.',
  titleGives: 'currency',
  keepsTerms: true,
  columns: [
    required('id', 'name', {
      label: 'ID',
      also: 'accrual, accrual id, reference, ref',
      lastResort: list('name, description, expense'),
      names: 'accruals',
    }),
    optional('name', 'text', { also: 'description, expense' }),
    CURRENCY,
    required('amount', 'amount', {
      also: 'total',
      lastResort: list('amount for period, total for period, budget for period, budget'),
      mayListCosts: true,
      addsUp: true,
      help: 'For all its days. Negative for an expense.',
    }),
    required('from', 'date', {
      also: 'start, start date, period from, period start',
      help: 'Its first day.',
    }),
    required('to', 'date', {
      also: 'end, end date, period to, period end, until',
      help: 'Its last day.',
    }),
    ACCOUNT,
    ...BEARER,
  ],
};

export const fx: KindSpec = {
  label: 'Exchange rates',
  one: 'exchange rate',
  group: 'Cash',
  help: 'What one unit of each foreign currency is worth. Each rate holds until the next.',
  isMarketData: true,
  columns: [
    { ...dateColumn('rate date'), ...OF_SHEET },
    {
      ...CURRENCY,
      lastResort: [
        ...CURRENCY_PAIR,
        ...list('from, from currency, from ccy, base currency, base ccy, base'),
      ],
    },
    required('rate', 'number', {
      also:
        'fx rate, exchange rate, spot rate, spot, fx, kurs, mid, mid rate, closing rate, rate to, fx rate to, ' +
        'rate per unit, rate per 100, rate per 100 units',
      isExchangeRate: true,
      isSeries: true,
      help: "In the fund's base currency, for one unit.",
    }),
  ],
};
